import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { redisStore } from '@freshet/redis'
import { intercept } from '@freshet/testkit'
import { expect, onTestFinished, vi } from 'vitest'
import { eventually, nextEvent } from './gates.mjs'

/** A cache that closes with the test. Its deadline is long, so that a slow machine is not taken for a broken store. */
export function testCache(options = {}) {
  const cache = createCache({ stores: [memoryStore()], storeTimeout: 10_000, ...options })
  for (const name of ['error', 'warning']) cache.on(name, () => {})
  onTestFinished(async () => {
    vi.useRealTimers()
    await cache.close()
  })
  return cache
}

/** Stands in for Redis where a test needs fake timers. */
export const sharedMemory = (options) => intercept(memoryStore(options), (_call, proceed) => proceed())

/** A clock that moves only when told to. */
export function testClock() {
  let time = Date.now()
  return {
    now: () => time,
    advance(milliseconds) {
      time += milliseconds
    },
  }
}

/** The ways to set up a cache. Each gives a function that makes instances which share their authority. */
export function setups(redis) {
  const instances = (storesOf) => () => {
    const memory = memoryStore()
    const namespace = crypto.randomUUID()
    return (options = {}) => testCache({ stores: storesOf(memory), namespace, ...options })
  }
  return [
    { name: 'memory', fleet: instances((memory) => [memory]) },
    { name: 'Redis', fleet: instances(() => [redisStore(redis.url)]) },
    { name: 'memory over Redis', fleet: instances(() => [memoryStore(), redisStore(redis.url)]) },
  ]
}

/** Waits until the cache has joined its bus. Call it in the tick that created the cache, or after a gap. */
export const subscribed = (cache) => nextEvent(cache, 'bus', ({ connected }) => connected).then(() => cache)

/** The reader's `maxLag` must be so long that only a message can empty its memory. */
export async function expectBusToCarry(reader, writer) {
  await reader.getOrSet('carried', () => 'old', { tags: ['carried'] })
  expect(await writer.invalidateTags(['carried'])).toEqual({ confirmed: true })
  await eventually(async () => expect(await reader.get('carried')).toBeUndefined())
}

import { readFileSync } from 'node:fs'
import { createSerializer } from '@freshet/core'
import { expect, onTestFinished } from 'vitest'
import { sharedMemory, subscribed, testCache } from '#support/caches'
import { collect, eventually } from '#support/gates'
import { WRITTEN_AT } from './v1/values.mjs'

export const fixtureText = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
export const fixture = (path) => JSON.parse(fixtureText(path))
export const bytesOf = (hex) => Buffer.from(hex, 'hex')

/** A clock that stands still, `elapsed` milliseconds after the fixtures were written. */
export const clockAt = (elapsed = 0) => ({ now: () => WRITTEN_AT + elapsed })

export function neverLoad() {
  throw new Error('The fixture was a miss')
}

/** A cache in the fixtures' namespace and time. An error event, as for an unreadable record, fails the test. */
export function readerOf({ expectedErrors = [], ...options }) {
  const cache = testCache({ namespace: 'shop', clock: clockAt(), ...options })
  const errors = collect(cache, 'error')
  onTestFinished(() => void expect(errors.filter(({ code }) => !expectedErrors.includes(code))).toEqual([]))
  return cache
}

/** A shared store that holds these records, given in hex by key. As the clock stands still, nothing expires in it. */
export async function storeWith(records) {
  const store = sharedMemory()
  const forEver = (writes) => writes.map((write) => ({ ...write, ttl: Infinity }))
  await store.write(forEver(Object.entries(records).map(([key, hex]) => ({ key, value: bytesOf(hex) }))))
  return { ...store, write: (writes) => store.write(forEver(writes)), swap: (swaps) => store.swap(forEver(swaps)) }
}

/**
 * A cache that reads `stored` in place of every value whose key starts with `prefix`. It is for the results of
 * queries, whose keys differ from one run of a server to the next.
 */
export function readerOfResult(prefix, stored) {
  const { serialize, deserialize } = createSerializer()
  const serializer = {
    serialize,
    deserialize: (bytes, context) =>
      deserialize(context.key.startsWith(`freshet:shop:k:${prefix}`) ? Buffer.from(stored) : bytes, context),
  }
  return readerOf({ stores: [sharedMemory()], serializer })
}

/** Requires a cache on this bus to act on the first message of `v1/bus.json`, which `send` must deliver. */
export async function expectMessageToBeRead(bus, send) {
  const cache = await subscribed(readerOf({ bus, maxLag: '1h', ttl: '1h', staleWhileRevalidate: '1h' }))
  const tags = (key) => ({ tagged: ['gone'], purged: ['old'] })[key] ?? []
  const keys = ['kept', 'deleted', 'tagged', 'expired', 'purged']
  await cache.getOrSetMany(keys, () => new Map(keys.map((key) => [key, 'old'])), { tags })
  await cache.scope('tenant').getOrSet('report', () => 'old')
  await send()
  await eventually(async () => expect(await cache.has('deleted')).toBe(false), 5000)
  // A message that cannot be read drops all of memory, so what stays is the proof.
  expect(await cache.getMany(keys)).toEqual(['old', undefined, undefined, undefined, undefined])
  expect(await cache.scope('tenant').has('report')).toBe(false)
  const served = await Promise.all(keys.map((key) => cache.getOrSet(key, () => 'new')))
  expect(served).toEqual(['old', 'new', 'new', 'old', 'old'])
  return cache
}

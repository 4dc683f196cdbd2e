import { memoryBus, memoryStore } from '@freshet/memory'
import { withFailures } from '@freshet/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, times } from '#support/gates'

beforeEach(() => void vi.useFakeTimers())

/** `cache` can read the store but not change it, until `recover`. `other` has memory and a good connection. */
async function outage() {
  const [store, bus] = [sharedMemory(), memoryBus()]
  const deleted = []
  let isDown = true
  const flaky = withFailures(store, ({ method, keys }) => {
    if (method === 'delete' && !isDown) deleted.push(...keys)
    return isDown && method !== 'read'
  })
  const cache = testCache({ stores: [flaky], bus, breaker: { failures: 1000 } })
  const other = testCache({ stores: [memoryStore(), store], bus })
  const recover = () => {
    isDown = false
  }
  await other.setMany(Object.entries({ a: 'old', b: 'kept' }), { tags: (key) => [`tag:${key}`] })
  return { cache, other, deleted, recover }
}

describe.each([
  { by: 'delete', change: (cache) => cache.delete('a') },
  { by: 'set', change: (cache) => cache.set('a', 'new') },
  { by: 'invalidateTags', change: (cache) => cache.invalidateTags(['tag:a']) },
  { by: 'expire', change: (cache) => cache.expire('a') },
])('an unconfirmed $by', ({ change }) => {
  test('keeps this process from reading the entry, and only that one', async () => {
    const { cache } = await outage()
    expect(await change(cache)).toEqual({ confirmed: false })
    expect([await cache.getMany(['a', 'b']), await cache.getOrSet('a', () => 'new')]).toEqual([
      [undefined, 'kept'],
      'new',
    ])
  })

  test('is replayed as a delete, and announced again', async () => {
    const { cache, other, recover } = await outage()
    await change(cache)
    await vi.advanceTimersByTimeAsync(5000)
    expect(await other.get('a')).toBe('old')
    recover()
    await vi.advanceTimersByTimeAsync(200)
    expect([await other.getMany(['a', 'b']), cache.stats().unconfirmed]).toEqual([[undefined, 'kept'], 0])
  })
})

test('the queue holds each key once', async () => {
  const { cache, deleted, recover } = await outage()
  for (let repeat = 0; repeat < 100; repeat++) await cache.delete(['a', 'c'])
  expect(cache.stats().unconfirmed).toBe(2)
  recover()
  await vi.advanceTimersByTimeAsync(1000)
  expect(deleted).toHaveLength(2)
})

test('on overflow the queue becomes one clear', async () => {
  const { cache, other, deleted, recover } = await outage()
  await cache.delete(['a', ...times(10_000, String)])
  expect([cache.stats().unconfirmed, await cache.get('a')]).toEqual([1, undefined])
  recover()
  await vi.advanceTimersByTimeAsync(200)
  expect([deleted.length, await other.getMany(['a', 'b'])]).toEqual([1, [undefined, undefined]])
})

test('a set that is confirmed is not undone by an older replay', async () => {
  const { cache, recover } = await outage()
  await cache.delete('a')
  recover()
  expect(await cache.set('a', 'new')).toEqual({ confirmed: true })
  await vi.advanceTimersByTimeAsync(1000)
  expect(await cache.get('a')).toBe('new')
})

test('close drains the queue', async () => {
  const { cache, other, recover } = await outage()
  await cache.delete('a')
  recover()
  expect([await cache.close(), await other.get('a')]).toEqual([{ unconfirmed: 0, unsaved: 0 }, undefined])
})

test('close reports what is left', async () => {
  const { cache } = await outage()
  const warnings = collect(cache, 'warning')
  await cache.delete(['a', 'b'])
  expect([await cache.close(), warnings]).toEqual([
    { unconfirmed: 2, unsaved: 0 },
    [{ message: expect.stringContaining('2 unconfirmed') }],
  ])
})

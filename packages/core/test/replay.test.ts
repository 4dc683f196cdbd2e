import { memoryBus, memoryStore } from '@freshet/memory'
import { withDelay, withFailures } from '@freshet/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, times } from '#support/gates'

beforeEach(() => void vi.useFakeTimers())

/** `cache` can read the store but not change it, until `recover`. `other` has memory and a good connection. */
async function outage() {
  const [store, bus] = [sharedMemory(), memoryBus()]
  const deleted = []
  let isDown = true
  const flaky = withFailures(store, ({ operation, keys }) => {
    if (operation === 'delete' && !isDown) deleted.push(...keys)
    return isDown && operation !== 'read'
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
    [{ message: expect.stringContaining('unconfirmed invalidations (2)') }],
  ])
})

describe('with one of two servers dead', () => {
  function halfDead(isDead) {
    const deleted = []
    const shardOf = (key) => (isDead(key) ? 'dead' : 'alive')
    const store = { ...sharedMemory(), shardOf }
    const failing = withFailures(store, ({ operation, keys }) => {
      if (operation === 'delete') deleted.push(...keys)
      return isDead(keys[0])
    })
    return { cache: testCache({ stores: [failing] }), deleted }
  }

  test("an overflow leaves the other server's entries alone", async () => {
    const { cache } = halfDead((key) => key[1] < '8')
    const keys = times(100, (index) => `kept${index}`)
    await cache.setMany(keys.map((key) => [key, 1]))
    const before = await cache.getMany(keys)
    await cache.delete(times(22_000, String))
    await vi.advanceTimersByTimeAsync(1000)
    expect([await cache.getMany(keys), before.includes(1), cache.stats().unconfirmed < 5000]).toEqual([
      before,
      true,
      true,
    ])
  })

  test('a tag is not invalidated over and over while the epoch is out of reach', async () => {
    const { cache, deleted } = halfDead((key) => key.endsWith(':e'))
    expect(await cache.invalidateTags('t')).toEqual({ confirmed: false })
    await vi.advanceTimersByTimeAsync(5000)
    expect(deleted.filter((key) => key.endsWith(':t:t'))).toHaveLength(1)
  })
})

test('a cache that starts while its store is silent stores and hits within 2 s of its return', async () => {
  let isDown = true
  const store = withDelay(sharedMemory(), () => (isDown ? new Promise(() => {}) : 0))
  const cache = testCache({ stores: [store], storeTimeout: undefined })
  void cache.clear()
  for (let elapsed = 0; elapsed < 7000; elapsed += 50) {
    isDown = elapsed < 5000
    void cache.getOrSet('a', () => 1)
    await vi.advanceTimersByTimeAsync(50)
  }
  expect([cache.stats().hits > 0, cache.stats().unconfirmed]).toEqual([true, 0])
})

import { promoteWhenHot } from '@freshet/core'
import { memoryBus, memoryStore } from '@freshet/memory'
import { intercept, withFailures } from '@freshet/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { sharedMemory, subscribed, testCache } from '#support/caches'
import { collect, gate, times } from '#support/gates'

beforeEach(() => void vi.useFakeTimers())

const hitsOf = (cache) => cache.stats().levels.map(({ hits }) => hits)

/** A store whose replies to reads can be held back after the store has made them. */
function withHeldReplies(store) {
  let held
  const holding = intercept(store, async ({ operation }, proceed) => {
    const [result, reply] = [await proceed(), held]
    if (operation === 'read') await reply?.promise
    return result
  })
  return Object.assign(holding, {
    hold() {
      const reply = gate()
      held = reply
      return async () => {
        await vi.advanceTimersByTimeAsync(0)
        held = undefined
        return reply.open
      }
    },
  })
}

test('a hit is promoted through any number of levels, and counted for each', async () => {
  const [near, far] = [sharedMemory(), sharedMemory()]
  const fleetMember = () => testCache({ stores: [memoryStore({ maxEntries: 1 }), memoryStore(), near, far] })
  await testCache({ stores: [far] }).setMany(Object.entries({ a: 1, b: 2 }), { tags: ['t'] })
  const [one, other] = [fleetMember(), fleetMember()]
  for (const key of ['a', 'a', 'b', 'a', 'a', 'none']) await one.get(key)
  expect(await other.get('a')).toBe(1)
  expect([hitsOf(one), hitsOf(other)]).toEqual([
    [2, 1, 0, 2],
    [0, 0, 1, 0],
  ])
  expect(one.stats().levels.map(({ misses }) => misses)).toEqual([4, 3, 3, 1])
  await one.invalidateTags(['t'])
  expect([await one.get('a'), await fleetMember().get('b')]).toEqual([undefined, undefined])
})

test('a load and a set fill every level', async () => {
  const stores = [sharedMemory(), sharedMemory()]
  const [writer, reader] = [testCache({ stores: [memoryStore(), ...stores] }), testCache({ stores })]
  await Promise.all([writer.getOrSet('a', () => 1), writer.set('b', 2)])
  expect([await writer.getMany(['a', 'b']), await reader.getMany(['a', 'b'])]).toEqual(times(2, () => [1, 2]))
  expect([hitsOf(writer), hitsOf(reader)]).toEqual([
    [2, 0, 0],
    [2, 0],
  ])
})

test('promotion never extends a lifetime', async () => {
  const far = sharedMemory()
  await testCache({ stores: [far] }).set('a', 1, { ttl: '1m' })
  const cache = testCache({ stores: [memoryStore(), sharedMemory(), far], bus: memoryBus(), ttl: '1h' })
  await vi.advanceTimersByTimeAsync(58_000)
  await cache.get('a')
  await vi.advanceTimersByTimeAsync(1999)
  expect([await cache.get('a'), hitsOf(cache)]).toEqual([1, [1, 0, 1]])
  await vi.advanceTimersByTimeAsync(1)
  expect(await cache.get('a')).toBeUndefined()
})

describe.each([
  { by: 'delete', change: (cache) => cache.delete('a') },
  { by: 'a tag', change: (cache) => cache.invalidateTags(['t']) },
  { by: 'clear', change: (cache) => cache.clear() },
])('an invalidation by $by during a read from below', ({ change }) => {
  test.each(['memory', 'a shared level'])('cancels the promotion into %s', async (upper) => {
    const [far, near, bus] = [sharedMemory(), sharedMemory(), memoryBus()]
    const slow = withHeldReplies(far)
    const levelsOver = (last) => ({ stores: [upper === 'memory' ? memoryStore() : near, last], bus })
    const [reader, writer] = [testCache(levelsOver(slow)), testCache(levelsOver(far))]
    await testCache({ stores: [far] }).set('a', 'old', { tags: ['t'] })
    const untilHeld = slow.hold()
    const reading = reader.get('a', { tags: ['t'] })
    const release = await untilHeld()
    await change(writer)
    release()
    expect([await reading, await reader.get('a')]).toEqual(['old', undefined])
  })
})

test('an upper store that is down costs only its hits, and is not read until it has caught up', async () => {
  let isDown = false
  const cache = testCache({ stores: [withFailures(sharedMemory(), () => isDown), sharedMemory()] })
  await cache.setMany(Object.entries({ a: 1, b: 2 }))
  isDown = true
  expect([await cache.delete('a'), await cache.get('b')]).toEqual([{ confirmed: false }, 2])
  isDown = false
  expect(await cache.get('a')).toBeUndefined()
})

describe('promotion strategies', () => {
  async function hitsAfterScan(promotion) {
    const cache = testCache({ stores: [memoryStore({ maxEntries: 10 }), sharedMemory()], promotion })
    const readAll = (keys) => Promise.all(keys.map((key) => cache.getOrSet(key, () => key)))
    const hot = times(10, (index) => `hot${index}`)
    for (const keys of [hot, hot, times(1000, String), hot]) await readAll(keys)
    return hitsOf(cache)
  }

  test('by default a scan flushes memory', async () => {
    expect(await hitsAfterScan()).toEqual([10, 10])
  })

  test('promoteWhenHot keeps the hot keys through a scan', async () => {
    const cache = testCache({ stores: [memoryStore({ maxEntries: 10 }), sharedMemory()], promotion: promoteWhenHot() })
    for (const key of ['hot', 'hot', ...times(1000, String)]) await cache.getOrSet(key, () => key)
    expect(hitsOf(cache)).toEqual([0, 1])
    await cache.get('hot')
    expect(hitsOf(cache)).toEqual([1, 1])
  })

  test('promoteWhenHot forgets uses that lie far apart', () => {
    const { admit } = promoteWhenHot({ uses: 3, window: 5 })
    expect(['a', 'a', 'a', ...times(12, String), 'a'].filter(admit)).toEqual(['a'])
  })

  test("a user's own decides, and one that throws only keeps keys out", async () => {
    expect(await hitsAfterScan({ admit: (key) => key.includes('hot') })).toEqual([20, 0])
    expect(await hitsAfterScan({ admit: () => JSON.parse('{') })).toEqual([0, 20])
  })
})

test('a read that may lag promotes nothing invalid into a level that others read', async () => {
  const stores = [sharedMemory(), { ...sharedMemory(), shardOf: () => 'server' }]
  // The bus is up, but its message has yet to come.
  const [lagging, writer] = [await subscribed(testCache({ stores, bus: memoryBus() })), testCache({ stores })]
  await writer.set('a', 'old', { tags: ['tag'] })
  await lagging.get('other', { tags: ['tag'] })
  await writer.invalidateTags('tag')
  await lagging.get('a', { tags: ['tag'] })
  expect(await writer.get('a')).toBeUndefined()
})

describe('without a bus', () => {
  test("memory trails another process's invalidation by less than maxLag", async () => {
    const far = sharedMemory()
    const [reader, writer] = times(2, () => testCache({ stores: [memoryStore(), far] }))
    await reader.getOrSet('a', () => 'old')
    await writer.delete('a')
    await vi.advanceTimersByTimeAsync(999)
    expect(await reader.get('a')).toBe('old')
    await vi.advanceTimersByTimeAsync(1)
    expect(await reader.get('a')).toBeUndefined()
  })

  test('a clock that is set back does not prolong that', async () => {
    const far = sharedMemory()
    const [reader, writer] = times(2, () => testCache({ stores: [memoryStore(), far] }))
    await reader.getOrSet('a', () => 'old')
    await writer.delete('a')
    vi.setSystemTime(Date.now() - 60_000)
    expect(await reader.get('a')).toBeUndefined()
  })
})

test('with the authority down, memory holds a hot key to one load per maxLag', async () => {
  const deadBus = { open: () => ({ publish: Promise.reject, heartbeat: Promise.reject, close: async () => {} }) }
  const cache = testCache({ stores: [memoryStore(), withFailures(sharedMemory())], bus: deadBus })
  const errors = collect(cache, 'error')
  const load = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 25, 'value')))
  const reads = []
  for (let elapsed = 0; elapsed < 10_000; elapsed += 10) {
    reads.push(cache.getOrSet('hot', load))
    await vi.advanceTimersByTimeAsync(10)
  }
  expect([new Set(await Promise.all(reads)), load.mock.calls.length]).toEqual([new Set(['value']), 10])
  expect(errors.length).toBeLessThan(20)
})

test('reads work where the global Promise has been replaced', async () => {
  const cache = testCache({ stores: [sharedMemory()] })
  await cache.set('key', 'stored', { tags: ['not named by the read'] })
  vi.stubGlobal('Promise', class extends Promise {})
  const value = await cache.get('key').finally(() => vi.unstubAllGlobals())
  expect(value).toBe('stored')
})

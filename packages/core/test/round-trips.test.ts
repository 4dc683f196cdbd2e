import { setImmediate as turn } from 'node:timers/promises'
import { intercept } from '@freshet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { gate, heldLoader, times } from '#support/gates'

/** A store that answers all of the calls that it has been sent at once, and only when the cache waits for them. */
function storeInSteps() {
  let reply
  const store = intercept(sharedMemory(), async (_call, proceed) => {
    reply ??= gate()
    await reply.promise
    return proceed()
  })
  async function roundTripsOf(work) {
    const done = work()
    let trips = 0
    for (await turn(); reply; await turn()) {
      reply.open()
      reply = undefined
      trips++
    }
    await done
    return trips
  }
  return { store, roundTripsOf }
}

describe('with a tag for each id', () => {
  async function users() {
    const { store, roundTripsOf } = storeInSteps()
    const cache = testCache({ stores: [store] })
    const tags = (id) => [`user:${id}`]
    const [find, count] = ['find', 'count'].map((name) => cache.wrap(name, (id) => ({ id }), { tags }))
    await roundTripsOf(() => find(0))
    return { cache, find, count, roundTripsOf }
  }

  test('a new id takes three round trips, and then one', async () => {
    const { cache, find, roundTripsOf } = await users()
    expect([await roundTripsOf(() => find(1)), await roundTripsOf(() => find(1))]).toEqual([3, 1])
    expect(cache.stats().loads).toBe(2)
  })

  test('so do many at once', async () => {
    const { find, roundTripsOf } = await users()
    expect(await roundTripsOf(() => Promise.all(times(100, (id) => find(id + 1))))).toBe(3)
  })

  test.each([
    ['invalidateTags', ({ cache }) => cache.invalidateTags(['user:0'])],
    [
      'invalidateTags, and a load that has made a new mark',
      ({ cache, count }) => cache.invalidateTags(['user:0']).then(() => count(0)),
    ],
    ['invalidate', ({ find }) => find.invalidate(0)],
    ['clear', ({ cache }) => cache.clear()],
  ])('a miss takes three after %s', async (_, invalidate) => {
    const service = await users()
    const { find, roundTripsOf } = service
    await roundTripsOf(() => invalidate(service))
    expect([await roundTripsOf(() => find(0)), await roundTripsOf(() => find(0))]).toEqual([3, 1])
  })
})

test('misses that share an invalidated tag take three round trips together', async () => {
  const { store, roundTripsOf } = storeInSteps()
  const cache = testCache({ stores: [store] })
  const readAll = () => Promise.all(times(20, (id) => cache.getOrSet(`${id}`, () => id, { tags: ['team'] })))
  await roundTripsOf(() => readAll().then(() => cache.invalidateTags('team')))
  expect([await roundTripsOf(readAll), await roundTripsOf(readAll), cache.stats().loads]).toEqual([3, 1, 40])
})

test('an entry is not taken for invalid by a mark that was read before it, in an earlier part of its batch', async () => {
  const store = sharedMemory()
  const keys = times(300, String)
  const valuesOf = (missing) => new Map(missing.map((key) => [key, key]))
  let stored
  const slow = intercept(store, async (_call, proceed) => {
    const results = await proceed()
    stored ??= testCache({ stores: [store] }).getOrSetMany(keys, valuesOf, { tags: ['new'] })
    return stored.then(() => results)
  })
  const load = vi.fn(valuesOf)
  expect([await testCache({ stores: [slow] }).getOrSetMany(keys, load, { tags: ['new'] }), load.mock.calls]).toEqual([
    keys,
    [],
  ])
})

test("a lease whose new mark lost to another process's still holds other processes back", async () => {
  const stores = [sharedMemory()]
  const [cache, other, loader] = [testCache({ stores }), testCache({ stores }), heldLoader()]
  const keys = ['a', 'b', 'c']
  const rival = other.getOrSet('d', () => 'd', { tags: ['new'] })
  const first = cache.getOrSetMany(keys, loader.load, { tags: ['new'] })
  await Promise.all([rival, loader.started])
  const load = vi.fn(() => new Map())
  const second = other.getOrSetMany(keys, load, { tags: ['new'] })
  await turn()
  loader.finish(new Map(keys.map((key) => [key, key])))
  expect([await first, await second, load.mock.calls]).toEqual([keys, keys, []])
})

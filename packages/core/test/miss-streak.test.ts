// After many misses in a row, a load goes for its lease without reading the key first.
import { memoryStore } from '@freshet/memory'
import { intercept } from '@freshet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, gate, heldLoader, times, within } from '#support/gates'

const tags = ['tag']

describe.each([
  ['a shared store', () => []],
  ['memory over a shared store', () => [memoryStore()]],
])('on %s', (_name, above) => {
  /** A cache that has just missed `misses` times, and another process. `callsFor` lists what reached keys since. */
  async function afterMisses(misses = 40, onCall = (_call, proceed) => proceed()) {
    const store = sharedMemory()
    const calls = []
    const watched = intercept(store, (call, proceed) => {
      calls.push(call)
      return onCall(call, proceed)
    })
    const [cache, other] = [testCache({ stores: [...above(), watched], tags }), testCache({ stores: [store], tags })]
    await other.set('there', 'stored')
    await cache.getMany(times(misses, String))
    calls.length = 0
    const callsFor = (name) =>
      calls.flatMap(({ operation, keys }) => keys.filter((key) => key.includes(`:k:${name}`)).map(() => operation))
    return { cache, other, callsFor }
  }

  test.each([
    [32, ['read', 'swap', 'swap']],
    [33, ['swap', 'swap']],
  ])('after %i misses, the next takes %j', async (misses, expected) => {
    const { cache, other, callsFor } = await afterMisses(misses)
    const events = collect(cache, 'miss')
    expect(await cache.getOrSet('new', () => events.length)).toBe(1)
    expect([callsFor('new'), events, await other.get('new')]).toEqual([expected, [{ key: 'new' }], 1])
  })

  test('it goes on for as long as the keys are absent', async () => {
    const { cache, callsFor } = await afterMisses()
    for (let id = 0; id < 300; id++) await cache.getOrSet(`new:${id}`, () => id)
    expect(callsFor('new')).toEqual(Array(600).fill('swap'))
  })

  test('a key that is there is a hit, and the next key is read first', async () => {
    const { cache, callsFor } = await afterMisses()
    const load = vi.fn()
    expect([await cache.getOrSet('there', load), load.mock.calls]).toEqual(['stored', []])
    expect(cache.stats()).toMatchObject({ hits: 1, misses: 40, loads: 0 })
    await cache.getOrSet('new', () => 1)
    expect(callsFor('new')[0]).toBe('read')
  })

  test('a burst of hits wastes a bounded number of swaps', async () => {
    const { cache, other, callsFor } = await afterMisses(1000)
    const keys = times(1000, (id) => `there:${id}`)
    await other.setMany(keys.map((key) => [key, key]))
    expect(await Promise.all(keys.map((key) => cache.getOrSet(key, () => 'loaded')))).toEqual(keys)
    expect(callsFor('there').filter((operation) => operation === 'swap')).toHaveLength(256)
  })

  test('a store that refuses leases still gives its hits', async () => {
    const refuseSwaps = (call, proceed) => (call.operation === 'swap' ? call.keys.map(() => Error('full')) : proceed())
    const { cache, callsFor } = await afterMisses(40, refuseSwaps)
    expect([await cache.getOrSet('new', () => 1), cache.stats().misses]).toEqual([1, 41])
    await cache.getOrSet('next', () => 1)
    expect(callsFor('next')).toEqual(['read', 'swap'])
    await cache.getMany(times(40, String))
    expect(await cache.getOrSet('there', () => 'loaded')).toBe('stored')
  })

  test.each([
    ['the swap', ({ operation }) => operation === 'swap'],
    ['the read of the marks', ({ operation }) => operation === 'read'],
  ])('nobody waits for their own lease if the reply to %s is lost', async (_what, isLost) => {
    let toLose = 0
    async function loseReply(call, proceed) {
      const reply = await proceed()
      if (isLost(call) && toLose-- > 0) throw new Error('lost')
      return reply
    }
    const { cache, other } = await afterMisses(40, loseReply)
    vi.useFakeTimers()
    toLose = 1
    expect(
      await within(
        0,
        cache.getOrSet('new', () => 1),
      ),
    ).toBe(1)
    expect([await other.get('new'), cache.stats().misses]).toEqual([1, 41])
  })

  test('a forced refresh beside a wrong guess still loads', async () => {
    const { cache, other } = await afterMisses()
    await Promise.all([cache.getOrSet('there', () => 'loaded'), cache.warm(['there'], () => 'new', { refresh: true })])
    expect(await other.get('there')).toBe('new')
  })

  test.each([
    ['a clear', (other) => other.clear()],
    ['a tag invalidation', (other) => other.invalidateTags(tags)],
    ['a soft purge', (other) => other.expireTags(tags)],
  ])('%s since the last miss costs no load', async (_what, invalidate) => {
    const { cache, other } = await afterMisses()
    await invalidate(other)
    expect([await cache.getOrSet('new', () => 1), await other.get('new')]).toEqual([1, 1])
    expect(cache.stats()).toMatchObject({ loads: 1, misses: 41, rejectedFills: 0 })
  })

  test('other tags than the last miss had are read first', async () => {
    const { cache, other, callsFor } = await afterMisses()
    await cache.getOrSet('new', () => 1, { tags: ['more'] })
    expect([callsFor('new')[0], await other.get('new')]).toEqual(['read', 1])
  })

  test.each([
    ['a delete', (other) => other.delete('new')],
    ['a tag invalidation', (other) => other.invalidateTags(tags)],
  ])('%s during the load wins', async (_what, invalidate) => {
    const { cache, other } = await afterMisses()
    const loader = heldLoader()
    const loading = cache.getOrSet('new', loader.load)
    await loader.started
    await invalidate(other)
    loader.finish('old')
    await loading
    expect([await cache.get('new'), await other.get('new')]).toEqual([undefined, undefined])
  })

  test("callers here share one load, and wait for another process's", async () => {
    const hasRead = gate()
    const tellOfRead = (call, proceed) =>
      proceed().finally(() => call.operation === 'read' && call.keys.join().includes(':k:theirs') && hasRead.open())
    const { cache, other } = await afterMisses(40, tellOfRead)
    const [ours, theirs] = [vi.fn(() => 'ours'), heldLoader()]
    expect(await Promise.all(times(5, () => cache.getOrSet('ours', ours)))).toEqual(Array(5).fill('ours'))
    await cache.getMany(times(40, String))
    void other.getOrSet('theirs', theirs.load)
    await theirs.started
    const waiting = cache.getOrSet('theirs', ours)
    await hasRead.promise
    theirs.finish('theirs')
    expect([await waiting, ours.mock.calls.length]).toEqual(['theirs', 1])
  })
})

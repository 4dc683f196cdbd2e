import { describe, expect, test, vi } from 'vitest'
import { setups, testClock } from '#support/caches'
import { collect, heldLoader, times } from '#support/gates'
import { sharedRedis } from '#support/redis'

const changes = [
  { by: 'delete', change: (cache) => cache.scope('s').delete('a') },
  { by: 'set', change: (cache) => cache.scope('s').set('a', 'new') },
  { by: 'a tag', change: (cache) => cache.invalidateTags(['early']) },
  { by: 'a tag added while loading', change: (cache) => cache.invalidateTags(['late']) },
  { by: 'clearing the scope', change: (cache) => cache.scope('s').clear() },
  { by: 'clear', change: (cache) => cache.clear() },
]
const options = { tags: ['early'] }

/** Starts a load that has read the old value. It adds its late tag only as it ends. */
async function slowLoad(scope, more = {}) {
  const loader = heldLoader()
  const load = async (context) => {
    const value = await loader.load()
    context.addTags('late')
    return value
  }
  const result = scope.getOrSet('a', load, { ...options, ...more })
  await loader.started
  return { ...loader, result }
}

describe.each(setups(sharedRedis()))('on $name', ({ name, fleet }) => {
  const writers = name === 'memory over Redis' ? ['the same instance'] : ['the same instance', 'another instance']

  describe.each(writers.flatMap((writer) => changes.map((change) => ({ writer, ...change }))))(
    'invalidation by $by from $writer',
    ({ by, change, writer }) => {
      function pair(settings) {
        const instance = fleet()
        const cache = instance(settings)
        const other = writer === 'another instance' ? instance(settings) : cache
        return { cache, scope: cache.scope('s'), other, third: instance(settings).scope('s') }
      }
      const afterwards = by === 'set' ? 'new' : undefined

      test('removes a stored value', async () => {
        const { scope, other } = pair()
        await scope.getOrSet('a', (load) => load.addTags(['late']) ?? 'old', options)
        expect(await scope.get('a')).toBe('old')
        expect(await change(other)).toEqual({ confirmed: true })
        expect(await scope.get('a')).toBe(afterwards)
      })

      test('wins over a load in flight', async () => {
        const { cache, scope, other, third } = pair()
        const rejected = collect(cache, 'rejectedFill')
        const load = await slowLoad(scope)
        await change(other)
        load.finish('old')
        expect(await load.result).toBe('old')
        expect([await scope.get('a'), await third.get('a')]).toEqual([afterwards, afterwards])
        expect([rejected, cache.stats().rejectedFills]).toEqual([[{ key: 'a' }], 1])
      })

      test('keeps a later read from the older load', async () => {
        const { scope, other } = pair({ clock: testClock() })
        const load = await slowLoad(scope)
        await change(other)
        const later = scope.getOrSet('a', () => 'new', options)
        // Only a tag that the loader has yet to name can make the later read wait.
        await (by === 'a tag added while loading' ? scope.has('a') : later)
        load.finish('old')
        expect([await load.result, await later, await scope.get('a')]).toEqual(['old', 'new', 'new'])
      })

      test('wins over a background refresh', async () => {
        const clock = testClock()
        const { cache, scope, other } = pair({ clock, ttl: 1000, staleWhileRevalidate: '1h' })
        await scope.set('a', 'older', { tags: ['early', 'late'] })
        clock.advance(1000)
        const load = await slowLoad(scope)
        expect(await load.result).toBe('older')
        await change(other)
        load.finish('old')
        await vi.waitFor(() => expect(cache.stats().rejectedFills).toBe(1), { timeout: 30_000, interval: 1 })
        expect(await scope.getOrSet('a', () => 'new', options)).toBe('new')
      })

      test('leaves no stale value for a failing loader', async () => {
        const clock = testClock()
        const { scope, other } = pair({ clock, ttl: 1000, staleIfError: '1h' })
        await scope.set('a', 'old', { tags: ['early', 'late'] })
        clock.advance(1000)
        const load = await slowLoad(scope)
        await change(other)
        load.fail('down')
        expect(await load.result.catch((error) => error)).toBe(afterwards ?? 'down')
        expect(await scope.getOrSet('a', () => Promise.reject('down')).catch((error) => error)).toBe(
          afterwards ?? 'down',
        )
        expect(await scope.has('a')).toBe(by === 'set')
      })
    },
  )

  test('an invalidation leaves all else alone', async () => {
    const cache = fleet()()
    const [tenant, team, neighbour] = [cache.scope('1'), cache.scope('1').scope('team'), cache.scope('2')]
    const readAll = () => Promise.all([cache, tenant, team, neighbour].map((scope) => scope.get('a')))
    await Promise.all(
      [cache, tenant, team, neighbour].map((scope, index) => scope.set('a', index, { tags: [`${index}`] })),
    )
    await cache.invalidateTags(['unused'])
    await cache.delete('1')
    expect(await readAll()).toEqual([0, 1, 2, 3])
    await tenant.clear()
    expect(await readAll()).toEqual([0, undefined, undefined, 3])
    await team.invalidateTags('3')
    expect(await readAll()).toEqual([0, undefined, undefined, undefined])
  })

  test('clear keeps to its namespace', async () => {
    const instance = fleet()
    const [one, other] = [instance(), instance({ namespace: crypto.randomUUID() })]
    await Promise.all([one.set('a', 1, options), other.set('a', 2, options)])
    await one.clear()
    await one.invalidateTags(['early'])
    expect([await one.get('a'), await other.get('a')]).toEqual([undefined, 2])
  })

  test("an entry has the cache's tags as well as its own", async () => {
    const cache = fleet()({ tags: ['all'] })
    await cache.set('a', 1, options)
    await cache.invalidateTags(['all'])
    expect(await cache.has('a')).toBe(false)
  })

  test('a key whose tags come late gets cached, however busy other tags are', async () => {
    const cache = fleet()()
    const load = vi.fn(async (context) => {
      await cache.invalidateTags(['unrelated'])
      context.addTags('late')
      return 'value'
    })
    for (let call = 0; call < 5; call++) await cache.getOrSet('a', load)
    expect(load.mock.calls.length).toBeLessThanOrEqual(2)
    await cache.invalidateTags(['late'])
    expect(await cache.has('a')).toBe(false)
  })

  test('a slow load is stored although thousands of other keys were invalidated meanwhile', async () => {
    const cache = fleet()()
    await cache.getOrSet('a', () => cache.delete(times(10_000, String)).then(() => 'value'), options)
    expect(await cache.get('a')).toBe('value')
  })

  test('an entry can have 1,000 tags', async () => {
    const cache = fleet()()
    await cache.set('a', 1, { tags: times(1000, String) })
    expect(await cache.get('a')).toBe(1)
    await cache.invalidateTags(['999'])
    expect(await cache.has('a')).toBe(false)
  })
})

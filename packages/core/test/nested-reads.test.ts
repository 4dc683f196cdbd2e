import { setImmediate as query } from 'node:timers/promises'
import { cacheAside, readThrough, writeThrough } from '@freshet/core'
import { describe, expect, test, vi } from 'vitest'
import { setups } from '#support/caches'
import { eventually, gate, heldLoader, times } from '#support/gates'
import { sharedRedis } from '#support/redis'

const redis = sharedRedis()

// A read that waited for itself would outlast the test.
const PATIENT = { maxWait: '1h', leaseTtl: '1h' }
const CYCLE = { name: 'CacheError', code: 'LOAD_CYCLE' }

/** A repository whose records are the paths through `parents`, which it reads from itself. */
function pathsIn(cache, strategy, parents, hasLoadMany) {
  const load = vi.fn(async (id) => {
    await query()
    const above = await Promise.all([parents[id] ?? []].flat().map((parent) => paths.get(parent)))
    return [...above, id].join('/')
  })
  const loadMany = async (ids) => new Map(await Promise.all(ids.map(async (id) => [id, await load(id)])))
  const paths = cache.repository('paths', { source: hasLoadMany ? { load, loadMany } : { load }, strategy })
  return { paths, load }
}

describe.each(setups(redis))('a loader that reads the cache, on $name', ({ fleet }) => {
  test.each([
    ['at once', () => undefined],
    ['after a query', query],
  ])('gets its own key from the inner loader, %s, and only the outer value is stored', async (_, pause) => {
    const cache = fleet()(PATIENT)
    const value = await cache.getOrSet('a', async () => {
      const paused = pause()
      if (paused) await paused
      const inner = await cache.getOrSet('a', () => 1)
      expect(await cache.get('a')).toBeUndefined()
      return inner + 1
    })
    expect([value, await cache.get('a')]).toEqual([2, 2])
  })

  test('may be one of three layers that use the same key', async () => {
    const cache = fleet()(PATIENT)
    const layer = (inner) => () => cache.getOrSet('a', async () => 1 + (await inner()))
    expect(await layer(layer(layer(() => 0)))()).toBe(3)
  })

  test('may prefetch, without awaiting it, a key whose loader needs its own', async () => {
    const cache = fleet()(PATIENT)
    const [prefetches, deepest] = [[], gate()]
    const org = cache.wrap('org', async () => `org of ${await user()}`)
    const user = cache.wrap('user', async () => {
      if (prefetches.push(org()) === 3) void query().then(deepest.open)
      await deepest.promise
      return 'Ada'
    })
    expect([await user(), await Promise.all(prefetches)]).toEqual(['Ada', times(3, () => 'org of Ada')])
  })

  test('shares what it loads again: keys that each need the two before them take a linear number of rows', async () => {
    const cache = fleet()(PATIENT)
    let rows = 0
    const fibonacci = (numbers) =>
      cache.getOrSetMany(numbers.map(String), async (keys) => {
        rows += keys.length
        const sumOf = async (n) => (n < 2 ? n : fibonacci([n - 1, n - 2]).then(([a, b]) => a + b))
        return new Map(await Promise.all(keys.map(async (key) => [key, await sumOf(Number(key))])))
      })
    expect((await fibonacci(times(25, Number))).at(-1)).toBe(46_368)
    expect(rows).toBeLessThan(4 * 25)
  })

  test('does not wait for itself from a callback', async () => {
    const cache = fleet()(PATIENT)
    const load = () => new Promise((resolve) => setTimeout(() => resolve(cache.getOrSet('a', () => 1))))
    expect(await cache.getOrSet('a', load)).toBe(1)
  })

  test('does not wait for itself through another instance', async () => {
    const instance = fleet()
    const [outer, inner] = [instance(PATIENT), instance(PATIENT)]
    expect(await outer.getOrSet('a', () => inner.getOrSet('a', () => 1))).toBe(1)
  })

  test('loads the keys of its own batch in one more call', async () => {
    const cache = fleet()(PATIENT)
    const lengths = vi.fn((keys) => new Map(keys.map((key) => [key, key.length])))
    const values = await cache.getOrSetMany(['a', 'bb', 'ccc'], async (keys) => {
      const [a, bb] = await cache.getOrSetMany(['a', 'bb'], lengths)
      return new Map(keys.map((key) => [key, a + bb]))
    })
    expect([values, lengths.mock.calls.length]).toEqual([[3, 3, 3], 1])
  })

  test('still shares a load that is not waiting for it', async () => {
    const cache = fleet()(PATIENT)
    const author = heldLoader()
    const first = cache.getOrSet('author', author.load)
    await author.started
    const posts = times(20, (post) => cache.getOrSet(`post:${post}`, () => cache.getOrSet('author', author.load)))
    await vi.waitFor(() => expect(cache.stats().misses).toBe(41))
    author.finish('Ada')
    expect(await Promise.all([first, ...posts])).toEqual(times(21, () => 'Ada'))
    expect(author.load).toHaveBeenCalledTimes(1)
  })

  test('two loads that need each other both end', async () => {
    const cache = fleet()(PATIENT)
    const [a, b] = [gate(), gate()]
    const needing = (key, mine, theirs) => async () => {
      mine.open()
      await theirs.promise
      return cache.getOrSet(key, () => 'inner')
    }
    const values = [cache.getOrSet('a', needing('b', a, b)), cache.getOrSet('b', needing('a', b, a))]
    expect(await Promise.all(values)).toEqual(['inner', 'inner'])
  })

  test('a timer that a loader set may load its key again and again', async () => {
    const cache = fleet()(PATIENT)
    const done = gate()
    let loads = 0
    const load = () => {
      const again = () => first.then(() => cache.delete('a')).then(read)
      if (++loads < 6) setTimeout(() => again().catch(done.fail))
      else done.open()
      return loads
    }
    const read = () => {
      first = cache.getOrSet('a', load)
      return first
    }
    let first
    void read()
    await done.promise
    expect(await first).toBe(6)
  })

  test('a write-through save may read the record that it replaces', async () => {
    const seen = []
    const source = { load: () => 'old', save: async (id) => void seen.push(await query().then(() => users.get(id))) }
    const users = fleet()(PATIENT).repository('users', { source, strategy: writeThrough() })
    await users.set(1, 'new')
    expect(seen).toEqual(['old'])
  })

  test('a wrapped function that calls itself for ever is a typed error, which names the key', async () => {
    const cache = fleet()(PATIENT)
    const calls = vi.fn((id) => other(id))
    const other = cache.wrap('other', async (id) => query().then(() => calls(1 - id)))
    await expect(Promise.all([other(0), other(1)])).rejects.toMatchObject({
      ...CYCLE,
      message: expect.stringContaining('other'),
    })
    expect(calls.mock.calls.length).toBeLessThan(12)
  })

  describe.each([
    ['cacheAside', cacheAside, true],
    ['readThrough', readThrough, true],
    ['readThrough with no loadMany', readThrough, false],
  ])('with %s', (_, strategy, hasLoadMany) => {
    test('a long chain of parents that all miss at once is no cycle', async () => {
      const ids = times(12, String)
      const parents = Object.fromEntries(ids.slice(1).map((id, index) => [id, ids[index]]))
      const { paths } = pathsIn(fleet()(PATIENT), strategy(), parents, hasLoadMany)
      const expected = ids.map((_, index) => ids.slice(0, index + 1).join('/'))
      expect(await paths.getMany(ids)).toEqual(expected)
    })

    test('two batches that need keys of each other both end', async () => {
      const { paths } = pathsIn(fleet()(PATIENT), strategy(), { a: 'y', x: 'b' }, hasLoadMany)
      const first = paths.getMany(['a', 'b'])
      await query()
      expect(await Promise.all([first, paths.getMany(['x', 'y'])])).toEqual([
        ['y/a', 'b'],
        ['b/x', 'y'],
      ])
    })

    test('records that all need each other fail, and their loading comes to an end', async () => {
      const ids = times(4, String)
      const parents = Object.fromEntries(ids.map((id) => [id, ids.filter((other) => other !== id)]))
      const { paths, load } = pathsIn(fleet()(PATIENT), strategy(), parents, hasLoadMany)
      await expect(paths.get('0')).rejects.toMatchObject(CYCLE)
      for (let calls = -1; calls !== load.mock.calls.length; ) {
        calls = load.mock.calls.length
        await Promise.allSettled(load.mock.results.map(({ value }) => value))
        for (const id of ids) await eventually(async () => expect((await paths.inspect(id)).isLoading).toBe(false))
      }
      for (const id of ids) parents[id] = []
      expect(await paths.getMany(ids)).toEqual(ids)
    })
  })

  test('readThrough still batches the reads of several loaders', async () => {
    const cache = fleet()(PATIENT)
    const loadMany = vi.fn(async (ids) => new Map(ids.map((id) => [id, id])))
    const users = cache.repository('users', { source: { load: (id) => id, loadMany }, strategy: readThrough() })
    const posts = times(5, heldLoader)
    const ready = gate()
    const read = (post, id) =>
      cache.getOrSet(`post:${id}`, () => void post.load() || ready.promise.then(() => users.get(id)))
    const values = Promise.all(posts.map(read))
    await Promise.all(posts.map(({ started }) => started))
    ready.open()
    expect([await values, loadMany.mock.calls.length]).toEqual([[0, 1, 2, 3, 4], 1])
  })
})

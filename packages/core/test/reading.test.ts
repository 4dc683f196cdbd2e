import { describe, expect, test, vi } from 'vitest'
import { setups, testClock } from '#support/caches'
import { collect, heldLoader, times } from '#support/gates'
import { sharedRedis } from '#support/redis'

describe.each(setups(sharedRedis()))('on $name', ({ fleet }) => {
  test('set, get, has and delete', async () => {
    const cache = fleet()()
    expect([await cache.get('a'), await cache.has('a')]).toEqual([undefined, false])
    expect(await cache.set('a', { n: 1 })).toEqual({ confirmed: true })
    expect([await cache.get('a'), await cache.has('a')]).toEqual([{ n: 1 }, true])
    expect(await cache.delete('a')).toEqual({ confirmed: true })
    expect([await cache.get('a'), await cache.has('a')]).toEqual([undefined, false])
  })

  test('many keys at once, in order', async () => {
    const cache = fleet()()
    const keys = times(3000, (index) => `key${index}`)
    await cache.setMany(new Map(keys.map((key, index) => [key, index])))
    await cache.delete(keys.filter((_, index) => index % 2 === 1))
    expect(await cache.getMany(keys)).toEqual(keys.map((_, index) => (index % 2 === 1 ? undefined : index)))
    expect(await cache.getMany([])).toEqual([])
    expect([await cache.setMany([]), await cache.delete([])]).toEqual([{ confirmed: true }, { confirmed: true }])
  })

  test('writes that nobody awaited take effect in the order of the calls', async () => {
    const cache = fleet()()
    await Promise.all([
      ...times(10, (index) => cache.set('last', index)),
      cache.delete('other'),
      cache.set('deleted', 1),
      cache.delete('deleted'),
      cache.delete('set'),
      cache.set('set', 1),
      cache.set('tagged', 1, { tags: ['t'] }),
      cache.invalidateTags(['t']),
    ])
    expect(await cache.getMany(['last', 'deleted', 'set', 'tagged'])).toEqual([9, undefined, 1, undefined])
  })

  test('a flood of sets loses none, and a later delete does not overtake them', async () => {
    const cache = fleet()()
    const keys = times(9000, String)
    await Promise.all([...keys.map((key) => cache.set(key, key)), cache.delete('8999')])
    expect(await cache.getMany(keys)).toEqual([...keys.slice(0, -1), undefined])
  })

  test('a get during a set finds the old value or the new', async () => {
    const cache = fleet()()
    await cache.set('a', 0)
    for (let value = 1; value < 20; value++) {
      const [, seen] = await Promise.all([cache.set('a', value), cache.get('a')])
      expect([value - 1, value]).toContain(seen)
    }
  })

  test.each([0, false, '', null, Number.NaN])('caches %j', async (value) => {
    const cache = fleet()()
    const load = vi.fn(() => value)
    expect([await cache.getOrSet('a', load), await cache.getOrSet('a', load)]).toEqual([value, value])
    expect([load.mock.calls.length, await cache.has('a')]).toEqual([1, true])
  })

  test('caches undefined only for notFoundTtl', async () => {
    const clock = testClock()
    const cache = fleet()({ clock })
    const load = vi.fn(() => undefined)
    await cache.getOrSet('a', load)
    await cache.getOrSet('a', load, { notFoundTtl: '10s' })
    clock.advance(9999)
    expect(await cache.getOrSet('a', load)).toBeUndefined()
    expect([load.mock.calls.length, await cache.has('a')]).toEqual([2, false])
    clock.advance(1)
    expect(await cache.getOrSet('a', () => 'found')).toBe('found')
  })

  test('setting undefined, or a TTL of 0, removes the old value', async () => {
    const cache = fleet()()
    await cache.setMany(Object.entries({ a: 1, b: 1 }))
    await cache.set('a', undefined)
    await cache.set('b', 2, { ttl: 0 })
    expect(await cache.getMany(['a', 'b'])).toEqual([undefined, undefined])
  })

  test('50 callers share one load', async () => {
    const cache = fleet()()
    const loader = heldLoader()
    const early = times(25, () => cache.getOrSet('a', loader.load))
    await loader.started
    const late = times(25, () => cache.getOrSet('a', loader.load))
    await cache.has('a')
    loader.finish('value')
    expect(await Promise.all([...early, ...late])).toEqual(times(50, () => 'value'))
    expect(loader.load).toHaveBeenCalledOnce()
  })

  test('50 callers share one failure, unchanged, and the next call loads', async () => {
    const cache = fleet()()
    const error = { notEven: 'an Error' }
    const load = vi.fn(() => {
      throw error
    })
    const results = await Promise.allSettled(times(50, () => cache.getOrSet('a', load)))
    expect(results.filter((result) => result.reason === error)).toHaveLength(50)
    expect(load).toHaveBeenCalledOnce()
    expect(await cache.getOrSet('a', () => 'next')).toBe('next')
  })

  test('two caches that load the same key each get their own value', async () => {
    const [one, other] = [fleet()(), fleet()()]
    expect(await Promise.all([one.getOrSet('a', async () => 1), other.getOrSet('a', async () => 2)])).toEqual([1, 2])
  })

  test('a loader can skip caching and set the TTL', async () => {
    const clock = testClock()
    const cache = fleet()({ clock, ttl: '1s' })
    expect(await cache.getOrSet('skipped', ({ skip }) => skip() ?? 'value')).toBe('value')
    await cache.getOrSet('long', ({ setTtl }) => setTtl('1h') ?? 'value')
    clock.advance(3_599_999)
    expect(await cache.getMany(['skipped', 'long'])).toEqual([undefined, 'value'])
    clock.advance(1)
    expect(await cache.get('long')).toBeUndefined()
  })

  test('a value over the size limit is returned, uncached, with an event', async () => {
    const cache = fleet()({ maxValueBytes: 100 })
    const events = collect(cache, 'oversize')
    const big = 'x'.repeat(99)
    await cache.set('set', 'x'.repeat(98))
    expect(await cache.has('set')).toBe(true)
    await cache.set('set', big)
    expect(await cache.getOrSet('loaded', () => big)).toBe(big)
    expect(await cache.getMany(['set', 'loaded'])).toEqual([undefined, undefined])
    expect(events).toEqual(['set', 'loaded'].map((key) => ({ key, bytes: 101 })))
  })

  describe('getOrSetMany', () => {
    const upper = (keys) => new Map(keys.filter((key) => key !== 'none').map((key) => [key, { is: key.toUpperCase() }]))

    test('loads only what is missing, once, in one call', async () => {
      const cache = fleet()()
      await cache.set('b', 'cached')
      const load = vi.fn(upper)
      const values = await cache.getOrSetMany(['a', 'b', 'none', 'c', 'a'], load)
      expect(values).toEqual([{ is: 'A' }, 'cached', undefined, { is: 'C' }, { is: 'A' }])
      expect(values[0]).not.toBe(values[4])
      await cache.getOrSetMany(['a', 'b', 'c'], load)
      expect(await cache.getOrSetMany([], load)).toEqual([])
      expect(load.mock.calls.map(([keys]) => keys)).toEqual([['a', 'none', 'c']])
    })

    test('is one call for thousands of keys', async () => {
      const load = vi.fn(upper)
      const keys = times(5000, (index) => `k${index}`)
      expect(await fleet()().getOrSetMany(keys, load)).toEqual([...upper(keys).values()])
      expect(load).toHaveBeenCalledOnce()
    })

    test('shares loads with other calls, in whatever order their keys come', async () => {
      const instance = fleet()
      const loaded = []
      const load = (keys) => loaded.push(...keys) && upper(keys)
      await Promise.all([
        instance().getOrSetMany(['a', 'b', 'c'], load),
        instance().getOrSetMany(['d', 'c', 'a'], load),
      ])
      expect(loaded.sort()).toEqual(['a', 'b', 'c', 'd'])
    })

    test('takes tags and controls for each key', async () => {
      const cache = fleet()()
      const keys = ['a', 'b', 'c', 'd']
      const load = (missing, context) => {
        context.for('b').addTags('late')
        context.for('c').skip()
        return upper(missing)
      }
      await cache.getOrSetMany(keys, load, { tags: (key) => [`tag:${key}`] })
      await cache.invalidateTags(['tag:a', 'late'])
      expect(await cache.getMany(keys)).toEqual([undefined, undefined, undefined, { is: 'D' }])
    })

    test('frees all keys when the loader fails', async () => {
      const instance = fleet()
      await expect(instance().getOrSetMany(['a', 'b'], () => Promise.reject('down'))).rejects.toBe('down')
      const patient = instance({ clock: testClock() })
      expect(await patient.getOrSetMany(['a', 'b'], upper)).toEqual([{ is: 'A' }, { is: 'B' }])
    })
  })

  describe('wrap', () => {
    test('caches by arguments, keeps `this`, and invalidates by arguments or tags', async () => {
      const cache = fleet()()
      const repository = {
        loads: 0,
        find: cache.wrap(
          'find',
          function (id) {
            return `${id}@${++this.loads}`
          },
          { tags: (id) => [`user:${id}`] },
        ),
      }
      const findBoth = async () => [await repository.find(1), await repository.find(2)]
      expect([await findBoth(), await findBoth()]).toEqual(times(2, () => ['1@1', '2@2']))
      expect(await repository.find.invalidate(1)).toEqual({ confirmed: true })
      expect(await findBoth()).toEqual(['1@3', '2@2'])
      await cache.invalidateTags(['user:2'])
      expect(await findBoth()).toEqual(['1@3', '2@4'])
    })

    test('a key function stands in for the arguments', async () => {
      const find = fleet()().wrap('find', (id, read) => read(id), { key: (id) => id })
      expect([await find(1, () => 'a'), await find(1, () => 'b'), await find('1', () => 'c')]).toEqual(['a', 'a', 'c'])
      await expect(find({}, () => 'd')).rejects.toMatchObject({ code: 'INVALID_OPTION', input: 'key' })
    })
  })

  test('counts hits, misses and loads, and tells of them', async () => {
    const cache = fleet()()
    const [hits, misses, loads] = ['hit', 'miss', 'load'].map((name) => collect(cache, name))
    await cache.getOrSet('a', () => 1)
    await cache.getOrSet('a', () => 1)
    await cache.getMany(['a', 'b'])
    const stats = cache.stats()
    expect(stats).toMatchObject({ hits: 2, misses: 2, loads: 1, stale: 0, rejectedFills: 0, errors: 0, unconfirmed: 0 })
    expect(stats.levels[0]).toMatchObject({ hits: 2, misses: 2, errors: 0 })
    expect(hits).toEqual(times(2, () => ({ key: 'a', level: stats.levels[0].name })))
    expect(misses).toEqual([{ key: 'a' }, { key: 'b' }])
    expect(loads).toEqual([{ keys: ['a'], ok: true, duration: expect.any(Number) }])
  })
})

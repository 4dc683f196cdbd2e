// A memory hit remembers what it can from the hit before it. Each test reads often enough for that, then changes something.
import { AsyncLocalStorage } from 'node:async_hooks'
import { memoryStore } from '@freshet/memory'
import { describe, expect, test } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'
import { collect, eventually } from '#support/gates'

const thrice = async (read) => [await read(), await read(), await read()]

describe.each(['copy', 'freeze', 'none'])('with isolation %s', (isolation) => {
  test.each([
    ['its tag', (cache) => cache.invalidateTags('tag')],
    ['a soft purge of its tag', (cache) => cache.expireTags('tag')],
    ['a soft purge of its key', (cache) => cache.expire('key')],
    ['a clear', (cache) => cache.clear()],
  ])('an entry outlives the invalidation of others, and not %s', async (_name, invalidate) => {
    const cache = testCache({ isolation, staleIfError: '1h' })
    await cache.set('key', { n: 1 }, { tags: ['tag'] })
    await cache.set('other', 1, { tags: ['other'] })
    await cache.invalidateTags('other')
    expect(await thrice(() => cache.get('key'))).toEqual(Array(3).fill({ n: 1 }))
    await invalidate(cache)
    expect(await thrice(() => cache.get('key'))).toEqual(Array(3).fill(undefined))
  })

  test.each([1, 999, 1000, 1001, 2500])('a TTL of %i ms ends to the millisecond', async (ttl) => {
    const clock = testClock()
    const cache = testCache({ isolation, clock, ttl })
    await cache.set('key', 'value')
    clock.advance(ttl - 1)
    expect(await thrice(() => cache.get('key'))).toEqual(Array(3).fill('value'))
    clock.advance(1)
    expect(await cache.get('key')).toBeUndefined()
  })
})

describe('a shared value that was read often', () => {
  async function often(options = {}) {
    const cache = testCache({ isolation: 'none', ...options })
    const read = () => cache.getOrSet('7', () => ({ n: 1 }))
    await cache.set('7', { n: 1 }, { tags: ['tag'] })
    await thrice(read)
    return { cache, read }
  }

  test('is counted, and heard by a listener that comes later', async () => {
    const { cache, read } = await often()
    const hits = collect(cache, 'hit')
    await read()
    expect([cache.stats().hits, hits]).toEqual([4, [{ key: '7', level: 'memory' }]])
  })

  test('is refused for bad input, and once the cache is closed', async () => {
    const { cache, read } = await often()
    await expect(cache.getOrSet('7', 'no function')).rejects.toMatchObject({ input: 'loader' })
    await expect(cache.get('7', { tll: 1 })).rejects.toMatchObject({ input: 'tll' })
    await cache.close()
    await expect(read()).rejects.toMatchObject({ code: 'CLOSED' })
  })

  test('is not the same key of a scope, or of another namespace', async () => {
    const stores = [memoryStore()]
    const { cache } = await often({ stores })
    const others = [cache.scope('scope'), testCache({ stores, isolation: 'none', namespace: 'other' })]
    expect(await Promise.all(others.map((other) => other.get('7')))).toEqual([undefined, undefined])
  })

  test('passes its tags on', async () => {
    const { cache, read } = await often()
    await cache.getOrSet('page', read, { inheritTags: true })
    await cache.invalidateTags('tag')
    expect(await cache.get('page')).toBeUndefined()
  })

  test('is audited', async () => {
    const { cache, read } = await often({ audit: 1 })
    await eventually(async () => expect((await read()) && cache.stats().audits).toBeGreaterThan(3))
  })

  test('counts as a hot key', async () => {
    const { cache, read } = await often({ trackHotKeys: 1 })
    await thrice(read)
    for (let count = 0; count < 4; count++) await cache.get('absent')
    expect(await cache.hotKeys()).toEqual(['7'])
  })

  test("must pass another cache's schema", async () => {
    const stores = [memoryStore()]
    await often({ stores })
    const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } }
    expect(await testCache({ stores, isolation: 'none', schema }).get('7')).toBeUndefined()
  })

  test("trails another process's invalidation by less than maxLag", async () => {
    const [far, clock] = [sharedMemory(), testClock()]
    const { cache } = await often({ stores: [memoryStore(), far], clock })
    await testCache({ stores: [far] }).delete('7')
    clock.advance(1000)
    expect(await cache.get('7')).toBeUndefined()
  })

  test('never reaches a cache that copies, on the same store', async () => {
    const stores = [memoryStore()]
    const { read } = await often({ stores })
    ;(await read()).n++
    expect(await testCache({ stores }).getOrSet('7', () => ({ n: 1 }))).toEqual({ n: 1 })
  })

  test.each([
    ['a delete', (cache) => cache.delete('7')],
    ['a soft purge', (cache) => cache.expire('7')],
    ['a set', (cache) => cache.set('7', 'new')],
    ['its tag', (cache) => cache.invalidateTags('tag')],
  ])('ends with %s in such a cache', async (_name, invalidate) => {
    const stores = [memoryStore()]
    const { cache } = await often({ stores })
    await invalidate(testCache({ stores }))
    expect(await cache.get('7')).toBeUndefined()
  })
})

test('a wrapped function tells single arguments apart', async () => {
  const show = (value) => `${typeof value} ${Object.is(value, -0) ? '-0' : JSON.stringify(value)}`
  const cached = testCache().wrap('show', show)
  const object = { n: 1 }
  for (const value of [1, '1', 0, -0, '', Number.NaN, object]) {
    expect(await thrice(() => cached(value))).toEqual(Array(3).fill(show(value)))
  }
  object.n = 2
  expect(await cached(object)).toBe(show({ n: 2 }))
})

test('a wrapped function tells lists of arguments apart, also as their entries come and go', async () => {
  const lists = [
    [],
    [1],
    [1, 1],
    [1, '1'],
    [1, 0],
    [1, -0],
    [1, null],
    [1, false],
    [1, 1n],
    [1, 1, 1],
    [undefined, 1],
    ['1,1'],
  ]
  let version = 0
  const cached = testCache({ stores: [memoryStore({ maxEntries: 5 })] }).wrap('f', (...args) => ({ args, version }))
  for (const args of [...lists, ...lists.toReversed()]) {
    await thrice(() => cached(...args))
    version++
    await cached.invalidate(...args)
    expect(await thrice(() => cached(...args))).toEqual(Array(3).fill({ args, version }))
  }
})

test('an entry with thousands of arguments is invalidated like any other', async () => {
  let loads = 0
  const [cached, args] = [testCache().wrap('f', () => ++loads), Array(8000).fill(1)]
  await thrice(() => cached(...args))
  await cached.invalidate(...args)
  expect(await cached(...args)).toBe(2)
})

test('a wrapped function sees a change to an object among its arguments', async () => {
  const [cached, filter] = [testCache().wrap('f', (id, { page }) => id + page), { page: 1 }]
  await thrice(() => cached(10, filter))
  filter.page = 2
  expect(await cached(10, filter)).toBe(12)
})

test('a wrapped function that loads again takes the tags that it is given then', async () => {
  const clock = testClock()
  const cache = testCache({ clock, ttl: 1000 })
  let [team, loads] = ['red', 0]
  const cached = cache.wrap('f', () => ++loads, { tags: () => [team] })
  await thrice(() => cached(7))
  team = 'blue'
  clock.advance(1000)
  expect(await thrice(() => cached(7))).toEqual([2, 2, 2])
  await cache.invalidateTags('blue')
  expect(await cached(7)).toBe(3)
})

test('a value that was read often is still there for a level that is promoted into', async () => {
  const [middle, last] = [sharedMemory(), sharedMemory()]
  await testCache({ stores: [last] }).set('key', { n: 1 }, { tags: ['tag'] })
  const cache = testCache({ stores: [memoryStore(), middle, last] })
  await thrice(() => cache.get('key'))
  const second = testCache({ stores: [middle, last] })
  expect(await second.get('key')).toEqual({ n: 1 })
  expect(second.stats().levels[0].hits).toBe(1)
})

test("no hit keeps an earlier caller's async context alive", async () => {
  const [cache, storage, request] = [testCache({ isolation: 'none' }), new AsyncLocalStorage(), {}]
  await cache.set('key', {})
  await storage.run(request, () => cache.get('key'))
  const later = cache.get('key')
  expect(Object.getOwnPropertySymbols(later).map((symbol) => later[symbol])).not.toContain(request)
})

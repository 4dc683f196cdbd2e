import { memoryStore } from '@freshet/memory'
import { withFailures } from '@freshet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { setups, sharedMemory, testCache, testClock } from '#support/caches'
import { gate, heldLoader, times } from '#support/gates'
import { sharedRedis } from '#support/redis'

const inherits = { inheritTags: true }

describe.each(setups(sharedRedis()))('on $name', ({ fleet }) => {
  test.each(['hit', 'miss'])('tags cascade through any depth and kind of read, on an inner %s', async (inner) => {
    const cache = fleet()(inherits)
    const user = cache.wrap('user', (id) => id, { tags: (id) => [`user:${id}`] })
    const rows = cache
      .scope('s')
      .repository('rows', { source: { load: (id, { addTags }) => addTags(`row:${id}`) ?? id } })
    const card = cache.wrap('card', async () => [await user(1), await rows.getMany([2]), await cache.get('plain')])
    const render = vi.fn(() => card())
    for (const tag of ['user:1', 'row:2', 'plain']) {
      await cache.clear()
      await cache.set('plain', 3, { tags: ['plain'] })
      if (inner === 'hit') await card()
      await cache.getOrSet('page', render)
      await cache.invalidateTags('user:2')
      expect(await cache.has('page')).toBe(true)
      await cache.invalidateTags(tag)
      expect(await cache.has('page')).toBe(false)
    }
  })

  test('an invalidation after the inner read and before the outer fill wins', async () => {
    const cache = fleet()()
    const inner = cache.wrap('inner', () => 'old', { tags: ['t'] })
    await cache.getOrSet('outer', async () => [await inner(), await cache.invalidateTags('t')], inherits)
    expect(await cache.has('outer')).toBe(false)
  })
})

test('loads that run side by side, or on another cache, keep their tags apart, and it is off by default', async () => {
  const [cache, other] = [testCache(), testCache()]
  const read = (on, tag) => on.getOrSet(tag, async () => tag, { tags: [tag] })
  await Promise.all([
    cache.getOrSet('one', () => read(cache, 'a'), inherits),
    cache.getOrSet('two', () => read(other, 'a').then(() => read(cache, 'b')), inherits),
    cache.getOrSet('plain', () => read(cache, 'a')),
  ])
  await cache.invalidateTags('a')
  expect(await cache.getMany(['one', 'two', 'plain'])).toEqual([undefined, 'b', 'a'])
})

test('an entry is not made of what memory has not yet heard is invalid', async () => {
  const [store, clock] = [sharedMemory(), testClock()]
  const [cache, writer] = times(2, () => testCache({ stores: [memoryStore(), store], clock }))
  await cache.set('inner', 'old', { tags: ['t'] })
  await writer.invalidateTags('t')
  expect(await cache.get('inner')).toBe('old')
  expect(await cache.getOrSet('outer', () => cache.getOrSet('inner', () => 'new'), inherits)).toBe('new')
})

test('what is made of a stale value, or of too many tags, is returned and not stored', async () => {
  const cache = testCache()
  await cache.set('inner', 'old', { ttl: 0, staleWhileRevalidate: '1h' })
  const many = () => cache.getOrSetMany(times(1001, String), () => new Map(), { tags: (key) => [key] })
  expect(await cache.getOrSet('stale', () => cache.getOrSet('inner', heldLoader().load), inherits)).toBe('old')
  expect(await cache.getOrSet('many', many, inherits)).toHaveLength(1001)
  expect(await cache.getMany(['stale', 'many'])).toEqual([undefined, undefined])
})

test('a caller that joins a load with a stale input is not stored either', async () => {
  const clock = testClock()
  const cache = testCache({ clock, inheritTags: true })
  await cache.set('row', 'old', { ttl: 1000, staleIfError: '1h' })
  clock.advance(1000)
  const pause = gate()
  const part = cache.wrap('part', () =>
    pause.promise.then(() => cache.getOrSet('row', () => Promise.reject(new Error('down')))),
  )
  const pages = ['first', 'joiner'].map((key) => cache.getOrSet(key, () => part()))
  await new Promise(setImmediate)
  pause.open()
  expect(await Promise.all(pages)).toEqual(['old', 'old'])
  expect(await cache.getMany(['first', 'joiner'])).toEqual([undefined, undefined])
})

test('what is made of lagging memory, because one read of the store failed, is not stored', async () => {
  const store = sharedMemory()
  const flaky = withFailures(store, ({ keys }) => isFlaky && keys.some((key) => key.endsWith(':k:row')))
  let isFlaky = false
  const [reader, writer] = [testCache({ stores: [memoryStore(), flaky], maxLag: '1h' }), testCache({ stores: [store] })]
  await reader.getOrSet('row', () => 'old', { tags: ['rows'] })
  await writer.invalidateTags('rows')
  isFlaky = true
  expect(await reader.getOrSet('page', () => reader.getOrSet('row', () => 'new'), inherits)).toBe('old')
  expect(await writer.get('page')).toBeUndefined()
})

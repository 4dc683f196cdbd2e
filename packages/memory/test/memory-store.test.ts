import { memoryStore } from '@freshet/memory'
import { storeSuite } from '@freshet/testkit'
import { expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { times } from '#support/gates'

for (const { name, run } of storeSuite(memoryStore)) test(name, run)

const cacheOn = (options) => testCache({ stores: [memoryStore(options)] })
const countHits = async (cache, keys) => (await cache.getMany(keys)).filter((value) => value !== undefined).length

test('keeps maxEntries, and evicts what was least recently used', async () => {
  const cache = cacheOn({ maxEntries: 2 })
  await cache.setMany(Object.entries({ a: 1, b: 2 }))
  await cache.get('a')
  await cache.set('c', 3)
  expect(await cache.getMany(['a', 'b', 'c'])).toEqual([1, undefined, 3])
})

test('keeps maxBytes, and turns away a value that would not fit', async () => {
  const cache = cacheOn({ maxBytes: 105_000 })
  const keys = times(50, String)
  await cache.setMany(keys.map((key) => [key, 'x'.repeat(10_000)]))
  expect(await countHits(cache, keys)).toBe(10)
  await cache.set('49', 'x'.repeat(200_000))
  expect([await cache.has('49'), await countHits(cache, keys)]).toEqual([false, 9])
})

test('is bounded by default, in entries and in bytes', async () => {
  const [many, large] = [cacheOn(), cacheOn()]
  await many.setMany(times(10_100, (index) => [`${index}`, 1]))
  await large.setMany(times(20, (index) => [`${index}`, 'x'.repeat(4_000_000)]))
  expect([await countHits(many, times(10_100, String)), await countHits(large, times(20, String))]).toEqual([
    10_000, 16,
  ])
})

test('tags take no room from entries, however many there are', async () => {
  const cache = cacheOn({ maxEntries: 100 })
  const keys = times(100, String)
  for (const key of keys) await cache.set(key, 1, { tags: times(50, (index) => `${key}:${index}`) })
  await cache.invalidateTags(times(50_000, (index) => `unused:${index}`))
  expect(await countHits(cache, keys)).toBe(100)
})

test('entries take no room from the tags of one that stays', async () => {
  const cache = cacheOn({ maxEntries: 10 })
  await cache.set('hot', 1, { tags: ['kept'] })
  for (const key of times(1000, String)) {
    await cache.set(key, 1, { tags: [key, 'kept'] })
    expect(await cache.get('hot')).toBe(1)
  }
  await cache.invalidateTags(['kept'])
  expect(await cache.has('hot')).toBe(false)
})

test.each([{ maxEntries: 0 }, { maxEntries: 1.5 }, { maxBytes: Number.POSITIVE_INFINITY }, { max: 5 }])(
  'refuses %o',
  (options) => {
    const [input] = Object.keys(options)
    expect(() => memoryStore(options)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION', input }))
  },
)

import { CacheError, createCache, InputError } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { expect, test } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'
import { times } from '#support/gates'

const refusal = (code, input) =>
  expect.objectContaining({ code, input, message: expect.stringMatching(/(Use|Hash) .+\.$/) })

test.each([
  [250, 250],
  ['300', 300],
  [' 300\r\n', 300],
  ['250ms', 250],
  ['1.1s', 1100],
  ['.5 sec', 500],
  ['5m', 300_000],
  ['5 min', 300_000],
  ['5\u00a0Minutes', 300_000],
  ['1.5h', 5_400_000],
  ['1h 30m', 5_400_000],
  ['2 Days', 172_800_000],
  ['1w', 604_800_000],
])('reads a TTL of %j as %d ms', async (ttl, milliseconds) => {
  const clock = testClock()
  const cache = testCache({ clock, ttl })
  await cache.set('a', 1)
  clock.advance(milliseconds - 1)
  expect(await cache.has('a')).toBe(true)
  clock.advance(1)
  expect(await cache.has('a')).toBe(false)
})

const badEntryOptions = [
  ...[-1, Number.NaN, '5 parsecs', '', '-5m', '5m ago', '1,5h', '1h 30', '1 month', null, true, 5n].map((ttl) => ({
    ttl,
  })),
  { jitter: '150%' },
  { earlyRefresh: true },
  { staleWhileRevalidate: -1 },
  { staleIfError: 'soon' },
  { notFoundTtl: {} },
  { softTimeout: Number.NaN },
  { timeout: 0 },
  { tags: 'users' },
  { tags: [1] },
  { schema: {} },
  { tll: 5 },
]

test.each(badEntryOptions.map((options) => [options]))('refuses %o wherever it is given', async (options) => {
  const expected = refusal('INVALID_OPTION', Object.keys(options)[0])
  const cache = testCache()
  await cache.set('hit', 'kept')
  expect(() => createCache({ stores: [memoryStore()], ...options })).toThrow(expected)
  expect(() => cache.wrap('f', () => 1, options)).toThrow(expected)
  await expect(cache.getOrSet('hit', () => 1, options)).rejects.toEqual(expected)
  await expect(cache.getOrSetMany(['hit'], () => new Map(), options)).rejects.toEqual(expected)
  await expect(cache.set('hit', 1, options)).rejects.toEqual(expected)
  expect(await cache.get('hit')).toBe('kept')
})

const memory = memoryStore()
test.each(
  [
    ...[[], undefined, memory, [memoryStore], [memory, memory], [sharedMemory(), memory]].map((stores) => ({ stores })),
    { namespace: 5 },
    { isolation: 'clone' },
    { serializer: JSON },
    { bus: {} },
    { promotion: 'hot' },
    { maxValueBytes: 0 },
    { maxDecodedBytes: -1 },
    { maxDecodedBytes: '4mb' },
    { storeTimeout: Number.POSITIVE_INFINITY },
    { maxLag: 0 },
    { localTtl: -1 },
    { leaseTtl: 'long' },
    { maxWait: null },
    { breaker: false },
    { clock: Date.now },
  ].map((options) => [options]),
)('createCache refuses %o', (options) => {
  const create = () => createCache({ stores: [memory], ...options })
  expect(create).toThrow(refusal('INVALID_OPTION', Object.keys(options)[0]))
  expect(create).toThrow(InputError)
  expect(create).toThrow(CacheError)
})

test.each([
  ['key', (cache) => cache.get(7)],
  ['key', (cache) => cache.has()],
  ['key', (cache) => cache.set(null, 1)],
  ['key', (cache) => cache.getOrSet({}, () => 1)],
  ['key', (cache) => cache.setMany([[1, 1]])],
  ['keys', (cache) => cache.getMany('a')],
  ['keys', (cache) => cache.delete(7)],
  ['keys', (cache) => cache.expire(['a', undefined])],
  ['entries', (cache) => cache.setMany({ a: 1 })],
  ['entries', (cache) => cache.setMany(['ab'])],
  ['tags', (cache) => cache.invalidateTags()],
  ['loader', (cache) => cache.getOrSet('a', 'value')],
  ['loader', (cache) => cache.getOrSetMany(['a'], () => ['value'])],
  ['loader', (cache) => cache.getOrSetMany(['a'], () => undefined)],
  ['loader', (cache) => cache.getOrSetMany(['1'], () => new Map([[1, 'value']]))],
  ['key', (cache) => cache.getOrSetMany(['a'], (_, load) => load.for('b'))],
  ['name', async (cache) => cache.scope(3)],
  ['name', async (cache) => cache.wrap(() => 1)],
  ['fn', async (cache) => cache.wrap('f')],
  ['name', async (cache) => cache.on('errors', () => {})],
])('refuses a wrong %s (%#)', async (input, call) => {
  await expect(call(testCache())).rejects.toEqual(refusal('INVALID_ARGUMENT', input))
})

test('takes a key up to the limit', async () => {
  const cache = testCache({ stores: [sharedMemory()] })
  const longest = '%'.repeat(16_384)
  await cache.set(longest, 1, { tags: [longest] })
  expect(await cache.get(longest)).toBe(1)
})

test.each([
  ['key', (cache) => cache.get('k'.repeat(16_385))],
  ['tags', (cache) => cache.set('a', 1, { tags: ['t'.repeat(16_385)] })],
  ['tags', (cache) => cache.set('a', 1, { tags: times(1001, String) })],
  ['tags', (cache) => cache.getOrSet('a', (load) => load.addTags(times(1000, String)), { tags: ['one more'] })],
  ['scope', async (cache) => times(33, String).reduce((scope, name) => scope.scope(name), cache)],
])('refuses a %s past the limit (%#)', async (input, call) => {
  await expect(call(testCache())).rejects.toEqual(refusal('LIMIT_EXCEEDED', input))
})

import { createSerializer } from '@freshet/core'
import { encrypted } from '@freshet/core/node'
import { memoryStore } from '@freshet/memory'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, heldLoader, times } from '#support/gates'

beforeEach(() => vi.useFakeTimers())
/** `maxLag`, and the second that an invalidation may come late. */
const waitOut = () => vi.advanceTimersByTimeAsync(2000)

function audited(options) {
  const cache = testCache({ audit: 1, ...options })
  return { cache, mismatches: collect(cache, 'mismatch') }
}

describe.each([
  ['memory', () => ({})],
  ['a shared store', () => ({ stores: [sharedMemory()] })],
  ['two levels', () => ({ stores: [memoryStore(), sharedMemory()] })],
])('on %s', (_name, options) => {
  test.each([
    ['getOrSet', 'key', (cache, load) => () => cache.getOrSet('key', load)],
    ['getOrSetMany', 'key', (cache, load) => () => cache.getOrSetMany(['key'], () => new Map([['key', load()]]))],
    ['wrap', 'f(7)', (cache, load) => cache.wrap('f', load).bind(undefined, 7)],
    ['a repository', 'r(7)', (cache, load) => cache.repository('r', { source: { load } }).get.bind(undefined, 7)],
  ])('finds the invalidation that was forgotten, through %s', async (_how, key, readerOf) => {
    const { cache, mismatches } = audited({ tags: ['prices'], ...options() })
    let price = 10
    const read = readerOf(cache, () => ({ price }))
    const first = await read()
    await waitOut()
    expect(cache.stats().audits).toBe(0)
    await read()
    await waitOut()
    expect(cache.stats()).toMatchObject({ audits: 1, mismatches: 0 })

    price = 12
    await read()
    await waitOut()
    expect(mismatches).toEqual([
      { key, level: 'memory', age: 6000, tags: ['prices'], cached: { price: 10 }, loaded: { price: 12 } },
    ])
    expect(cache.stats()).toMatchObject({ audits: 2, mismatches: 1, hits: 2, misses: 1, loads: 1 })
    expect(await read()).toEqual(first)
  })

  test.each([
    ['invalidated a moment later', async (cache) => cache.delete('key')],
    ['invalidated and loaded again', async (cache, read) => cache.delete('key').then(read)],
    ['changed back', async (_cache, _read, source) => Object.assign(source, { value: 'old' })],
  ])('does not report a value that is %s', async (_what, then) => {
    const { cache, mismatches } = audited(options())
    const source = { value: 'old' }
    const read = () => cache.getOrSet('key', () => source.value)
    await read()
    await waitOut()
    source.value = 'new'
    await read()
    await vi.advanceTimersByTimeAsync(1900)
    await then(cache, read, source)
    await waitOut()
    expect([cache.stats().audits, mismatches]).toEqual([1, []])
  })
})

function cycle(name) {
  const node = { name }
  return Object.assign(node, { self: node })
}

test.each([
  [false, { a: 1, b: 2 }, { b: 2, a: 1 }],
  [false, [Number.NaN, new Date(5), 1n, /a/g], [Number.NaN, new Date(5), 1n, /a/g]],
  [false, new Map([[{ id: 1 }, new Set([1])]]), new Map([[{ id: 1 }, new Set([1])]])],
  [false, [Buffer.from('a'), new URL('http://a.test')], [Buffer.from('a'), new URL('http://a.test')]],
  [false, [new Error('a'), new Date(Number.NaN)], [new Error('a'), new Date(Number.NaN)]],
  [false, cycle('a'), cycle('a')],
  [true, cycle('a'), cycle('b')],
  [true, { a: undefined }, { b: undefined }],
  [true, { a: 1 }, { a: 1, b: 1 }],
  [true, [1, 2], [2, 1]],
  [true, [], {}],
  [true, 1, '1'],
  [true, null, undefined],
  [true, new Date(5), new Date(6)],
  [true, /a/, /a/i],
  [true, new URL('http://a.test'), new URL('http://b.test')],
  [true, Buffer.from('a'), Buffer.from('b')],
  [true, Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  [true, new Map([[1, 1]]), new Map([[1, 2]])],
  [true, new Set([1]), new Set([2])],
])('a mismatch is %s for %o and %o, whatever their bytes', async (differs, cached, loaded) => {
  const { cache, mismatches } = audited({ serializer: encrypted(createSerializer(), { keys: [Buffer.alloc(32, 1)] }) })
  await cache.set('key', cached)
  await cache.getOrSet('key', () => loaded)
  await waitOut()
  expect([cache.stats().audits, mismatches.length]).toEqual([1, Number(differs)])
})

test('samples the given share, and a call can opt out', async () => {
  const { cache } = audited({ audit: 0.25 })
  const random = vi.spyOn(Math, 'random')
  onTestFinished(() => random.mockRestore())
  await cache.set('key', 1)
  for (const draw of times(100, (index) => index / 100)) {
    random.mockReturnValue(draw)
    await cache.getOrSet('key', () => 1, { audit: 0 })
    await waitOut()
    await cache.getOrSet('key', () => 1)
    await waitOut()
  }
  expect(cache.stats().audits).toBe(25)
})

test('loaders that hang hold up no hit, are few, and are given up', async () => {
  const { cache } = audited({ maxWait: 5000 })
  const errors = collect(cache, 'error')
  const loader = heldLoader()
  await cache.setMany(times(50, (id) => [`${id}`, id]))
  for (const id of times(100, (index) => index >> 1)) expect(await cache.getOrSet(`${id}`, loader.load)).toBe(id)
  await vi.advanceTimersByTimeAsync(5001)
  expect(loader.load.mock.calls.map(([load]) => load.signal.aborted)).toEqual(Array(8).fill(true))
  expect(errors.map(({ code, cause }) => [code, cause.code])).toEqual(Array(8).fill(['LOAD_FAILED', 'LOAD_TIMEOUT']))
})

test('close ends the audits, and leaves no timer', async () => {
  const { cache, mismatches } = audited()
  const [loader, errors, differs] = [heldLoader(), collect(cache, 'error'), vi.fn(() => 'new')]
  await cache.setMany(Object.entries({ hangs: 'old', differs: 'old' }))
  await Promise.all([cache.getOrSet('hangs', loader.load), cache.getOrSet('differs', differs)])
  const [load] = await loader.started
  await vi.advanceTimersByTimeAsync(10)
  await cache.close()
  await vi.advanceTimersByTimeAsync(0)
  expect([load.signal.aborted, vi.getTimerCount(), differs.mock.calls.length]).toEqual([true, 0, 1])
  expect([...errors, ...mismatches]).toEqual([])
})

test('warns once while nobody listens', async () => {
  const cache = testCache({ audit: 1 })
  const warnings = collect(cache, 'warning')
  await cache.setMany(Object.entries({ a: 'old', b: 'old' }))
  await Promise.all(['a', 'b'].map((key) => cache.getOrSet(key, () => 'new')))
  await waitOut()
  expect([cache.stats().mismatches, warnings]).toEqual([2, [{ message: expect.stringContaining('"a"') }]])
})

test.each([-0.1, 2, Number.NaN, '1%', true, null])('refuses the share %o', (audit) => {
  expect(() => testCache({ audit })).toThrow(expect.objectContaining({ code: 'INVALID_OPTION', input: 'audit' }))
})

test('a load that calls skip is no mismatch', async () => {
  const { cache, mismatches } = audited()
  await cache.set('key', 'good')
  await cache.getOrSet('key', (load) => load.skip() ?? 'fallback')
  await waitOut()
  expect([cache.stats().audits, mismatches]).toEqual([1, []])
})

test('nor is an entry that was invalidated during the second load', async () => {
  const { cache, mismatches } = audited()
  await cache.set('key', 'old')
  const load = vi.fn(() => cache.delete('key').then(() => 'new')).mockReturnValueOnce('new')
  await cache.getOrSet('key', load)
  await waitOut()
  expect([load.mock.calls.length, cache.stats().audits, mismatches]).toEqual([2, 1, []])
})

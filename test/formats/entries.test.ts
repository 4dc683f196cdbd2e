import { createSerializer, jsonSerializer } from '@freshet/core'
import { compressed, encrypted, hmacKeys } from '@freshet/core/node'
import { describe, expect, test, vi } from 'vitest'
import { eventually, heldLoader } from '#support/gates'
import { clockAt, fixture, neverLoad, readerOf, storeWith } from './support.mjs'
import { CALLS, CLASSES, IDS, LONG_TEXT, ODD_NAME, SECRETS, VALUES, WRITTEN_AT } from './v1/values.mjs'

const FIXTURES = fixture('v1/entries.json')

const open = async (name, options = {}) => readerOf({ stores: [await storeWith(FIXTURES[name])], ...options })

/** What a read makes of the entry at that time. */
async function stateOf(name, key, elapsed) {
  const cache = await open(name, { clock: clockAt(elapsed) })
  const load = vi.fn(() => 'new')
  const isFresh = await cache.has(key)
  if ((await cache.getOrSet(key, load)) === 'old') {
    // On a store in memory, a refresh has reached its loader by then.
    await new Promise((resolve) => setTimeout(resolve, 5))
    if (load.mock.calls.length === 0) return 'fresh'
    return isFresh ? 'due' : 'stale'
  }
  const failing = await open(name, { clock: clockAt(elapsed), expectedErrors: ['LOAD_FAILED'] })
  return failing.getOrSet(key, neverLoad).then(
    () => 'fallback',
    () => 'gone',
  )
}

describe('values', () => {
  test.each(Object.keys(VALUES))('%s', async (key) => {
    const cache = await open('values', { serializer: createSerializer({ classes: CLASSES }) })
    expect(await cache.getOrSet(key, neverLoad)).toStrictEqual(VALUES[key])
  })

  test('what equality does not see', async () => {
    const cache = await open('values', { serializer: createSerializer({ classes: CLASSES }) })
    const [money, cycle, error] = await cache.getMany(['money', 'cycle', 'error'])
    expect(money.cents).toBe(1250n)
    expect(cycle.self).toBe(cycle)
    expect([error.stack, error.cause, error.code]).toEqual(['RangeError: too far', 'distance', 'FAR'])
  })

  test('not found', async () => {
    expect(await (await open('values')).getOrSet('missing', neverLoad)).toBeUndefined()
  })

  test('of jsonSerializer', async () => {
    expect(await (await open('jsonSerializer', { serializer: jsonSerializer() })).get('json')).toEqual(VALUES.json)
  })

  test.each([
    ['compressed', compressed(createSerializer())],
    ['encrypted', encrypted(compressed(createSerializer()), { keys: ['ff'.repeat(32), SECRETS.values] })],
  ])('%s', async (name, serializer) => {
    expect(await (await open(name, { serializer })).getMany(['long', 'json'])).toEqual([LONG_TEXT, VALUES.json])
  })

  test('that start as a compressed one does', async () => {
    const serializer = compressed({ serialize: (bytes) => bytes, deserialize: (bytes) => Buffer.from(bytes) })
    expect(await (await open('escaped', { serializer })).get('raw')).toEqual(Buffer.of(0xfe, 1))
  })
})

describe.each([
  ['keys', {}],
  ['hashedKeys', { hashKeys: hmacKeys(SECRETS.names) }],
])('%s', (name, options) => {
  const scoped = (cache) => cache.scope('tenant:3').scope(ODD_NAME)
  const readAll = (cache) => Promise.all([cache.get(ODD_NAME), cache.get('tagged'), scoped(cache).get('report')])

  test.each([
    ['nothing', () => {}, ['odd', 'tagged', 'scoped']],
    ['a delete', (cache) => cache.delete(ODD_NAME), [undefined, 'tagged', 'scoped']],
    ['one tag', (cache) => cache.invalidateTags(ODD_NAME), ['odd', undefined, 'scoped']],
    ['another tag', (cache) => cache.invalidateTags('users'), ['odd', undefined, undefined]],
    ['the inner scope', (cache) => scoped(cache).clear(), ['odd', 'tagged', undefined]],
    ['the outer scope', (cache) => cache.scope('tenant:3').clear(), ['odd', 'tagged', undefined]],
    ['the namespace', (cache) => cache.clear(), [undefined, undefined, undefined]],
  ])('after invalidating %s', async (_what, invalidate, expected) => {
    const stores = [await storeWith(FIXTURES[name])]
    await invalidate(readerOf({ stores, ...options }))
    expect(await readAll(readerOf({ stores, ...options }))).toEqual(expected)
  })

  test('of a wrapped function', async () => {
    const find = (await open(name, options)).wrap('find:user', neverLoad)
    expect(await Promise.all(CALLS.map((call) => find(...call)))).toEqual([...CALLS.keys()])
  })

  test('of a repository', async () => {
    const users = (await open(name, options)).repository('users/all', { source: { load: neverLoad } })
    expect(await users.getMany(IDS)).toEqual([...IDS.keys()])
  })
})

test('a namespace with reserved characters', async () => {
  expect(await (await open('oddNamespace', { namespace: ODD_NAME })).get('a')).toBe('odd')
})

test('a tag invalidation removes the epoch', async () => {
  const store = await storeWith(FIXTURES.keys)
  expect(await store.read(['freshet:shop:e'])).not.toEqual([undefined])
  await readerOf({ stores: [store] }).invalidateTags('other')
  expect(await store.read(['freshet:shop:e'])).toEqual([undefined])
})

// All but `forever` have a TTL of 60 s, an earlyRefresh of 10 s, and stale windows of 20 s and, on error, 40 s.
// The tag of `first`, `second` and `third` was purged at 5 s and 8 s, between their writes. `direct` was at 5 s.
test.each([
  ['lifetimes', 'timed', { 49999: 'fresh', 50001: 'due', 59999: 'due', 60001: 'stale' }],
  ['lifetimes', 'timed', { 79999: 'stale', 80001: 'fallback', 99999: 'fallback', 100001: 'gone' }],
  ['lifetimes', 'forever', { 1000000000000: 'fresh' }],
  ['softPurge', 'direct', { 8000: 'stale', 24999: 'stale', 25001: 'fallback' }],
  ['softPurge', 'first', { 8000: 'stale', 24999: 'stale', 25001: 'fallback' }],
  ['softPurge', 'second', { 8000: 'stale', 27999: 'stale', 28001: 'fallback' }],
  ['softPurge', 'third', { 28001: 'fresh' }],
])('%s: %s is %o', async (name, key, states) => {
  for (const [elapsed, state] of Object.entries(states)) {
    expect([elapsed, await stateOf(name, key, Number(elapsed))]).toEqual([elapsed, state])
  }
})

test('the time that an entry was stored at', async () => {
  const cache = await open('softPurge', { clock: clockAt(9000) })
  expect((await cache.inspect('third')).levels).toMatchObject([{ entry: { age: 1000 } }])
})

// Both leases were taken at 1 s, and run until 3 s.
describe('a lease', () => {
  test('holds a caller back until it runs out', async () => {
    let elapsed = 2999
    const store = await storeWith(FIXTURES.leases)
    const reads = vi.spyOn(store, 'read')
    const load = vi.fn(() => 'new')
    const cache = readerOf({ stores: [store], clock: { now: () => WRITTEN_AT + elapsed } })
    const result = cache.getOrSet('loading', load, { tags: ['users'] })
    await eventually(() => expect(reads.mock.calls.length + 5 * load.mock.calls.length).toBeGreaterThan(4))
    expect(load).not.toHaveBeenCalled()
    elapsed = 3001
    expect([await result, await cache.get('loading')]).toEqual(['new', 'new'])
  })

  test('holds nobody back once its tag is invalidated', async () => {
    const cache = await open('leases', { clock: clockAt(2000), maxWait: '1h' })
    await cache.invalidateTags('users')
    expect(await cache.getOrSet('loading', () => 'new')).toBe('new')
  })

  test('carries the entry that it is replacing', async () => {
    expect(await stateOf('leases', 'refreshing', 3001)).toBe('stale')
  })

  test('leaves a vacant record, which is a miss', async () => {
    expect(await (await open('vacant')).getOrSet('released', () => 'new')).toBe('new')
  })
})

test('lists of hot keys', async () => {
  const cache = await open('notes', { trackHotKeys: 5 })
  const find = cache.wrap('findUser', neverLoad, { trackHotKeys: 5 })
  const users = cache.repository('users', { source: { load: neverLoad }, trackHotKeys: 5 })
  expect(await cache.hotKeys()).toEqual(['k2', 'k1'])
  expect(await find.hotKeys()).toEqual([[2], [1]])
  expect(await users.hotKeys()).toEqual([2, 1])
})

test("a job's turn", async () => {
  const cache = await open('notes')
  const [taken, free] = [vi.fn(), heldLoader()]
  cache.schedule('report', '1h', taken)
  cache.schedule('other', '1h', free.load)
  await free.started
  free.finish()
  expect(taken).not.toHaveBeenCalled()
})

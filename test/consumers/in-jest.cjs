// Jest runs this in a project of its own.
const { createCache, createSerializer, jsonSerializer, writeBehind } = require('@freshet/core')
const { compressed, encrypted } = require('@freshet/core/node')
const { memoryBus, memoryQueue, memoryStore } = require('@freshet/memory')

/** Without its table, a memory store holds bytes as a shared store does. */
const sharedStore = () => ({ ...memoryStore(), local: undefined })

let caches
let complaints

function cacheWith(options) {
  const cache = createCache({ stores: [memoryStore()], storeTimeout: 10_000, ...options })
  for (const name of ['error', 'warning']) cache.on(name, (event) => complaints.push(event))
  caches.push(cache)
  return cache
}

beforeEach(() => {
  caches = []
  complaints = []
})

afterEach(async () => {
  jest.useRealTimers()
  await Promise.all(caches.map((cache) => cache.close()))
  expect(complaints).toEqual([])
})

const rich = () => ({
  text: 'é漢😀\ud800',
  at: new Date(5),
  map: new Map([[1n, new Set([/a/g])]]),
  bytes: Uint8Array.of(1, 2),
  buffer: Buffer.from('abc'),
  url: new URL('https://example.com/a'),
  error: new RangeError('out'),
})

test.each([
  ['memory', () => ({})],
  ['memory over a shared store', () => ({ stores: [memoryStore(), sharedStore()], bus: memoryBus() })],
  [
    'a shared store, compressed and encrypted',
    () => ({
      stores: [sharedStore()],
      serializer: encrypted(compressed(createSerializer(), { threshold: 1 }), { keys: [Buffer.alloc(32, 1)] }),
    }),
  ],
])('values are kept and invalidated in %s', async (_name, options) => {
  const cache = cacheWith(options())
  const load = jest.fn(rich)
  const find = cache.wrap('find', load, { tags: ['all'] })
  for (let read = 0; read < 3; read++) expect(await find(Buffer.of(1), new Date(1))).toEqual(rich())
  await cache.invalidateTags(['all'])
  await find(Buffer.of(1), new Date(1))
  expect(load).toHaveBeenCalledTimes(2)
})

test('JSON keeps its characters, and an oversize value is returned', async () => {
  const cache = cacheWith({ serializer: jsonSerializer(), maxValueBytes: 100 })
  for (const text of ['é漢😀', 'x'.repeat(2e6)]) expect(await cache.getOrSet(text[0], () => [text])).toEqual([text])
})

test('write-behind and scheduled jobs run', async () => {
  const cache = cacheWith()
  const source = { load() {}, save: jest.fn() }
  const users = cache.repository('users', { source, strategy: writeBehind({ queue: memoryQueue() }) })
  await users.set(1, { name: 'Ada' })
  await users.flush()
  expect(source.save).toHaveBeenCalledTimes(1)
  await new Promise((resolve) => cache.schedule('job', '1h', resolve))
})

test('under fake timers, a Date is a value and an argument like any other', async () => {
  const cache = cacheWith()
  const load = jest.fn((at) => ({ at }))
  const find = cache.wrap('find', load, { ttl: '1m' })
  for (let read = 0; read < 3; read++) await find(new Date(5))
  jest.useFakeTimers()
  for (const time of [5, 6, 5, 6, 6]) expect((await find(new Date(time))).at.getTime()).toBe(time)
  expect(load).toHaveBeenCalledTimes(2)
  jest.advanceTimersByTime(61_000)
  await find(new Date(6))
  expect(load).toHaveBeenCalledTimes(3)
})

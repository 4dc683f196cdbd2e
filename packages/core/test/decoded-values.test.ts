// With no memory level, a read that brings the same entry as the last gets a copy of what that was decoded to.
import { deserialize, serialize } from 'node:v8'
import { createSerializer } from '@freshet/core'
import { compressed, encrypted } from '@freshet/core/node'
import { memoryStore } from '@freshet/memory'
import { expect, test, vi } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'
import { collect } from '#support/gates'

/** A cache that reads what `writer` stores. `decodesOf` counts the decodings in a read of each key. */
function readerAndWriter({ serializer = createSerializer(), ...options } = {}, above = []) {
  const store = sharedMemory()
  const decode = vi.fn(serializer.deserialize)
  const reader = testCache({
    stores: [...above, store],
    serializer: { ...serializer, deserialize: decode },
    ...options,
  })
  async function decodesOf(...keys) {
    decode.mockClear()
    for (const key of keys) expect(await reader.get(key)).toBeDefined()
    return decode.mock.calls.length
  }
  const settle = (...keys) => decodesOf(...keys, ...keys, ...keys)
  return { reader, writer: testCache({ stores: [store], serializer }), decodesOf, settle }
}

const numbered = (count) => Array.from({ length: count }, (_, index) => `key:${index}`)

test('an unchanged value is not decoded again, and each caller still gets its own', async () => {
  const { reader, writer, decodesOf } = readerAndWriter()
  await writer.set('key', { list: [{ at: new Date(5) }] })
  for (let read = 0; read < 40; read++) {
    const value = await reader.get('key')
    expect(value).toStrictEqual({ list: [{ at: new Date(5) }] })
    value.list[0].at.setTime(9)
    value.list.push('more')
  }
  expect(await decodesOf('key')).toBe(0)
})

const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }

test.each([
  ['null', null, {}],
  ['an object by large ids', { 1000000: 'a' }, {}],
  ['a value that a schema checks', { n: 1 }, { schema: anything }],
  ['a value for callers who do not need copies', { n: 1 }, { isolation: 'none' }],
  ['a compressed value', 'x'.repeat(5000), { serializer: compressed(createSerializer()) }],
])('nor is %s', async (_name, value, options) => {
  const { reader, writer, decodesOf, settle } = readerAndWriter(options)
  await writer.set('key', value)
  await settle('key')
  expect([await reader.get('key'), await decodesOf('key')]).toEqual([value, 0])
})

test('a new value shows at once, even one written in the same millisecond', async () => {
  const store = sharedMemory()
  const clock = testClock()
  const [reader, writer] = [testCache({ stores: [store], clock }), testCache({ stores: [store], clock })]
  for (let version = 10; version < 20; version++) {
    await (version % 2
      ? writer.set('key', version)
      : writer.delete('key').then(() => writer.getOrSet('key', () => version)))
    expect(await reader.getMany(['key', 'key', 'key'])).toEqual([version, version, version])
  }
})

test("an entry that is copied to another key is not taken for the first key's value", async () => {
  const store = sharedMemory()
  const cache = testCache({ stores: [store], serializer: encrypted(createSerializer(), { keys: ['ab'.repeat(32)] }) })
  const errors = collect(cache, 'error')
  await cache.set('a', 'secret')
  await cache.get('a')
  const [{ value }] = await store.read(['freshet:default:k:a'])
  await store.write([{ key: 'freshet:default:k:b', value, ttl: 60_000 }])
  expect([await cache.get('b'), errors]).toMatchObject([undefined, [{ code: 'UNREADABLE_ENTRY' }]])
})

test.each([
  ['a delete', (cache) => cache.delete('key')],
  ['its tag', (cache) => cache.invalidateTags('tag')],
  ['a clear', (cache) => cache.clear()],
])('%s in another process ends it at once', async (_name, invalidate) => {
  const { reader, writer, settle } = readerAndWriter()
  await writer.set('key', { n: 1 }, { tags: ['tag'] })
  await settle('key')
  await invalidate(writer)
  expect(await reader.get('key')).toBeUndefined()
})

test('a value that cannot be copied is decoded for each caller', async () => {
  const { reader, writer, settle } = readerAndWriter()
  await writer.set('key', new Map([['n', 1]]))
  await settle('key')
  ;(await reader.get('key')).clear()
  expect(await reader.get('key')).toEqual(new Map([['n', 1]]))
})

test('no caller gets a view of the bytes that are kept', async () => {
  const inner = sharedMemory()
  const store = { ...inner, read: async (keys) => (await inner.read(keys)).map((stored) => structuredClone(stored)) }
  const cache = testCache({ stores: [store], serializer: { serialize, deserialize } })
  await cache.set('key', Buffer.of(1))
  const values = [await cache.get('key'), await cache.get('key'), await cache.get('key')]
  values[0][0] = values[1][0] = 9
  expect(values[2][0]).toBe(1)
})

test.each([
  ['large values', 'x'.repeat(1000), createSerializer(), 64],
  ['tiny values', 1, createSerializer(), 190],
  ['values that were compressed', 'x'.repeat(3000), compressed(createSerializer()), 21],
])('no more %s are kept than fit in maxDecodedBytes', async (_name, value, serializer, most) => {
  const { writer, decodesOf, settle } = readerAndWriter({ maxDecodedBytes: 64_000, serializer })
  const keys = numbered(200)
  await writer.setMany(keys.map((key) => [key, value]))
  await settle(...keys)
  const kept = keys.length - (await decodesOf(...keys))
  expect(kept).toBeGreaterThan(most / 2)
  expect(kept).toBeLessThanOrEqual(most)
})

test.each([
  ['the names of its fields', { ['x'.repeat(5000)]: 1 }],
  ['the digits of a BigInt', 10n ** 12_000n],
  ['characters of two bytes', '漢'.repeat(2500)],
])('a value is too large to keep by %s', async (_name, value) => {
  const options = { maxDecodedBytes: 64_000, serializer: compressed(createSerializer()) }
  const { writer, decodesOf, settle } = readerAndWriter(options)
  await writer.set('key', value)
  await settle('key')
  expect(await decodesOf('key')).toBe(1)
})

test("a Date keeps the fields that a serializer of one's own gives it", async () => {
  const deserialize = () => Object.assign(new Date(5), { zone: 'CET' })
  const { reader, writer, settle } = readerAndWriter({ serializer: { serialize, deserialize } })
  await writer.set('key', 1)
  await settle('key')
  expect((await reader.get('key')).zone).toBe('CET')
})

test('a key that is read often gets into a full room, between the reads of a scan', async () => {
  const { writer, decodesOf } = readerAndWriter({ maxDecodedBytes: 64_000 })
  const keys = numbered(200)
  await writer.setMany([...keys, 'hot'].map((key) => [key, 'x'.repeat(1000)]))
  await decodesOf(...keys.slice(0, 100))
  await decodesOf(...keys.slice(100).flatMap((key) => ['hot', key]))
  expect(await decodesOf('hot')).toBe(0)
})

test('a value that keeps changing gives its room back', async () => {
  const { writer, decodesOf, settle } = readerAndWriter({ maxDecodedBytes: 64_000 })
  for (let version = 0; version < 50; version++) {
    await writer.set('key', `${version}`.padEnd(1000))
    await settle('key')
    expect(await decodesOf('key')).toBe(0)
  }
})

test.each([
  ['with maxDecodedBytes of 0', { maxDecodedBytes: 0 }, []],
  ['with maxDecodedBytes of "0"', { maxDecodedBytes: '0' }, []],
  ['of bytes that would take much of the room', { maxDecodedBytes: 16_000 }, []],
  ['of a value that would', { maxDecodedBytes: 16_000, serializer: compressed(createSerializer()) }, []],
  ['below a memory level that turns it away', { promotion: { admit: () => false } }, [memoryStore()]],
])('nothing is kept %s', async (_name, options, above) => {
  const { writer, decodesOf, settle } = readerAndWriter(options, above)
  await writer.set('key', 'x'.repeat(1000))
  await settle('key')
  expect(await decodesOf('key')).toBe(1)
})

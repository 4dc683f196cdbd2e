// With no memory level, a read that brings the same bytes as the last gets a copy of what they were decoded to.
import { createSerializer } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'

/** A cache that reads what `writer` stores. `decodesOf` counts the decodings in a read of each key. */
function readerAndWriter(options = {}, above = []) {
  const store = sharedMemory()
  const serializer = createSerializer()
  const deserialize = vi.spyOn(serializer, 'deserialize')
  const reader = testCache({ stores: [...above, store], serializer, ...options })
  async function decodesOf(...keys) {
    deserialize.mockClear()
    for (const key of keys) expect(await reader.get(key)).toBeDefined()
    return deserialize.mock.calls.length
  }
  const settle = (...keys) => decodesOf(...keys, ...keys, ...keys)
  return { reader, writer: testCache({ stores: [store] }), decodesOf, settle }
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

test('a change to any one byte, or to the length, shows at once', async () => {
  const { reader, writer, settle } = readerAndWriter()
  const text = 'a'.repeat(13)
  const changed = [...text].map((_, at) => `${text.slice(0, at)}b${text.slice(at + 1)}`)
  for (const [before, after] of [...changed.map((other) => [text, other]), [1234, 12345], [12345, 1234], [10, 11]]) {
    await writer.set('key', before)
    await settle('key')
    await writer.set('key', after)
    expect(await reader.get('key')).toBe(after)
  }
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

test('no more is kept than maxDecodedBytes, and a key that is read often gets in all the same', async () => {
  const { writer, decodesOf, settle } = readerAndWriter({ maxDecodedBytes: 32_000 })
  const keys = numbered(100)
  await writer.setMany([...keys, 'hot'].map((key) => [key, 'x'.repeat(1000)]))
  await settle(...keys)
  const kept = keys.length - (await decodesOf(...keys))
  expect(kept).toBeGreaterThan(10)
  expect(kept).toBeLessThanOrEqual(32)
  await settle(...Array(30).fill('hot'))
  expect(await decodesOf('hot')).toBe(0)
})

test('a value that keeps changing gives its room back', async () => {
  const { writer, decodesOf, settle } = readerAndWriter({ maxDecodedBytes: 32_000 })
  for (let version = 0; version < 50; version++) {
    await writer.set('key', `${version}`.padEnd(1000))
    await settle('key')
    expect(await decodesOf('key')).toBe(0)
  }
})

test.each([
  ['with maxDecodedBytes of 0', { maxDecodedBytes: 0 }, []],
  ['with maxDecodedBytes of "0"', { maxDecodedBytes: '0' }, []],
  ['of a value that would take much of the room', { maxDecodedBytes: 4000 }, []],
  ['below a memory level that turns it away', { promotion: { admit: () => false } }, [memoryStore()]],
])('nothing is kept %s', async (_name, options, above) => {
  const { writer, decodesOf, settle } = readerAndWriter(options, above)
  await writer.set('key', 'x'.repeat(1000))
  await settle('key')
  expect(await decodesOf('key')).toBe(1)
})

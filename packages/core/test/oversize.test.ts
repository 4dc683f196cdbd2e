// Encoding stops at the limit, so an oversize value reaches its callers by a copy that must equal the round trip.
import { isDeepStrictEqual } from 'node:util'
import { deflateSync, inflateSync } from 'node:zlib'
import { createSerializer, jsonSerializer } from '@freshet/core'
import { compressed, encrypted } from '@freshet/core/node'
import { stringify } from 'devalue'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { collect, times } from '#support/gates'

const LIMIT = 2 ** 20
const padding = 'x'.repeat(LIMIT)
const context = { key: 'key', warn() {} }
const roundTrip = (serializer, value) => serializer.deserialize(serializer.serialize(value, context), context)

const anyText = fc.string({ unit: fc.constantFrom(...'a1"\\<\n\u2028\u2029é漢\u007f', '\ud800', '😀') })
const anyValue = (key) =>
  fc.anything({
    key,
    values: [anyText, fc.double(), fc.integer(), fc.constantFrom(true, null, undefined), fc.date()],
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withBoxedValues: true,
  })

test("the rich format is devalue's, byte for byte", () => {
  const { serialize } = createSerializer()
  const property = fc.property(anyValue(anyText), (part) => {
    const value = [part, 1n, /a</g, new URL('https://example.com'), part]
    expect(Buffer.from(serialize(value, context)).toString()).toBe(`!${stringify(value)}`)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test.each([
  ['the default serializer', createSerializer()],
  ['jsonSerializer', jsonSerializer()],
])('with %s, any oversize value is what a hit would be', async (_name, serializer) => {
  const cache = testCache({ serializer, maxValueBytes: LIMIT })
  const key = fc.oneof(anyText, fc.constantFrom('__proto__', '$', '$$', 'toJSON'))
  const property = fc.asyncProperty(fc.oneof(anyValue(key), fc.jsonValue()), async (value) => {
    const [, got] = await cache.getOrSet('a', () => [padding, value])
    const [wanted] = roundTrip(serializer, [value])
    // In JSON too, which shows the order of the fields, and takes two invalid Dates for equal.
    const json = JSON.stringify(got)
    return json === JSON.stringify(wanted) && (isDeepStrictEqual(got, wanted) || stringify(got) === stringify(wanted))
  })
  await fc.assert(property, { seed: 2, numRuns: 1000 })
  expect(await cache.has('a')).toBe(false)
})

test.each(['copy', 'freeze'])('its callers share nothing that can change, with isolation %s', async (isolation) => {
  class Point {
    x = 1
  }
  const money = { type: class Money {}, encode: () => [1], decode: (data) => ({ data }) }
  const serializer = createSerializer({ classes: [Point, money] })
  const parts = [new Date(5), Buffer.of(1), Uint8Array.of(1), new Map([[1, {}]]), new URL('https://example.com'), /a/]
  parts.push(new Point(), new money.type(), new Error('no'), Object.assign([1], { extra: 2 }))
  const value = { padding, parts, again: [...parts] }
  value.self = value
  const cache = testCache({ serializer, isolation, maxValueBytes: LIMIT })
  const events = collect(cache, 'oversize')
  const [one, other] = await Promise.all(times(2, () => cache.getOrSet('a', () => value)))
  expect([one, other]).toStrictEqual(times(2, () => roundTrip(serializer, value)))
  expect(one.self).toBe(one)
  for (const [index, part] of one.parts.entries()) {
    expect([part === one.again[index], part === other.parts[index], part === parts[index]]).toEqual([
      true,
      false,
      false,
    ])
  }
  expect(new Set([one, other, value].flatMap(({ parts }) => [parts[1].buffer, parts[2].buffer])).size).toBe(6)
  expect(events).toEqual([{ key: 'a', bytes: expect.toSatisfy((bytes) => bytes > LIMIT) }])
})

test('holes stay holes, and what multiplies without end in JSON is shared', async () => {
  const sparse = Object.assign([1], { 4000000000: { n: 2 } })
  const [, copy] = await testCache({ maxValueBytes: LIMIT }).getOrSet('a', () => [padding, sparse])
  expect(Object.entries(copy)).toEqual(Object.entries(sparse))
  const tree = times(60, String).reduce((half) => ({ toJSON: () => [half, half] }), 'leaf')
  const json = await testCache({ maxValueBytes: LIMIT, serializer: jsonSerializer() }).getOrSet('a', () => tree)
  expect(times(60, (depth) => depth % 2).reduce((node, side) => node[side], json)).toBe('leaf')
})

test('what cannot be cached is refused past the limit too', async () => {
  const load = () => [padding, { run() {}, n: 1n }]
  await expect(testCache({ maxValueBytes: LIMIT }).getOrSet('a', load)).rejects.toMatchObject({ path: 'value[1].run' })
  const json = testCache({ maxValueBytes: LIMIT, serializer: jsonSerializer() })
  await expect(json.getOrSet('a', load)).rejects.toMatchObject({ code: 'UNSERIALIZABLE' })
})

test.each([
  ['JSON', createSerializer(), () => times(50_000, (id) => [[id / 3, true, null], [], ''])],
  ['lossy JSON', jsonSerializer(), () => times(50_000, () => ({ no: undefined, list: [undefined, [], new Date(0)] }))],
  ['rich', createSerializer(), () => times(20_000, (id) => [new Date(id), new Map([[id, {}]]), new Set(), []])],
  ['bytes', createSerializer(), () => [Buffer.alloc(LIMIT + 1), Object.create(null), new Array(2), new Array(99)]],
])('a value of exactly the limit is stored, and one byte more is not: %s', async (_name, serializer, make) => {
  const { length } = serializer.serialize(make(), context)
  for (const maxValueBytes of [length, length - 1]) {
    const cache = testCache({ serializer, maxValueBytes })
    await cache.set('a', make())
    expect([length > LIMIT, await cache.has('a')]).toEqual([true, maxValueBytes === length])
  }
})

const inner = createSerializer()
const ownWrapper = {
  ...inner,
  serialize: (value, given) => deflateSync(inner.serialize(value, given)),
  deserialize: (bytes, given) => inner.deserialize(inflateSync(bytes), given),
}

test.each([
  ['compressed', compressed(inner)],
  ['compressed and encrypted', encrypted(compressed(inner), { keys: ['ab'.repeat(32)] })],
  ["a wrapper of one's own", ownWrapper],
])('a value that compresses to within the limit is stored: %s', async (_name, serializer) => {
  const cache = testCache({ serializer, maxValueBytes: 100_000 })
  await cache.set('a', padding.repeat(3))
  expect((await cache.get('a')).length).toBe(3 * LIMIT)
})

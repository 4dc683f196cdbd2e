import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import { createCache, createSerializer } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'

function roundTrip(value, serializer = createSerializer(), warn = () => {}) {
  const context = { key: 'key', warn }
  return serializer.deserialize(serializer.serialize(value, context), context)
}

const anyText = fc.oneof(
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)) }),
  fc.constantFrom('__proto__', '$', '$$', '$__proto__', 'constructor', 'toJSON', 'then', '!', '\ufeff', '\ud800'),
)

const anyValue = fc.anything({
  key: anyText,
  values: [anyText, fc.double(), fc.boolean(), fc.constantFrom(null, undefined), fc.date({ noInvalidDate: true })],
  withBigInt: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withBoxedValues: true,
})

test('any value comes back equal, from the serializer and from each hit', async () => {
  const cache = testCache()
  const property = fc.asyncProperty(anyValue, async (value) => {
    await cache.set('a', value)
    const results = [roundTrip(value), await cache.get('a'), await cache.get('a'), await cache.get('a')]
    return results.every((result) => isDeepStrictEqual(result, value))
  })
  await fc.assert(property, { seed: 1, numRuns: 1500 })
})

/** What the caller that loaded gets, and what another process does. */
async function missAndHit(value) {
  const stores = [sharedMemory()]
  return [await testCache({ stores }).getOrSet('a', () => [value]), await testCache({ stores }).get('a')].flat()
}

test('on a shared store, any miss equals the hit', async () => {
  const property = fc.asyncProperty(fc.oneof(anyValue, fc.jsonValue()), async (value) =>
    (await missAndHit(value)).every((result) => isDeepStrictEqual(result, value)),
  )
  await fc.assert(property, { seed: 3, numRuns: 1000 })
})

test.each([
  ['a symbol key', () => ({ n: 1, [Symbol('hidden')]: {} })],
  ['a symbol key of an array', () => Object.assign([1], { [Symbol('hidden')]: {} })],
  ['a frozen object', () => Object.freeze({ list: Object.freeze([1]) })],
  ['a hole and a property', () => Object.assign(new Array(1), { extra: 1 })],
  ['a getter', (reads = 0) => Object.defineProperty({}, 'n', { get: () => ++reads, enumerable: true })],
])('so does one with %s, in all that can be seen of it', async (_name, make) => {
  const [miss, hit] = (await missAndHit(make())).map(Object.getOwnPropertyDescriptors)
  expect(miss).toStrictEqual(hit)
})

test('a hidden toJSON has its say in the miss and the hit, as in memory', async () => {
  const value = Object.defineProperty({ secret: 1 }, 'toJSON', { value: () => 'public' })
  expect([...(await missAndHit(value)), await testCache().getOrSet('a', () => value)]).toEqual(Array(3).fill('public'))
})

test('an object that a miss has twice is one object, as in the hit', async () => {
  const part = { n: 1 }
  for (const { a, b } of await missAndHit({ a: part, b: part })) expect([a === b, a === part]).toEqual([true, false])
})

test('that holds wherever the two places are among many objects, in memory too', async () => {
  for (let count = 25; count < 40; count++) {
    for (const repeated of [0, count - 1]) {
      const rows = Array.from({ length: count }, (_, id) => ({ id }))
      const [value, cache] = [{ rows, again: rows[repeated] }, testCache()]
      await cache.set('a', value)
      const inMemory = [await cache.get('a'), await cache.get('a'), await cache.get('a')]
      for (const result of [...(await missAndHit(value)), ...inMemory]) expect(result.again).toBe(result.rows[repeated])
    }
  }
})

test('any JSON comes back equal', () => {
  const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) =>
    isDeepStrictEqual(roundTrip(value), value),
  )
  fc.assert(property, { seed: 2, numRuns: 1000 })
})

test.each([
  -0,
  /a\/b/giu,
  new URL('https://example.com/a?b#c'),
  Buffer.from('pooled'),
  Buffer.alloc(0),
  new DataView(Uint8Array.of(1, 2, 3).buffer, 1),
  Uint8Array.of(1, 2).buffer,
  Object.assign([1, 2], { count: 2 }),
  Object.assign(new RangeError('out', { cause: new Error('why') }), { code: 'E_RANGE' }),
  { missing: undefined },
])('keeps %o', (value) => {
  const warn = vi.fn()
  expect(isDeepStrictEqual(roundTrip(value, undefined, warn), value)).toBe(true)
  expect(warn).not.toHaveBeenCalled()
})

test('keeps an invalid Date', () => {
  expect(roundTrip(new Date(Number.NaN)).getTime()).toBeNaN()
})

test('keeps cycles and shared references', async () => {
  const shared = { n: 1 }
  const cyclic = { map: new Map(), list: [] }
  cyclic.map.set(cyclic, cyclic.list)
  cyclic.list.push(cyclic)
  const cache = testCache()
  await cache.setMany(Object.entries({ cyclic, pair: [shared, shared] }))
  for (let hit = 0; hit < 3; hit++) {
    const [copy, pair] = await cache.getMany(['cyclic', 'pair'])
    expect([copy.map.get(copy)[0] === copy, pair[0] === pair[1]]).toEqual([true, true])
  }
})

test('stores only the bytes that a view covers', () => {
  const view = new Uint8Array(100_000).subarray(0, 4)
  expect(roundTrip(view).buffer.byteLength).toBe(4)
})

test('__proto__ is a key like any other', () => {
  const copy = roundTrip(JSON.parse('{"__proto__":{"polluted":true}}'))
  expect([Object.keys(copy), copy.polluted, {}.polluted]).toEqual([['__proto__'], undefined, undefined])
})

test('takes values of another realm without a warning', () => {
  const warn = vi.fn()
  const foreign = runInNewContext('({ list: [new Date(5), new Map([[1, 2]]), Uint8Array.of(1)] })')
  expect(roundTrip(foreign, undefined, warn)).toStrictEqual({
    list: [new Date(5), new Map([[1, 2]]), Uint8Array.of(1)],
  })
  expect(warn).not.toHaveBeenCalled()
})

test('an unregistered instance becomes plain data, with one warning for its class', () => {
  class Id {
    toJSON() {
      return 'abc'
    }
  }
  class Row {
    id = new Id()
  }
  class Rows extends Array {}
  const [serializer, warn] = [createSerializer(), vi.fn()]
  expect(roundTrip(Rows.of(new Row(), new Row()), serializer, warn)).toStrictEqual([{ id: 'abc' }, { id: 'abc' }])
  roundTrip(new Row(), serializer, warn)
  expect(warn.mock.calls.map(([message]) => message.split(' ')[1]).sort()).toEqual(['Id', 'Row', 'Rows'])
})

test('a warning goes to the console while nobody listens', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await createCache({ stores: [memoryStore()] }).set('a', new (class Row {})())
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('createSerializer'))
})

test('a registered class keeps its prototype, its cycles, or its own encoding', () => {
  class Node {
    next = this
    $ = 'dollar'
  }
  class Money {
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    get cents() {
      return this.#cents
    }
  }
  const money = { type: Money, name: 'money', encode: ({ cents }) => cents, decode: (cents) => new Money(cents) }
  const [node, free] = roundTrip([new Node(), new Money(0n)], createSerializer({ classes: [Node, money] }))
  expect([node instanceof Node, node.next === node, node.$, free.cents]).toEqual([true, true, 'dollar', 0n])
})

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1)

class Endless {
  toJSON() {
    return new Endless()
  }
}

test.each([
  [{ a: [() => {}] }, 'value.a[0]', 'function'],
  [{ 'first name': Symbol('s') }, 'value["first name"]', 'symbol'],
  [new Map([['k', Promise.resolve()]]), 'value.k', 'promise'],
  [{ weak: new WeakMap() }, 'value.weak', 'WeakMap'],
  [nested(100_000), `value${'[0]'.repeat(256)}`, '256 levels'],
  [new Endless(), 'value', '256 levels'],
])('refuses what it cannot keep, and says where (%#)', (value, path, problem) => {
  expect(() => roundTrip(value)).toThrow(expect.objectContaining({ path, message: expect.stringContaining(problem) }))
})

test('takes nesting up to the limit', () => {
  expect(roundTrip(nested(256))).toEqual(nested(256))
})

test.each([[['Date']], [[class {}]], [[Date, { type: Map, name: 'Date' }]], [[{ type: Date, encode() {} }]]])(
  'refuses a bad list of classes (%#)',
  (classes) => {
    expect(() => createSerializer({ classes })).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }))
  },
)

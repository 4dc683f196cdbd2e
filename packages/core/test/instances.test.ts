// Instances of classes, as values and as arguments.
import { createSecretKey } from 'node:crypto'
import { Readable } from 'node:stream'
import { cached, createSerializer } from '@freshet/core'
import { compressed, encrypted } from '@freshet/core/node'
import { expect, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { collect } from '#support/gates'

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

class Price extends Money {
  currency = 'EUR'
}

class Point {
  constructor(x) {
    this.x = x
  }
}

class Spot extends Point {}

const secrets = new WeakMap()
class Compiled {
  open = true
  constructor(secret) {
    secrets.set(this, secret)
  }
}

const STATE = Symbol()
class BySymbol {
  [STATE] = 1
}

const objectId = (digits, _bsontype = 'ObjectId') =>
  new (class {
    _bsontype = _bsontype
    toHexString = () => digits.padStart(24, '0')
  })()

const money = { type: Money, encode: ({ cents }) => cents, decode: (cents) => new Money(cents) }
const cacheWith = (options) => testCache({ serializer: createSerializer(options) })

test.each(
  Object.entries({
    Response: new Response('body'),
    Request: new Request('https://example.com'),
    Headers: new Headers({ a: '1' }),
    FormData: new FormData(),
    KeyObject: createSecretKey('abc', 'utf8'),
    AbortSignal: AbortSignal.abort(),
    AbortController: new AbortController(),
    'an iterator': new Map([[1, 2]]).values(),
    'a generator': (function* () {})(),
    'a plain iterable': { *[Symbol.iterator]() {} },
    'a plain async iterable': { async *[Symbol.asyncIterator]() {} },
    'a stream of Node': new Readable(),
    'an Intl object': new Intl.NumberFormat(),
    'private fields': new Money(1),
    'symbol keys': new BySymbol(),
    'a non-enumerable field': Object.defineProperty(new (class {})(), 'x', { value: 1 }),
    'a getter': new (class {
      get secret() {
        return secrets.get(this)
      }
    })(),
    'an iterable class': new (class {
      *[Symbol.iterator]() {}
    })(),
    'a private field that is called': new (class {
      #read = () => 1
      read() {
        return this.#read()
      }
    })(),
    'a TextEncoder': new TextEncoder(),
    'a FinalizationRegistry': new FinalizationRegistry(() => {}),
  }),
)('what would become an empty object is refused, as a value and as an argument: %s', async (_name, part) => {
  const cache = testCache()
  const refusal = { code: 'UNSERIALIZABLE', path: 'value.list[0]' }
  await expect(cache.getOrSet('a', () => ({ list: [part] }))).rejects.toMatchObject(refusal)
  await expect(cache.wrap('f', () => 1)({ part })).rejects.toMatchObject({ input: 'arguments[0].part' })
})

class Filter {
  constructor(fields) {
    Object.assign(this, fields)
  }
  describe() {
    return Object.keys(this).join()
  }
}

class Helped extends Filter {
  static #separator = ','
  #names() {
    return Object.keys(this)
  }
  describe() {
    return this.#names().join(Helped.#separator)
  }
}

test.each([Filter, Helped])('an empty instance that merely has methods is kept (%#)', async (Type) => {
  const cache = testCache()
  const warnings = collect(cache, 'warning')
  expect(await cache.getOrSet('a', () => ({ rows: [1], meta: new Type({}) }))).toStrictEqual({ rows: [1], meta: {} })
  expect(warnings).toHaveLength(1)

  const find = cacheWith({ classes: [Type] }).wrap('find', (filter) => filter.describe())
  expect([await find(new Type({})), await find(new Type({ a: 1 }))]).toEqual(['', 'a'])
})

test('so is one whose methods are on an object literal', async () => {
  expect(await testCache().getOrSet('a', () => Object.create({ describe() {} }))).toStrictEqual({})
})

test('a class whose state is all private must be registered with encode', async () => {
  await expect(cacheWith({ classes: [Money] }).set('a', new Money(1))).rejects.toThrow('encode and decode')
})

test("unregisteredClasses: 'refuse' refuses every instance that would lose its class", async () => {
  const cache = cacheWith({ classes: [Point], unregisteredClasses: 'refuse' })
  class Id {
    toJSON = () => 'id'
  }
  for (const part of [
    new Spot(1),
    new Id(),
    new (class Rows extends Array {})(),
    new (class Oops extends Error {})(),
  ]) {
    await expect(cache.set('a', { part })).rejects.toMatchObject({ code: 'UNSERIALIZABLE', path: 'value.part' })
  }
  const kept = [new Point(1), new Date(5), new Map(), Buffer.of(1), new TypeError('no'), Object.create(null)]
  expect(await cache.getOrSet('a', () => kept)).toStrictEqual(kept)
  expect(() => createSerializer({ unregisteredClasses: true })).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION' }),
  )
})

test('instances are the same argument exactly when their class and content are', async () => {
  const registered = createSerializer({ classes: [Point, Spot, money] })
  const cache = testCache({ serializer: encrypted(compressed(registered), { keys: ['ab'.repeat(32)] }) })
  let loads = 0
  const find = cache.wrap('find', () => loads++)
  const distinct = () => [
    ...[new Point(1), new Point('1'), new Spot(1), { x: 1 }, new Money(1), new Money(2), 1, [new Money(1)]],
    ...[objectId('a'), objectId('b'), 'a'.padStart(24, '0'), new Point(objectId('a'))],
  ]
  for (let pass = 0; pass < 2; pass++) {
    for (const [index, argument] of distinct().entries()) expect(await find(argument)).toBe(index)
  }
  expect(await find(objectId('a', 'ObjectID'))).toBe(8)
  await find.invalidate(new Money(1))
  expect(await find(new Money(1))).toBe(12)
})

test.each([new Money(1), new Price(1), new Compiled(1), new BySymbol()])(
  'an argument that hides state is refused, if its class is registered without encode (%#)',
  async (argument) => {
    const find = cacheWith({ classes: [argument.constructor] }).wrap('find', () => 1)
    await expect(find(argument)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT', input: 'arguments[0]' })
  },
)

test('an instance that changes during the call is not cached under its old key', async () => {
  const find = cacheWith({ classes: [Point] }).wrap('find', ({ x }) => x)
  const point = new Point(1)
  const first = find(point)
  point.x = 2
  await first
  expect(await find(new Point(1))).toBe(1)
})

test('a repository takes them as ids, and a decorated method as arguments', async () => {
  const cache = cacheWith({ classes: [money] })
  const load = vi.fn(({ cents }) => cents)
  const loadMany = (ids) => new Map(ids.map(({ cents }) => [new Money(cents), cents]))
  const prices = cache.repository('prices', { source: { load, loadMany } })
  expect(await prices.getMany([new Money(1), new Money(2)])).toEqual([1, 2])
  await prices.invalidate(new Money(2))
  expect([await prices.get(new Money(1)), await prices.get(new Money(2)), load.mock.calls.length]).toEqual([1, 2, 1])

  const { value: method } = cached(cache, { name: 'method' })({}, 'method', { value: load })
  expect([await method(new Money(3)), await method(new Money(3)), load.mock.calls.length]).toEqual([3, 3, 2])
})

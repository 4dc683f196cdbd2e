// Values of one shape that are read often are copied by a function written for that shape.
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { testCache } from '#support/caches'

const HITS = 24

afterEach(() => vi.unstubAllGlobals())

function objectsIn(value, found = []) {
  if (typeof value !== 'object' || value === null) return found
  found.push(value)
  for (const field of Object.values(value)) objectsIn(field, found)
  return found
}

/** Each of the values, under three keys, must be the same at its last hit as at its first, and share no object. */
async function expectOwnCopies(...values) {
  const cache = testCache()
  for (const [index, value] of [...values, ...values, ...values].entries()) {
    await cache.set(`${index}`, value)
    const hits = []
    while (hits.length < HITS) hits.push(await cache.get(`${index}`))
    expect(hits.at(-1)).toEqual(hits[0])
    expect(objectsIn(hits.at(-1)).map(Object.keys)).toEqual(objectsIn(hits[0]).map(Object.keys))
    expect(objectsIn(hits.at(-1)).map(Object.getPrototypeOf)).toEqual(objectsIn(hits[0]).map(Object.getPrototypeOf))
    const objects = hits.flatMap((hit) => objectsIn(hit))
    expect(new Set(objects).size).toBe(objects.length)
  }
  await cache.close()
}

test('any name of a field is only a name', async () => {
  const names = [
    '"',
    "'",
    '`',
    '\\',
    '\n',
    '\u2028',
    '\ud800',
    '*/',
    '"]:0,["',
    'v',
    'clone',
    '',
    '0',
    '-1',
    '__proto__',
  ]
  await expectOwnCopies(...names.map((name) => ({ z: 1, [name]: { [name]: [{ [name]: name }] } })))
})

test('values whose shapes nearly match are told apart', async () => {
  await expectOwnCopies(
    ...[null, 1, {}, [], [1], [{}], [{}, null], [null, {}], [[1], [{}]], [{ a: 1 }, { b: 1 }], new Date(5)].map(
      (a) => ({ a }),
    ),
    { a: 1, b: 2 },
    { b: 2, a: 1 },
    [{ a: 1 }],
    [{ a: 1 }, { a: 2 }, { a: -0 }],
    [{ a: 1 }, { a: {} }],
  )
})

test('a very wide value and a deep one are copied whole', async () => {
  const wide = Object.fromEntries(Array.from({ length: 800 }, (_, index) => [`field${index}`, [index]]))
  const deep = Array.from({ length: 60 }).reduce((inner) => ({ inner }), [])
  await expectOwnCopies({ wide }, deep)
})

test('where code cannot be compiled, values are copied all the same', async () => {
  const refuse = vi.fn(function forbidden() {
    throw new EvalError('Code generation from strings disallowed for this context')
  })
  vi.stubGlobal('Function', refuse)
  await expectOwnCopies({ onlyInThisTest: [{ n: 1 }] })
  expect(refuse).toHaveBeenCalledOnce()
})

test('any value is copied whole', async () => {
  const value = fc.anything({
    withDate: true,
    withBigInt: true,
    withSparseArray: true,
    withNullPrototype: true,
    maxKeys: 3,
  })
  await fc.assert(
    fc.asyncProperty(value, (field) => expectOwnCopies({ field })),
    { seed: 8, numRuns: 200 },
  )
})

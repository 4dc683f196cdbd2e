import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { setups, testCache } from '#support/caches'
import { sharedRedis } from '#support/redis'

/** Does a wrapped function take the two calls for the same? */
async function isSameCall(one, other) {
  let loads = 0
  const cached = testCache().wrap('f', () => ++loads)
  return (await cached(...one)) === (await cached(...other))
}

describe('keys derived from arguments', () => {
  // Few distinct atoms, and ones that look like syntax, so that near misses are common.
  const atom = fc.constantFrom(
    0,
    -0,
    1,
    1n,
    '1',
    '1n',
    '',
    ',',
    '"',
    '","',
    'a',
    'null',
    null,
    true,
    Number.NaN,
    '\ud800',
  )
  const { argument } = fc.letrec((tie) => ({
    argument: fc.oneof(
      { maxDepth: 2 },
      atom,
      fc.array(tie('argument'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'a":1,"b'), tie('argument'), { maxKeys: 2, noNullPrototype: true }),
      fc.constantFrom(new Date(1), new Set([1]), new Map([[1, 1]]), Buffer.from('1'), Uint8Array.of(49), /1/),
    ),
  }))

  test('are equal exactly when the arguments are', async () => {
    const calls = fc.sample(fc.array(argument, { maxLength: 2 }), { seed: 3, numRuns: 1500 })
    let index = 0
    const firstLike = testCache().wrap('f', () => index)
    for (; index < calls.length; index++) {
      expect(await firstLike(...calls[index])).toBe(calls.findIndex((call) => isDeepStrictEqual(call, calls[index])))
    }
  })

  test.each([
    [[1], ['1']],
    [[['a,b']], [['a', 'b']]],
    [[null], []],
    [[{ a: undefined }], [{}]],
    [[undefined, 1], [1]],
  ])('tell %j from %j', async (one, other) => {
    expect(await isSameCall(one, other)).toBe(false)
  })

  test('ignore property order and a trailing undefined', async () => {
    expect(await isSameCall([{ a: 1, b: { c: 2, d: 3 } }], [{ b: { d: 3, c: 2 }, a: 1 }, undefined])).toBe(true)
  })

  const cyclic = {}
  cyclic.self = cyclic
  test.each([
    [() => {}, 'arguments[0]'],
    [{ where: { [Symbol('gt')]: 1 } }, 'arguments[0].where'],
    [[new (class Secret {})()], 'arguments[0][0]'],
    [Object.assign([1], { extra: 2 }), 'arguments[0]'],
    [cyclic, 'arguments[0].self'],
    [new WeakSet(), 'arguments[0]'],
  ])('refuse what cannot be told apart (%#)', async (argument, input) => {
    const refusal = { code: 'INVALID_ARGUMENT', input, message: expect.stringContaining('"key" function') }
    await expect(testCache().wrap('f', () => 1)(argument)).rejects.toMatchObject(refusal)
  })

  test('refuse a huge argument without walking all of it', async () => {
    const huge = Array.from({ length: 100 }).reduce((half) => [half, half], 1)
    await expect(testCache().wrap('f', () => 1)(huge)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
  })
})

describe.each(setups(sharedRedis()))('on $name', ({ fleet }) => {
  test('no key collides with another, nor with a scope, a mark, a function or a namespace', async () => {
    const instance = fleet()
    const base = crypto.randomUUID()
    const parts = [
      '',
      'a',
      ':',
      '/',
      'k',
      'm',
      't',
      'e',
      'f',
      '%',
      '003a',
      '\ud800',
      '\udc00',
      '\ufffd',
      `freshet:${base}`,
    ]
    const name = fc.array(fc.constantFrom(...parts), { maxLength: 4 }).map((chosen) => chosen.join(''))
    const place = fc.tuple(fc.constantFrom('', ':k', '/a', '/'), fc.array(name, { maxLength: 2 }), name, fc.boolean())
    const spelledOut = [
      ['', [], `freshet:${base}/a:k:a`, false],
      ['', ['a'], 'a', false],
    ]
    const all = [...spelledOut, ...fc.sample(place, { seed: 4, numRuns: 1500 })]
    const places = [...new Set(all.map((one) => JSON.stringify(one)))]
    const caches = Object.fromEntries(['', ':k', '/a', '/'].map((end) => [end, instance({ namespace: base + end })]))
    const read = (text, load) => {
      const [namespace, scopes, key, isFunction] = JSON.parse(text)
      const scope = scopes.reduce((outer, inner) => outer.scope(inner), caches[namespace])
      return isFunction ? scope.wrap(key, load)() : scope.getOrSet(key, load, { tags: [key] })
    }
    expect(await Promise.all(places.map((text) => read(text, () => text)))).toEqual(places)
    expect(await Promise.all(places.map((text) => read(text, () => 'loaded again')))).toEqual(places)
  })

  test('tags that differ only in a lone surrogate stay apart', async () => {
    const cache = fleet()()
    await cache.set('a', 1, { tags: ['\ud800'] })
    await cache.invalidateTags(['\ud801', '\ufffd', '%d800'])
    expect(await cache.get('a')).toBe(1)
    await cache.invalidateTags(['\ud800'])
    expect(await cache.get('a')).toBeUndefined()
  })
})

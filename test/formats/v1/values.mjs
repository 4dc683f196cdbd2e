// What the fixtures of this folder were made of. It is as frozen as they are.

/** The time on the clock that wrote them. */
export const WRITTEN_AT = Date.UTC(2025, 0, 1)

export const SECRETS = { values: '01'.repeat(32), names: '02'.repeat(32) }

class User {
  name = 'Ada'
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

export const CLASSES = [
  User,
  { type: Money, name: 'Money', encode: (money) => money.cents, decode: (cents) => new Money(cents) },
]

const cycle = { name: 'cycle' }
cycle.self = cycle

export const VALUES = {
  json: { id: 7, name: 'Åda 🌊', roles: ['admin'], score: 1.5, active: true, manager: null },
  null: null,
  text: '!not devalue',
  primitives: [undefined, Number.NaN, -0, Number.POSITIVE_INFINITY, 2n ** 70n, '\ud800'],
  builtIns: [new Date(5), /a+/gi, new Map([[1, new Set(['a'])]]), new URL('https://example.com/a?b')],
  bytes: [Buffer.of(0, 255), Uint8Array.of(1, 2), Float64Array.of(0.5)],
  arrays: [Object.assign([], { 2: 'after holes' }), Object.assign([1], { total: 9 })],
  error: Object.assign(new RangeError('too far', { cause: 'distance' }), { code: 'FAR' }),
  fields: { $: 1, $ref: 2, ['__proto__']: 3, at: new Date(0) },
  cycle,
  user: new User(),
  money: new Money(1250n),
}

export const LONG_TEXT = 'freshet '.repeat(200)

export const ODD_NAME = 'a:b/c%d é{x}\ud800'

/** The arguments of calls to a wrapped function. Each gave its position in this list. */
export const CALLS = [
  [],
  [7],
  [0],
  ['7'],
  ['say "hi" 100%'],
  [null, undefined, true, -0, 7n],
  [{ b: [1, 'x'], a: { c: null } }],
  [new Date(5), new Map([['a', 1]]), new Set([2]), /a/g, new URL('https://example.com/')],
  [Buffer.of(1, 171), Uint8Array.of(2)],
]

/** The ids of a repository. Each gave its position in this list. */
export const IDS = [7, 'seven', { tenant: 3, id: 7 }]

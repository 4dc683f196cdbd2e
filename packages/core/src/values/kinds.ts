/** True for object literals, also those of another realm, as under Jest. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === null || prototype === Object.prototype) return true
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object'
}

/** `'Date'`, `'Map'`, `'Uint8Array'` and so on, in any realm. */
export const builtInName = (value: object): string => Object.prototype.toString.call(value).slice(8, -1)

/** What the fake timers of Jest, Vitest and sinon put in the place of `Date`. Their dates can outlive them. */
const FAKE_DATES = new Set(['ClockDate', 'MockDate'])

export function className(value: object): string {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Date.prototype) return 'Date'
  const name = prototype?.constructor?.name || 'anonymous'
  return FAKE_DATES.has(name) && builtInName(value) === 'Date' ? 'Date' : name
}

export const isIterable = (value: object): boolean => Symbol.iterator in value || Symbol.asyncIterator in value

export const bytesOf = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength)

/** One step of a path such as `value.items[2]["first name"]`. */
export function pathStep(key: string | number): string {
  if (typeof key === 'number' || /^\d+$/.test(key)) return `[${key}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

/** JavaScript lists an array's properties only along with all of its items, which past this takes too much heap. */
const MAX_LISTED_ITEMS = 2 ** 22

/** Has the array an item at each index, and no other property? */
export function isPlainList(array: readonly unknown[]): boolean {
  for (let index = 0; index < array.length; index++) if (!(index in array)) return false
  // Not `Object.keys`, which makes a string of each index.
  return array.length > MAX_LISTED_ITEMS || Object.values(array).length === array.length
}

/** V8 turns an object into a hash table, several times as large, if more fields than this are assigned to it by key. */
export const MAX_ASSIGNED_FIELDS = 16

/** An object to which these fields will be assigned. */
export const objectFor = (keys: readonly string[]): Record<string, unknown> =>
  keys.length > MAX_ASSIGNED_FIELDS && keys.length <= 128 ? Object.fromEntries(keys.map((key) => [key, null])) : {}

/** True for object literals, also those of another realm, as under Jest. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === null || prototype === Object.prototype) return true
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object'
}

/** `'Date'`, `'Map'`, `'Uint8Array'` and so on, in any realm. */
export const builtInName = (value: object): string => Object.prototype.toString.call(value).slice(8, -1)

export const className = (value: object): string => Object.getPrototypeOf(value)?.constructor?.name || 'anonymous'

export const bytesOf = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength)

/** One step of a path such as `value.items[2]["first name"]`. */
export function pathStep(key: string | number): string {
  if (typeof key === 'number' || /^\d+$/.test(key)) return `[${key}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

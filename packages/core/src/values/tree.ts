import { MAX_DEPTH } from '../limits.ts'
import { isIterable, isPlainList } from './kinds.ts'

type Fields = Record<string, unknown>

/** Is it made of plain objects, dense arrays and accepted leaves only, with no object reached twice? */
function isTree(value: unknown, isLeaf: (value: unknown) => boolean, reached: Set<object>, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return isLeaf(value)
  if (depth >= MAX_DEPTH || reached.has(value)) return false
  reached.add(value)
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Array.prototype && Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      if (!(index in value) || !isTree(value[index], isLeaf, reached, depth + 1)) return false
    }
    return isPlainList(value)
  }
  if (prototype !== Object.prototype) return isLeaf(value)
  let hasFields = false
  for (const key in value) {
    if (key === '__proto__' || !isTree((value as Fields)[key], isLeaf, reached, depth + 1)) return false
    hasFields = true
  }
  // An iterable without fields only looks like an empty object.
  return hasFields || !isIterable(value)
}

export const isJsonLeaf = (value: unknown): boolean =>
  typeof value === 'number'
    ? Number.isFinite(value) && !Object.is(value, -0)
    : typeof value === 'string' || typeof value === 'boolean' || value === null

export const isPrimitive = (value: unknown): boolean => value !== Object(value)

const isPrimitiveOrDate = (value: unknown): boolean =>
  isPrimitive(value) || (Object.getPrototypeOf(value) === Date.prototype && Object.keys(value as Date).length === 0)

/** Does it come back from JSON exactly as it is? */
export const isJson = (value: unknown): boolean => isTree(value, isJsonLeaf, new Set<object>(), 0)

/** Can {@link cloneTree} copy it? */
export function isCloneable(value: unknown): boolean {
  const reached = new Set<object>()
  return isTree(value, isPrimitiveOrDate, reached, 0) && [...reached].every(hidesNothing)
}

/** An array's `length` is the one hidden field that a copy gets too. */
const hidesNothing = (value: object): boolean =>
  Reflect.ownKeys(value).length === Object.keys(value).length + (Array.isArray(value) ? 1 : 0)

/** For an object in what {@link isCloneable}, other than an array. Fake timers can replace the `Date` of `instanceof`. */
const isDateInTree = (value: object): value is Date => Object.getPrototypeOf(value) !== Object.prototype

/** Many times faster than `structuredClone` or parsing again, for the values that {@link isCloneable} accepts. */
export function cloneTree(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) {
    const copy = value.slice()
    for (let index = 0; index < copy.length; index++) {
      if (typeof copy[index] === 'object') copy[index] = cloneTree(copy[index])
    }
    return copy
  }
  if (isDateInTree(value)) return new Date(value.getTime())
  const copy: Fields = { ...value }
  for (const key in copy) {
    const field = copy[key]
    if (typeof field === 'object') copy[key] = cloneTree(field)
  }
  return copy
}

/** Freezes all that can be frozen. False if something can still be changed: a Date, a Map, bytes, a private field. */
export function deepFreeze(root: unknown): boolean {
  let immutable = true
  const reached = new Set([root])
  for (const value of reached) {
    if (isPrimitive(value)) continue
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Object.prototype || prototype === Array.prototype || prototype === null) {
      for (const field of Object.values(Object.freeze(value) as Fields)) if (!isPrimitive(field)) reached.add(field)
    } else {
      immutable = false
    }
  }
  return immutable
}

/** A copy of what {@link cloneTree} can copy, and anything else as it is. */
export const copyIfPlain = <Value>(value: Value): Value =>
  typeof value === 'object' && isCloneable(value) ? (cloneTree(value) as Value) : value

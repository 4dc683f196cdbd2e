import { MAX_DEPTH } from '../limits.ts'
import { Reached } from './reached.ts'
import { isJsonLeaf } from './tree.ts'

/** For a value that `isJson` and has no `toJSON`, what parsing its text would give. Each field is read once. */
export function jsonCopyOf(value: unknown, reached = new Reached(), depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return isJsonLeaf(value) ? value : undefined
  if (depth >= MAX_DEPTH || 'toJSON' in value || !reached.add(value)) return undefined
  const prototype = Object.getPrototypeOf(value)
  if (Array.isArray(value)) return prototype === Array.prototype ? copyItems(value, reached, depth + 1) : undefined
  return prototype === Object.prototype ? copyFields(value, reached, depth + 1) : undefined
}

function copyItems(items: readonly unknown[], reached: Reached, depth: number): unknown[] | undefined {
  // A hole reads as `undefined`. Without holes, a surplus key is an extra property.
  if (Object.keys(items).length !== items.length) return undefined
  const copy = items.slice()
  for (let index = 0; index < copy.length; index++) {
    copy[index] = jsonCopyOf(copy[index], reached, depth)
    if (copy[index] === undefined) return undefined
  }
  return copy
}

function copyFields(fields: object, reached: Reached, depth: number): object | undefined {
  const copy: Record<PropertyKey, unknown> = { ...fields }
  for (const symbol of Object.getOwnPropertySymbols(copy)) delete copy[symbol]
  for (const key in copy) {
    const field = copy[key]
    const copied = key === '__proto__' ? undefined : jsonCopyOf(field, reached, depth)
    if (copied === undefined) return undefined
    if (copied !== field && Object.hasOwn(copy, key)) copy[key] = copied
  }
  return copy
}

import { isPrimitive } from './tree.ts'

const TWO_BYTE_CHARACTER = /[\u0100-\uffff]/
/** Below this, V8 may give an object a slot for every number up to the name of a field. */
const MAX_SPARSE_INDEX = 5000

/** Roughly the bytes of heap that a value takes which `isCloneable`. */
export function heapSizeOf(value: unknown): number {
  if (typeof value === 'string') return 24 + value.length * (TWO_BYTE_CHARACTER.test(value) ? 2 : 1)
  if (typeof value === 'bigint') return 16 + value.toString(16).length / 2
  if (isPrimitive(value)) return 16
  if (Array.isArray(value)) return value.reduce((size: number, item) => size + heapSizeOf(item), 64)
  let size = 64
  let slots = 0
  for (const [name, field] of Object.entries(value as object)) {
    size += heapSizeOf(name) + heapSizeOf(field)
    if (Number(name) < MAX_SPARSE_INDEX) slots = Math.max(slots, Number(name))
  }
  return size + 12 * slots
}

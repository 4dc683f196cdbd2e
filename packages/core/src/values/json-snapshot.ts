import { builtInName, objectFor } from './kinds.ts'
import { escapeField, type Snapshot } from './rich-format.ts'

/** JSON spells an object out each time that it is reached, which can multiply without end. Past this, it is shared. */
const MAX_SPELLED_OUT = 500_000
const WRAPPERS = new Set(['Number', 'String', 'Boolean', 'BigInt'])

function primitiveInJson(value: unknown): unknown {
  if (typeof value === 'bigint') throw new TypeError('JSON has no form for a bigint')
  // Adding zero makes 0 of -0.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : value
}

/** What `JSON.stringify` and `JSON.parse` would make of a value, without the text in between. */
export function jsonSnapshotOf(root: unknown): Snapshot {
  const open = new Set<object>()
  const done = new Map<unknown, unknown>()
  const repeated = new Set<unknown>()
  let visits = 0

  function visit(given: unknown, key: string | number): unknown {
    visits++
    if (done.has(given)) {
      repeated.add(done.get(given))
      return done.get(given)
    }
    const mayConvert = typeof given === 'bigint' || given === Object(given)
    const toJSON = mayConvert ? (given as { toJSON?: unknown }).toJSON : undefined
    const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, String(key)) : given
    if (typeof value !== 'object' || value === null) return primitiveInJson(value)
    if (WRAPPERS.has(builtInName(value))) return primitiveInJson(value.valueOf())
    if (open.has(value)) throw new TypeError('JSON has no form for a cycle')
    open.add(value)
    const copy = Array.isArray(value) ? itemsOf(value) : fieldsOf(value)
    open.delete(value)
    if (visits > MAX_SPELLED_OUT) done.set(given, copy)
    return copy
  }

  function itemsOf(items: readonly unknown[]): unknown[] {
    const copy = new Array<unknown>(items.length)
    for (let index = 0; index < copy.length; index++) copy[index] = visit(items[index], index) ?? null
    return copy
  }

  function fieldsOf(value: object): object {
    const keys = Object.keys(value)
    const fields = keys.map((key) => visit(Reflect.get(value, key), key))
    const copy = objectFor(keys.filter((_, index) => fields[index] !== undefined).map(escapeField))
    keys.forEach((key, index) => {
      if (fields[index] !== undefined) copy[escapeField(key)] = fields[index]
    })
    return copy
  }

  return { root: visit(root, ''), repeated }
}

import type { Address } from '../../entry/keys.ts'
import { isPrimitive } from '../../values/tree.ts'
import type { MemoryEntry } from './memory-entry.ts'

/** Each value takes a Map, which the table does not count. */
const MAX_VALUES = 4

/** A Map takes -0 for 0. */
const MINUS_ZERO = Symbol()
const stepOf = (value: unknown): unknown => (Object.is(value, -0) ? MINUS_ZERO : value)

/** Leads from a value to the branch for the next one, or from the last value to the address. */
type Branch = Map<unknown, Branch | Address>

/**
 * The addresses of entries in memory, by the values that each was asked for with. To build and hash an id takes three
 * times as long as the rest of a hit. A shortcut goes with its copy, so the table's bounds hold for both.
 */
export class ArgumentIndex {
  /** By the number of values. */
  readonly #roots: Branch = new Map()

  get(values: readonly unknown[]): Address | undefined {
    let found = this.#roots.get(values.length)
    for (let index = 0; found && index < values.length; index++) found = (found as Branch).get(stepOf(values[index]))
    return found as Address | undefined
  }

  add(values: readonly unknown[], address: Address, copy: MemoryEntry): void {
    // An object can change.
    if (copy.onRelease || values.length > MAX_VALUES || !values.every(isPrimitive)) return
    const path = [values.length, ...values.map(stepOf)]
    let branch = this.#roots
    for (const step of path.slice(0, -1)) {
      if (!branch.has(step)) branch.set(step, new Map())
      branch = branch.get(step) as Branch
    }
    branch.set(path.at(-1), address)
    copy.onRelease = () => prune(this.#roots, path)
  }
}

function prune(branch: Branch, [step, ...rest]: readonly unknown[]): void {
  const next = branch.get(step)
  if (next instanceof Map) prune(next, rest)
  if (!(next instanceof Map) || next.size === 0) branch.delete(step)
}

import type { Address } from '../../entry/keys.ts'
import { isPrimitive } from '../../values/tree.ts'
import type { MemoryLevel } from './memory-level.ts'

/** Each value takes a Map, which the table does not count. */
const MAX_VALUES = 4

/** A Map takes -0 for 0. */
const MINUS_ZERO = Symbol()
const stepOf = (value: unknown): unknown => (Object.is(value, -0) ? MINUS_ZERO : value)

/** Leads from a value to the branch for the next one, or from the last value to the address. */
type Branch = Map<unknown, Branch | Address>

/**
 * The addresses of entries in memory, by the arguments that each was asked for with. To build and hash an id takes
 * longer than the rest of a hit. An address goes when its entry does, so the store's bounds hold for both.
 */
export class ArgumentIndex {
  /** By the number of values. */
  readonly #roots: Branch = new Map()
  readonly #level: MemoryLevel | undefined

  constructor(level: MemoryLevel | undefined) {
    this.#level = level
  }

  get(values: readonly unknown[]): Address | undefined {
    let found = this.#roots.get(values.length)
    for (let index = 0; found && index < values.length; index++) found = (found as Branch).get(stepOf(values[index]))
    return found as Address | undefined
  }

  /** Does nothing unless the address has an entry in memory. */
  add(values: readonly unknown[], address: Address): void {
    // An object can change.
    const kept = values.length <= MAX_VALUES && values.every(isPrimitive) && this.#level?.find(address)
    if (!kept) return
    const path = [values.length, ...values.map(stepOf)]
    if (!kept.whenReleased(() => prune(this.#roots, path))) return
    let branch = this.#roots
    for (const step of path.slice(0, -1)) {
      if (!branch.has(step)) branch.set(step, new Map())
      branch = branch.get(step) as Branch
    }
    branch.set(path.at(-1), address)
  }
}

function prune(branch: Branch, [step, ...rest]: readonly unknown[]): void {
  const next = branch.get(step)
  if (next instanceof Map) prune(next, rest)
  if (!(next instanceof Map) || next.size === 0) branch.delete(step)
}

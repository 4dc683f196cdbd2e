import type { Address } from '../../entry/keys.ts'
import type { Copy } from './copy.ts'

/**
 * The addresses of entries in memory, by the string or number that each was asked for with. To build and hash an id
 * takes three times as long as the rest of a hit. A shortcut goes with its copy, so the table's bounds hold for both.
 */
export class Shortcuts {
  readonly #addresses = new Map<unknown, Address>()

  get(value: unknown): Address | undefined {
    return this.#addresses.get(value)
  }

  add(value: unknown, address: Address, copy: Copy): void {
    // An object can change, and a Map takes -0 for 0.
    if (typeof value !== 'string' && (typeof value !== 'number' || value === 0)) return
    if (copy.onRelease) return
    this.#addresses.set(value, address)
    copy.onRelease = () => this.#addresses.delete(value)
  }
}

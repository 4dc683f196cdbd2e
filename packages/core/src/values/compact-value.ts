import type { Isolation } from '../contracts/isolation.ts'
import { deepFreeze } from './tree.ts'
import { Value } from './value.ts'

/** One value that takes more heap than this would push too many others out of memory. */
export const MAX_DECODED_BYTES = 16 * 1024 * 1024

/** A value that memory keeps only as bytes, and that is decoded for each caller. */
export class CompactValue extends Value {
  readonly isFound = true
  readonly size: number
  readonly footprint: number
  readonly #bytes: Uint8Array
  readonly #decode: (bytes: Uint8Array) => unknown

  constructor(source: Value, bytes: Uint8Array, decode: (bytes: Uint8Array) => unknown) {
    super(source)
    this.size = bytes.length
    this.footprint = bytes.length
    this.#bytes = bytes
    this.#decode = decode
  }

  take(isolation: Isolation): unknown {
    const value = this.#decode(this.#bytes)
    if (isolation === 'freeze') deepFreeze(value)
    return value
  }

  toKeep(): Value {
    return this
  }
}

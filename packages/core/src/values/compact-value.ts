import type { Isolation } from '../contracts/isolation.ts'
import type { Codec } from './codec.ts'
import { deepFreeze } from './tree.ts'
import { Value } from './value.ts'

/** A value that memory keeps only as bytes, and that is decoded for each caller. */
export class CompactValue extends Value {
  readonly isFound = true
  readonly size: number
  readonly footprint: number
  readonly #bytes: Uint8Array
  readonly #codec: Codec
  readonly #key: string

  constructor(source: Value, bytes: Uint8Array, codec: Codec, key: string) {
    super(source)
    this.size = bytes.length
    this.footprint = bytes.length
    this.#bytes = bytes
    this.#codec = codec
    this.#key = key
  }

  take(isolation: Isolation): unknown {
    const value = this.#codec.decode(this.#bytes, this.#key)
    if (isolation === 'freeze') deepFreeze(value)
    return value
  }

  toKeep(): Value {
    return this
  }
}

import type { Isolation } from '../contracts/isolation.ts'
import type { Codec } from './codec.ts'
import { CompactValue, MAX_DECODED_BYTES } from './compact-value.ts'
import { type Copier, copierFor } from './copier.ts'
import { heapSizeOf } from './heap-size.ts'
import { bytesOfPacked, footprintOf, type Packed, packedFrom, unpack } from './packed.ts'
import { deepFreeze } from './tree.ts'
import { SharedValue, StorableValue, type Value } from './value.ts'

/** To find a value's copier takes as long as it saves in about this many copies. */
const WORTH_A_LOOK = 32

/** A value that was checked and copied, but not serialized. It gets bytes only when a shared store asks for them. */
export class PackedValue extends StorableValue {
  readonly #packed: Packed
  readonly #codec: Codec
  #footprint = 0
  /** Until there is one, the number of copies so far. */
  #copier: Copier | number = 0
  #bytes: Uint8Array | undefined
  #shared: unknown
  #frozen: unknown

  constructor(packed: Packed, codec: Codec) {
    super()
    this.#packed = packed
    this.#codec = codec
  }

  get isFound(): boolean {
    return true
  }

  get isPacked(): boolean {
    return true
  }

  get bytes(): Uint8Array {
    this.#bytes ??= bytesOfPacked(this.#packed)
    return this.#bytes
  }

  get size(): number {
    return this.bytes.length
  }

  get footprint(): number {
    // The frozen value is kept as well.
    this.#footprint ||=
      footprintOf(this.#packed) + (this.#codec.isolation === 'freeze' ? heapSizeOf(this.#copy(), 0) : 0)
    return this.#footprint
  }

  /** Most values are too far below the limit to be worth encoding for this. */
  override exceeds(maxBytes: number): boolean {
    return 6 * this.footprint > maxBytes && this.size > maxBytes
  }

  take(isolation: Isolation): unknown {
    if (isolation === 'copy') return this.#copy()
    if (isolation === 'freeze') return this.#frozen ?? this.#freeze()
    this.#shared ??= this.#copy()
    return this.#shared
  }

  toKeep(isShared: boolean): Value {
    const kept = isShared ? new SharedValue(this) : this.footprint > MAX_DECODED_BYTES ? this.toCompact() : this
    this.#bytes = undefined
    return kept
  }

  override toCompact(): Value {
    const { mayCompile } = this.#codec
    return new CompactValue(this, new Uint8Array(this.bytes), readerOf(mayCompile))
  }

  #copy(): unknown {
    const copier = this.#copier
    if (typeof copier === 'function') return copier(this.#packed)
    const { mayCompile } = this.#codec
    if (mayCompile && copier <= WORTH_A_LOOK)
      this.#copier = (copier === WORTH_A_LOOK && copierFor(this.#packed)) || copier + 1
    return unpack(this.#packed, mayCompile)
  }

  #freeze(): unknown {
    const value = this.#copy()
    if (deepFreeze(value)) this.#frozen = value
    return value
  }
}

const readerOf = (mayCompile: boolean) => (bytes: Uint8Array) => unpack(packedFrom(bytes), mayCompile)

import { startsWith } from '../support/bytes.ts'
import { CachedValue } from './cached-value.ts'
import type { Codec } from './codec.ts'

/** Stands for the objects around the bytes, so that tiny values still count against the bound. */
const OVERHEAD_BYTES = 300
/** One value takes at most this share of the room. */
const MAX_SHARE = 1 / 16
/** Once the room is full, one in this many gets in. A key that is read often soon does, and a scan costs little. */
const ADMIT_EVERY = 64

/**
 * The values that were lately read from a shared store. It answers no read: each one goes to the store, and if it
 * brings the very same bytes as before, it gets a copy in place of decoding them. So nothing here is ever invalidated.
 */
export class DecodedValues {
  /** Oldest first. */
  readonly #values = new Map<string, { readonly bytes: DataView; readonly value: CachedValue }>()
  readonly #codec: Codec
  readonly #maxBytes: number
  #bytes = 0
  #turnedAway = 0

  constructor(codec: Codec, maxBytes: number) {
    this.#codec = codec
    this.#maxBytes = maxBytes
  }

  /** Throws if the bytes cannot be read. */
  open(key: string, bytes: Uint8Array | undefined): CachedValue {
    return new CachedValue(bytes, this.#codec, key, bytes && this.#find(key, bytes)?.take('copy'))
  }

  #find(key: string, bytes: Uint8Array): CachedValue | undefined {
    const known = this.#values.get(key)
    if (known?.value.size === bytes.length && startsWith(known.bytes, bytes)) return known.value
    if (known) this.#forget(key, known.bytes)
    const size = sizeOf(key, bytes)
    if (!this.#makeRoom(size)) return undefined
    // A driver's bytes are often a view into a far larger buffer.
    const own = new Uint8Array(bytes)
    const value = new CachedValue(own, this.#codec, key)
    this.#values.set(key, { bytes: new DataView(own.buffer), value })
    this.#bytes += size
    return value
  }

  #makeRoom(size: number): boolean {
    if (size > this.#maxBytes * MAX_SHARE) return false
    if (this.#bytes + size <= this.#maxBytes) return true
    if (++this.#turnedAway % ADMIT_EVERY !== 0) return false
    for (const [key, { bytes }] of this.#values) {
      this.#forget(key, bytes)
      if (this.#bytes + size <= this.#maxBytes) break
    }
    return true
  }

  #forget(key: string, bytes: DataView): void {
    this.#values.delete(key)
    this.#bytes -= sizeOf(key, bytes)
  }
}

const sizeOf = (key: string, { byteLength }: ArrayBufferView): number => OVERHEAD_BYTES + key.length + byteLength

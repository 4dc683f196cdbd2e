import type { EntryRecord } from '../../entry/record.ts'
import { CachedValue } from '../../values/cached-value.ts'
import type { Codec } from '../../values/codec.ts'
import { packedFrom } from '../../values/packed.ts'
import { PackedValue } from '../../values/packed-value.ts'
import { Template } from '../../values/template.ts'
import type { StorableValue } from '../../values/value.ts'

/** Stands for the objects around the value. */
const OVERHEAD_BYTES = 300
/** One value takes at most this share of the room. */
const MAX_SHARE = 1 / 16
/**
 * Once the room is full, one in this many gets in. A key that is read often soon does, and a scan costs little. It is
 * prime, so as not to fall in step with the reads.
 */
const ADMIT_EVERY = 61

interface Decoded {
  readonly token: number
  /** Compared too, as processes that were restored from one snapshot draw the same tokens. */
  readonly storedAt: number
  /** Missing where the bytes proved to hold something too large, or that cannot be copied. */
  readonly template: Template | undefined
  readonly size: number
}

/**
 * The values that were lately read from a shared store. It answers no read: each one goes to the store, and if it
 * brings the same token as before, it gets a copy in place of decoding the bytes. So nothing here is ever invalidated.
 */
export class DecodedValues {
  /** Oldest first. */
  readonly #values = new Map<string, Decoded>()
  readonly #codec: Codec
  readonly #maxBytes: number
  #bytes = 0
  #turnedAway = 0

  constructor(codec: Codec, maxBytes: number) {
    this.#codec = codec
    this.#maxBytes = maxBytes
  }

  /** Throws if the bytes cannot be read. */
  open(key: string, record: EntryRecord): StorableValue {
    const { payload, isPacked } = this.#codec.readable(record, key)
    const template = payload && this.#maxBytes > 0 ? this.#templateOf(key, record, payload, isPacked) : undefined
    if (payload && isPacked) return new PackedValue(template?.packed ?? packedFrom(payload), this.#codec)
    return new CachedValue(payload, this.#codec, key, template)
  }

  clear(): void {
    this.#values.clear()
    this.#bytes = 0
  }

  #templateOf(key: string, record: EntryRecord, bytes: Uint8Array, isPacked: boolean): Template | undefined {
    const known = this.#values.get(key)
    if (known?.token === record.token && known.storedAt === record.lifetime.storedAt) return known.template
    if (known) this.#forget(key, known)
    return this.#admit(key, record, bytes, isPacked)
  }

  #admit(key: string, { token, lifetime }: EntryRecord, bytes: Uint8Array, isPacked: boolean): Template | undefined {
    const maxSize = this.#maxBytes * MAX_SHARE
    const bareSize = OVERHEAD_BYTES + key.length
    const isFull = this.#bytes + maxSize > this.#maxBytes
    if (bareSize + bytes.length > maxSize || (isFull && ++this.#turnedAway % ADMIT_EVERY !== 0)) return undefined
    const codec = this.#codec
    const decoded = isPacked
      ? new Template(packedFrom(bytes), codec.mayCompile)
      : Template.of(codec.decode(bytes, key), codec.mayCompile)
    // Bytes that are compressed say little of what they become.
    const wholeSize = bareSize + (decoded?.footprint ?? 0)
    const template = wholeSize <= maxSize ? decoded : undefined
    this.#keep(key, { token, storedAt: lifetime.storedAt, template, size: template ? wholeSize : bareSize })
    return template
  }

  #keep(key: string, decoded: Decoded): void {
    this.#values.set(key, decoded)
    this.#bytes += decoded.size
    for (const [oldKey, old] of this.#values) {
      if (this.#bytes <= this.#maxBytes) return
      this.#forget(oldKey, old)
    }
  }

  #forget(key: string, { size }: Decoded): void {
    this.#values.delete(key)
    this.#bytes -= size
  }
}

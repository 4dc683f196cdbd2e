import type { Settings } from '../options/cache-options.ts'
import type { Policy } from '../options/entry-options.ts'
import type { Monitor } from '../support/monitor.ts'
import { serializerFailure } from '../values/bounded-serializer.ts'
import { CachedValue } from '../values/cached-value.ts'
import type { Codec, Payload } from '../values/codec.ts'
import { packedFrom } from '../values/packed.ts'
import { PackedValue } from '../values/packed-value.ts'
import { pack } from '../values/packer.ts'
import type { StorableValue } from '../values/value.ts'
import type { SerializedEntry } from './entry.ts'
import type { Address } from './keys.ts'
import { endOf, lifetimeFrom } from './lifetime.ts'

/** What a loader or a `save` has chosen for one entry, in place of its options. */
interface Chosen {
  readonly ttl?: number | undefined
  readonly staleIfError?: number | undefined
}

/** To encode this much costs little, and lets the `oversize` event tell the exact size. */
const ALWAYS_ENCODED_BYTES = 1024 * 1024

/** Turns the values of loaders and writers into entries. */
export class EntryFactory {
  readonly #codec: Codec
  readonly #settings: Pick<Settings, 'clock' | 'maxValueBytes'>
  readonly #monitor: Monitor
  readonly #maxEncoded: number

  constructor(codec: Codec, settings: Pick<Settings, 'clock' | 'maxValueBytes'>, monitor: Monitor) {
    this.#codec = codec
    this.#settings = settings
    this.#monitor = monitor
    this.#maxEncoded = Math.max(settings.maxValueBytes, ALWAYS_ENCODED_BYTES)
  }

  /** Throws a `SerializationError`. A value that `isOversize` may have been encoded only in part. */
  encode(address: Pick<Address, 'id'>, value: unknown): StorableValue {
    try {
      // A primitive has no field names to save, and earlier releases can read what the serializer makes of it.
      const packed = this.#codec.packs && typeof value === 'object' && value !== null && pack(value, this.#maxEncoded)
      const packedValue = packed && new PackedValue(packed, this.#codec)
      // A few values take fewer bytes in the serializer's form, so that has the last word on the limit.
      return packedValue && !this.isOversize(packedValue) ? packedValue : this.serialize(address, value)
    } catch (cause) {
      throw serializerFailure(cause)
    }
  }

  /** Like `encode`, but always by the serializer. */
  serialize({ id }: Pick<Address, 'id'>, value: unknown): StorableValue {
    return CachedValue.of(value, this.#codec, id, this.#maxEncoded)
  }

  /** Throws if the bytes cannot be read. */
  decode({ id }: Pick<Address, 'id'>, stored: Payload): StorableValue {
    const codec = this.#codec
    const { payload, isPacked } = codec.readable(stored, id)
    return payload && isPacked ? new PackedValue(packedFrom(payload), codec) : new CachedValue(payload, codec, id)
  }

  isOversize(value: StorableValue): boolean {
    return value.exceeds(this.#settings.maxValueBytes)
  }

  /** Gives `undefined` for a value that is not to be kept. */
  create(
    { key, tags }: Pick<Address, 'key' | 'tags'>,
    value: StorableValue,
    policy: Readonly<Policy>,
    chosen: Chosen = {},
  ): SerializedEntry | undefined {
    if (this.isOversize(value)) {
      this.#monitor.emit('oversize', { key, bytes: value.size })
      return undefined
    }
    if (!value.isFound && policy.notFoundTtl === 0) return undefined
    const now = this.#settings.clock.now()
    const ttl = value.isFound ? (chosen.ttl ?? policy.ttl) : policy.notFoundTtl
    const lifetime = lifetimeFrom(now, ttl, policy, chosen.staleIfError)
    return endOf(lifetime) > now ? { value, lifetime, tags } : undefined
  }
}

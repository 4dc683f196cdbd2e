import type { Settings } from '../options/cache-options.ts'
import type { Policy } from '../options/entry-options.ts'
import type { Monitor } from '../support/monitor.ts'
import { CachedValue } from '../values/cached-value.ts'
import type { Codec } from '../values/codec.ts'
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

  constructor(codec: Codec, settings: Pick<Settings, 'clock' | 'maxValueBytes'>, monitor: Monitor) {
    this.#codec = codec
    this.#settings = settings
    this.#monitor = monitor
  }

  /** Throws a `SerializationError`. A value that `isOversize` may have been encoded only in part. */
  encode({ id }: Pick<Address, 'id'>, value: unknown): CachedValue {
    return CachedValue.of(value, this.#codec, id, Math.max(this.#settings.maxValueBytes, ALWAYS_ENCODED_BYTES))
  }

  /** Throws what the serializer throws. */
  decode({ id }: Pick<Address, 'id'>, bytes: Uint8Array | undefined): CachedValue {
    return new CachedValue(bytes, this.#codec, id)
  }

  isOversize({ size }: CachedValue): boolean {
    return size > this.#settings.maxValueBytes
  }

  /** Gives `undefined` for a value that is not to be kept. */
  create(
    { key, tags }: Pick<Address, 'key' | 'tags'>,
    value: CachedValue,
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

import type { Isolation } from '../contracts/isolation.ts'
import { SerializationError } from '../errors.ts'
import type { Codec } from './codec.ts'
import { Template } from './template.ts'
import { deepFreeze, isCloneable } from './tree.ts'
import { SharedValue, Value } from './value.ts'

const NOTHING = Symbol()

/** A value in its serialized form. */
export class CachedValue extends Value {
  #template: Template | undefined
  readonly isFound: boolean
  readonly size: number
  #bytes: Uint8Array | undefined
  readonly #codec: Codec
  readonly #key: string
  /** The result of proving that the bytes can be read, which the first caller gets for free. */
  #spare: unknown
  #shared: unknown = NOTHING
  #frozen: unknown = NOTHING
  #cloneable = true

  /** Throws if the bytes cannot be read. A `template` of what they hold saves reading them. */
  constructor(bytes: Uint8Array | undefined, codec: Codec, key: string, template?: Template) {
    super()
    this.isFound = bytes !== undefined
    this.size = bytes?.length ?? 0
    this.#bytes = bytes
    this.#codec = codec
    this.#key = key
    this.#template = template
    this.#spare = template ? NOTHING : this.#decode()
  }

  /** Makes the round trip at once, so that a miss gives just what a hit will. */
  static of(value: unknown, codec: Codec, key: string): CachedValue {
    try {
      return new CachedValue(value === undefined ? undefined : codec.encode(value, key), codec, key)
    } catch (cause) {
      if (cause instanceof SerializationError) throw cause
      const reason = cause instanceof Error ? `: ${cause.message}` : ''
      throw new SerializationError('value', `the serializer failed${reason}`, { cause })
    }
  }

  get bytes(): Uint8Array | undefined {
    return this.#bytes ?? (this.isFound ? this.#codec.encode(this.#copy(), this.#key) : undefined)
  }

  take(isolation: Isolation): unknown {
    if (isolation === 'copy') return this.#copy()
    if (isolation === 'freeze') return this.#frozen === NOTHING ? this.#freeze() : this.#frozen
    if (this.#shared === NOTHING) this.#shared = this.#copy()
    return this.#shared
  }

  toKeep(isShared: boolean): Value {
    if (isShared) return new SharedValue(this)
    // A driver's bytes are often a view into a far larger buffer, which a long-lived entry must not hold on to.
    if (this.#bytes && this.size < this.#bytes.buffer.byteLength) this.#bytes = new Uint8Array(this.#bytes)
    return this
  }

  #copy(): unknown {
    return this.#template ? this.#template.copy() : this.#copyWithoutTemplate()
  }

  #copyWithoutTemplate(): unknown {
    if (this.#spare !== NOTHING) {
      const spare = this.#spare
      this.#spare = NOTHING
      return spare
    }
    const value = this.#decode()
    this.#cloneable &&= isCloneable(value)
    if (!this.#cloneable) return value
    this.#template = new Template(value)
    // All later copies come from the template, so the bytes would only take up memory.
    this.#bytes = undefined
    return this.#template.copy()
  }

  #freeze(): unknown {
    const value = this.#copy()
    if (deepFreeze(value)) this.#frozen = value
    return value
  }

  #decode(): unknown {
    return this.#bytes && this.#codec.decode(this.#bytes, this.#key)
  }
}

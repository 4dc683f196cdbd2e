import type { Serializer, SerializerContext } from '../contracts/serializer.ts'
import { SerializationError } from '../errors.ts'
import type { Isolation } from '../options/cache-options.ts'
import { cloneTree, deepFreeze, isCloneable } from './tree.ts'

const NOTHING = Symbol()

/** A value in its serialized form, from which each caller takes what its isolation allows. */
export class CachedValue {
  /** False for a remembered "not found". */
  readonly isFound: boolean
  /** The length of the bytes. */
  readonly size: number
  #bytes: Uint8Array | undefined
  readonly #serializer: Serializer
  readonly #context: SerializerContext
  /** The result of proving that the bytes can be read, which the first caller gets for free. */
  #spare: unknown
  #shared: unknown = NOTHING
  #frozen: unknown = NOTHING
  #template: unknown = NOTHING
  #cloneable = true

  /** Throws if the bytes cannot be read. */
  constructor(bytes: Uint8Array | undefined, serializer: Serializer, context: SerializerContext) {
    this.isFound = bytes !== undefined
    this.size = bytes?.length ?? 0
    this.#bytes = bytes
    this.#serializer = serializer
    this.#context = context
    this.#spare = this.#decode()
  }

  /** Makes the round trip at once, so that a miss gives just what a hit will. */
  static of(value: unknown, serializer: Serializer, context: SerializerContext): CachedValue {
    try {
      const bytes = value === undefined ? undefined : serializer.serialize(value, context)
      if (value !== undefined && !ArrayBuffer.isView(bytes)) throw new TypeError('it must return a Uint8Array')
      return new CachedValue(bytes, serializer, context)
    } catch (cause) {
      if (cause instanceof SerializationError) throw cause
      const reason = cause instanceof Error ? `: ${cause.message}` : ''
      throw new SerializationError('value', `the serializer failed${reason}`, { cause })
    }
  }

  get bytes(): Uint8Array | undefined {
    return this.#bytes ?? (this.isFound ? this.#serializer.serialize(this.#template, this.#context) : undefined)
  }

  take(isolation: Isolation): unknown {
    if (isolation === 'copy') return this.#copy()
    if (isolation === 'freeze') return this.#frozen === NOTHING ? this.#freeze() : this.#frozen
    if (this.#shared === NOTHING) this.#shared = this.#copy()
    return this.#shared
  }

  /** A driver's bytes are often a view into a far larger buffer, which a long-lived entry must not hold on to. */
  compact(): void {
    if (this.#bytes && this.size < this.#bytes.buffer.byteLength) this.#bytes = new Uint8Array(this.#bytes)
  }

  #copy(): unknown {
    if (this.#template !== NOTHING) return cloneTree(this.#template)
    if (this.#spare !== NOTHING) {
      const spare = this.#spare
      this.#spare = NOTHING
      return spare
    }
    const value = this.#decode()
    this.#cloneable &&= isCloneable(value)
    if (!this.#cloneable) return value
    this.#template = value
    // All later copies come from the template, and the bytes are a third of an entry.
    this.#bytes = undefined
    return cloneTree(value)
  }

  #freeze(): unknown {
    const value = this.#copy()
    if (deepFreeze(value)) this.#frozen = value
    return value
  }

  #decode(): unknown {
    return this.#bytes && this.#serializer.deserialize(this.#bytes, this.#context)
  }
}

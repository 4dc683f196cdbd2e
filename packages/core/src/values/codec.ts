import type { Isolation } from '../contracts/isolation.ts'
import type { Serializer } from '../contracts/serializer.ts'
import { keepsTrees, Oversize, serializeWithin } from './bounded-serializer.ts'
import { packedFrom, unpack } from './packed.ts'
import { createSerializer } from './serializer.ts'

/** A value as a shared store has it. */
export interface Payload {
  /** Missing for a remembered "not found". */
  readonly payload: Uint8Array | undefined
  /** Is it a packed value, which is format 2? If not, the bytes are the serializer's. */
  readonly isPacked: boolean
}

interface CodecOptions {
  readonly isolation: Isolation
  readonly compileCopiers: boolean
}

/** A cache's serializer, with the context that it is due, and how the cache hands its values out. */
export class Codec {
  /** May values be packed in place of being serialized? Not with a serializer that compresses or encrypts, say. */
  readonly packs: boolean
  readonly isolation: Isolation
  readonly mayCompile: boolean
  readonly #serializer: Serializer
  readonly #warn: (message: string) => void

  constructor(serializer: Serializer, warn: (message: string) => void, options: CodecOptions) {
    this.packs = keepsTrees(serializer)
    this.isolation = options.isolation
    this.mayCompile = options.compileCopiers
    this.#serializer = serializer
    this.#warn = warn
  }

  encode(value: unknown, key: string): Uint8Array {
    return checked(this.#serializer.serialize(value, { key, warn: this.#warn }))
  }

  /** May give more than `maxBytes` all the same. */
  encodeWithin(value: unknown, key: string, maxBytes: number): Uint8Array | Oversize {
    const result = serializeWithin(this.#serializer, value, { key, warn: this.#warn }, maxBytes)
    return result instanceof Oversize ? result : checked(result)
  }

  decode(bytes: Uint8Array, key: string): unknown {
    return this.#serializer.deserialize(bytes, { key, warn: this.#warn })
  }

  decoderOf(key: string): (bytes: Uint8Array) => unknown {
    return (bytes) => this.decode(bytes, key)
  }

  /**
   * The payload of an entry, as this cache is to read it. One that does not pack gets a packed value in the bytes that the
   * default serializer would have stored. Its own serializer then decides: one that encrypts refuses them.
   */
  readable(stored: Payload, key: string): Payload {
    if (this.packs || !stored.isPacked || !stored.payload) return stored
    const value = unpack(packedFrom(stored.payload), this.mayCompile)
    return { payload: createSerializer().serialize(value, { key, warn: this.#warn }), isPacked: false }
  }
}

function checked(bytes: Uint8Array): Uint8Array {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('it must return a Uint8Array')
  return bytes
}

import type { Serializer } from '../contracts/serializer.ts'
import { Oversize, serializeWithin } from './bounded-serializer.ts'

/** A cache's serializer, with the context that it is due. */
export class Codec {
  readonly #serializer: Serializer
  readonly #warn: (message: string) => void

  constructor(serializer: Serializer, warn: (message: string) => void) {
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
}

function checked(bytes: Uint8Array): Uint8Array {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('it must return a Uint8Array')
  return bytes
}

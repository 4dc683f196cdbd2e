import type { Serializer } from '../contracts/serializer.ts'

/** A cache's serializer, with the context that it is due. */
export class Codec {
  readonly #serializer: Serializer
  readonly #warn: (message: string) => void

  constructor(serializer: Serializer, warn: (message: string) => void) {
    this.#serializer = serializer
    this.#warn = warn
  }

  encode(value: unknown, key: string): Uint8Array {
    const bytes = this.#serializer.serialize(value, { key, warn: this.#warn })
    if (!ArrayBuffer.isView(bytes)) throw new TypeError('it must return a Uint8Array')
    return bytes
  }

  decode(bytes: Uint8Array, key: string): unknown {
    return this.#serializer.deserialize(bytes, { key, warn: this.#warn })
  }
}

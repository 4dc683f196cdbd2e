import type { Address } from '../entry/keys.ts'
import { entryFor } from '../levels/fill.ts'
import type { Stack } from '../levels/stack.ts'
import { DEFAULT_POLICY } from '../options/entry-options.ts'
import type { Reader } from '../read/reader.ts'
import type { Writer } from '../write/writer.ts'

export interface Parts {
  readonly stack: Stack
  readonly reader: Reader
  readonly writer: Writer
}

/** An entry through which the processes tell each other something. It counts as neither hit nor miss. */
export class InternalEntry<Value> {
  readonly #parts: Parts
  readonly #address: Address

  constructor(parts: Parts, address: Address) {
    this.#parts = parts
    this.#address = address
  }

  async read(): Promise<Value | undefined> {
    const hit = await this.#parts.reader.find(this.#address, undefined)
    return hit?.entry.value.take('copy') as Value | undefined
  }

  /** Of the processes that offer a value at one time, all get the same one's back. */
  async offer(value: Value, ttl: number): Promise<Value> {
    const [warming] = this.#parts.reader.warmEach(
      [this.#address],
      { ...DEFAULT_POLICY, ttl },
      async () => [value],
      false,
    )
    return (await warming)?.value.take('copy') as Value
  }

  async write(value: Value, ttl: number): Promise<void> {
    const { stack, writer } = this.#parts
    const address = this.#address
    await writer.replace([
      { address, entry: entryFor(stack, address, stack.encode(address, value), DEFAULT_POLICY, { ttl }) },
    ])
  }
}

import type { EntryFactory } from '../entry/entry-factory.ts'
import type { Address } from '../entry/keys.ts'
import { LoaderBatch } from '../load/loader-batch.ts'
import { DEFAULT_POLICY } from '../options/entry-options.ts'
import { INTERNAL_GET, INTERNAL_OFFER } from '../read/modes.ts'
import type { Reader } from '../read/reader.ts'
import type { Writer } from '../write/writer.ts'

interface Parts {
  readonly reader: Reader
  readonly writer: Writer
  readonly entries: EntryFactory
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
    const address = this.#address
    return (await this.#parts.reader.read(INTERNAL_GET, DEFAULT_POLICY, address, () => ({ address }))) as
      | Value
      | undefined
  }

  /** Of the processes that offer a value at one time, all get the same one's back. */
  async offer(value: Value, ttl: number): Promise<Value> {
    const address = this.#address
    const details = () => ({ address, loader: new LoaderBatch(async () => [value]) })
    return (await this.#parts.reader.read(INTERNAL_OFFER, { ...DEFAULT_POLICY, ttl }, address, details)) as Value
  }

  async write(value: Value, ttl: number): Promise<void> {
    const { entries, writer } = this.#parts
    const address = this.#address
    const entry = entries.create(address, entries.encode(address, value), DEFAULT_POLICY, { ttl })
    await writer.replace([{ address, entry }])
  }
}

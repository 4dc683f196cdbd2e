import type { QueuedWrite, WriteQueue } from '../../contracts/queue.ts'
import type { StrategyContext } from '../../contracts/strategy.ts'
import { CacheError, failure } from '../../errors.ts'
import { badArgument } from '../../options/checks.ts'
import type { WriteBehindSettings } from './options.ts'
import { QueueClient } from './queue-client.ts'

/** A set, or without a value a delete. */
export interface Write<Id, Value> {
  readonly id: Id
  readonly value: Value | undefined
}

const FORMAT = 1
/** A failed call fails the user's write or read, where a store's only costs a hit. So the queue gets longer. */
const MIN_DEADLINE = 2000

/** One repository's queue, in terms of ids and values. */
export class Outbox<Id, Value> {
  /** The number of the latest write that this process queued. */
  latestOwn = 0
  /** How long the queue has for a call, once it is connected. */
  readonly deadline: number
  readonly #context: StrategyContext<Id, Value>
  readonly #maxSize: number
  readonly #client: QueueClient

  constructor(context: StrategyContext<Id, Value>, { queue, maxSize }: WriteBehindSettings) {
    this.#context = context
    this.#maxSize = maxSize
    this.deadline = Math.max(context.timeouts.store, MIN_DEADLINE)
    const opened = queue.open(context.name, { timeout: this.deadline, warn: context.warn })
    this.#client = new QueueClient(opened, this.deadline, maxSize)
  }

  /** Takes the value as it is now, whatever the caller does with it later. */
  encode({ id, value }: Write<Id, Value>): QueuedWrite {
    const key = this.#context.keyOf(id)
    const bytes = this.#context.encode(key, value === undefined ? [id] : [id, value])
    const record = new Uint8Array(1 + bytes.length)
    record[0] = FORMAT
    record.set(bytes, 1)
    if (typeof id === 'object' && this.#context.keyOf(this.decode({ key, record }).id) !== key) {
      throw badArgument('id', id, 'one that the serializer keeps as it is')
    }
    return { key, record }
  }

  decode({ key, record }: QueuedWrite): Write<Id, Value> {
    try {
      if (record[0] !== FORMAT) throw new Error(`its format is ${record[0]}, and this version knows ${FORMAT}`)
      const [id, value] = this.#context.decode(key, record.subarray(1)) as [Id, Value?]
      return { id, value }
    } catch (cause) {
      throw failure('UNREADABLE_ENTRY', `The queued write of ${key} cannot be read, and is left as it is`, cause)
    }
  }

  /** A database's messages often quote the values, so they are encrypted like those. */
  encodeReason(key: string, message: string): Uint8Array {
    return this.#context.encode(`${key}#reason`, message.slice(0, 1000))
  }

  decodeReason(key: string, reason: Uint8Array): string {
    return String(this.#context.decode(`${key}#reason`, reason))
  }

  async put(write: QueuedWrite): Promise<void> {
    const number = await this.#client.put(write)
    if (number === undefined) {
      throw new CacheError(
        'QUEUE_FULL',
        `${this.#maxSize} writes wait for the source. Try again later, or raise maxSize.`,
      )
    }
    this.latestOwn = Math.max(this.latestOwn, number)
  }

  async pendingWriteOf(id: Id): Promise<Write<Id, Value> | undefined> {
    const key = this.#context.keyOf(id)
    const record = await this.#client.read(key)
    return record && this.decode({ key, record })
  }

  /** Is this the key's pending record? False also if the queue cannot be asked. */
  async isPending(key: string, record: Uint8Array | undefined): Promise<boolean> {
    const pending = await this.#client.read(key).catch(() => undefined)
    return (
      pending !== undefined && pending.length === record?.length && pending.every((byte, at) => byte === record[at])
    )
  }

  /** Rejects with `QUEUE_FAILED`. */
  call<Result>(call: (queue: WriteQueue) => Promise<Result>): Promise<Result> {
    return this.#client.call(call)
  }

  close(): Promise<void> {
    return this.#client.close()
  }
}

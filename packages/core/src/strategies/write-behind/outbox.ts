import type { QueuedWrite, WriteQueue } from '../../contracts/queue.ts'
import type { StrategyContext } from '../../contracts/strategy.ts'
import { CacheError, failure } from '../../errors.ts'
import { Batcher } from '../../levels/transport/batcher.ts'
import { badArgument } from '../../options/checks.ts'
import { withDeadline } from '../../support/timers.ts'
import type { WriteBehindSettings } from './options.ts'

/** A set, or without a value a delete. */
export interface Write<Id, Value> {
  readonly id: Id
  readonly value: Value | undefined
}

const FORMAT = 1
/** A failed call fails the user's write or read, where a store's only costs a hit. So the queue gets longer. */
const MIN_DEADLINE = 2000

/** One repository's queue, in terms of ids and values, with a deadline on each call. */
export class Outbox<Id, Value> {
  /** The number of the latest write that this process queued. */
  latestOwn = 0
  readonly #context: StrategyContext<Id, Value>
  readonly #maxSize: number
  readonly #queue: WriteQueue
  readonly #deadline: number
  readonly #puts = this.#batched((queue, writes: QueuedWrite[]) => queue.put(writes, this.#maxSize))
  readonly #reads = this.#batched((queue, keys: string[]) => queue.read(keys))
  #closed = false

  constructor(context: StrategyContext<Id, Value>, { queue, maxSize }: WriteBehindSettings) {
    this.#context = context
    this.#maxSize = maxSize
    this.#deadline = Math.max(context.timeouts.store, MIN_DEADLINE)
    this.#queue = queue.open(context.name, { timeout: this.#deadline, warn: context.warn })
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
    const number = await this.#puts(write)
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
    const record = await this.#reads(key)
    return record && this.decode({ key, record })
  }

  /** Rejects with `QUEUE_FAILED`. */
  async call<Result>(call: (queue: WriteQueue) => Promise<Result>): Promise<Result> {
    try {
      if (this.#closed) throw new Error('it is closed')
      const late = () => new Error(`no answer in ${this.#deadline} ms`)
      return await withDeadline(() => call(this.#queue), this.#deadline, late)
    } catch (cause) {
      throw failure('QUEUE_FAILED', 'The write queue failed', cause)
    }
  }

  close(): Promise<void> {
    this.#closed = true
    return this.#queue.close()
  }

  #batched<Input, Output>(send: (queue: WriteQueue, inputs: Input[]) => Promise<Output[]>) {
    const batcher = new Batcher((inputs: Input[]) =>
      this.call((queue) => send(queue, inputs)).catch((error) => inputs.map<Output | CacheError>(() => error)),
    )
    return async (input: Input): Promise<Output> => {
      const output = await batcher.add(input)
      if (output instanceof CacheError) throw output
      return output
    }
  }
}

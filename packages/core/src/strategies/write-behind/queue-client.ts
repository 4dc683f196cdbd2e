import type { QueuedWrite, WriteQueue } from '../../contracts/queue.ts'
import { CacheError, failure } from '../../errors.ts'
import { Batcher } from '../../levels/transport/batcher.ts'
import { type CallSize, Deadlines } from '../../levels/transport/deadlines.ts'
import { nextTick } from '../../support/clock.ts'

/** It outlasts a slow handshake, and the pause in which a queue finds out whether it has gone back in time. */
const GRACE = { time: 10_000, isRenewed: true }
const SMALL: CallSize = { keys: 0, bytes: 0 }

interface Waiting<Input> {
  readonly input: Input
  readonly since: number
}

/** The calls to one queue: batched, and under a deadline. They reject with `QUEUE_FAILED`. */
export class QueueClient {
  readonly #queue: WriteQueue
  readonly #timeout: number
  readonly #maxSize: number
  readonly #deadlines: Deadlines
  /** The latest call that the queue did not answer in time. */
  #silence: { readonly at: number; readonly cause: Error } | undefined
  #closed = false

  /** Gives the write's number, or `undefined` if the queue is full. */
  readonly put = this.#batched(
    (queue, writes: QueuedWrite[]) => queue.put(writes, this.#maxSize),
    ({ key, record }) => key.length + record.length,
  )

  readonly read = this.#batched(
    (queue, keys: string[]) => queue.read(keys),
    (key) => key.length,
  )

  constructor(queue: WriteQueue, timeout: number, maxSize: number) {
    this.#queue = queue
    this.#timeout = timeout
    this.#maxSize = maxSize
    this.#deadlines = new Deadlines(timeout, () => queue.progress?.(), GRACE)
  }

  /**
   * A call that has been waiting for its turn `since` before another timed out fails with that one, unsent. Otherwise a
   * flood would wait out one deadline after another.
   */
  async call<Result>(call: (queue: WriteQueue) => Promise<Result>, size = SMALL, since = nextTick()): Promise<Result> {
    try {
      if (this.#closed) throw new Error('it is closed')
      if (this.#silence && since < this.#silence.at) throw this.#silence.cause
      return await this.#deadlines.run(() => call(this.#queue), size, this.#noteSilence)
    } catch (cause) {
      throw failure('QUEUE_FAILED', 'The write queue failed', cause)
    }
  }

  close(): Promise<void> {
    this.#closed = true
    return this.#queue.close()
  }

  readonly #noteSilence = (): Error => {
    this.#silence = { at: nextTick(), cause: new Error(`no answer in ${this.#timeout} ms`) }
    return this.#silence.cause
  }

  #batched<Input, Output>(
    send: (queue: WriteQueue, inputs: Input[]) => Promise<Output[]>,
    bytesOf: (input: Input) => number,
  ): (input: Input) => Promise<Output> {
    const sendPart = (part: Array<Waiting<Input>>, bytes: number): Promise<Array<Output | CacheError>> => {
      const inputs = part.map(({ input }) => input)
      return this.call((queue) => send(queue, inputs), { keys: part.length, bytes }, part.at(-1)?.since)
        .then((outputs) => inputs.map((_, index) => outputs[index] as Output))
        .catch((error: CacheError) => inputs.map(() => error))
    }
    const batcher = new Batcher(sendPart, { of: ({ input }) => bytesOf(input) })
    return async (input) => {
      const output = await batcher.add({ input, since: nextTick() })
      if (output instanceof CacheError) throw output
      return output
    }
  }
}

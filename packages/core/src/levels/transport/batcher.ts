import { type Deferred, deferred } from '../../support/deferred.ts'

/** Callers in the first batch when nothing is in flight. It is small, so that the store works while this process does. */
const FIRST_BATCH = 32
const MAX_BATCH = 256
/** A batch's deadline starts when it is sent, so a flood waits here and not in the store's socket. */
const MAX_IN_FLIGHT = 16

/** One call in a batch. Its `output` is there once `done` has resolved, which is one promise for the whole batch. */
export interface BatchedCall<Output> {
  output: Output
  readonly done: Promise<void>
}

class Batch<Input, Output> {
  readonly inputs: Input[] = []
  readonly calls: Array<BatchedCall<Output>> = []
  readonly done = deferred()
  callers = 0
  /** Lives and dies with the batch. A long-lived map with this much turnover would keep the garbage collector busy. */
  shared: Map<Input, BatchedCall<Output>> | undefined
}

/** Sends the calls of one turn as a few batches, in order. */
export class Batcher<Input, Output> {
  readonly #send: (inputs: Input[]) => Promise<Output[]>
  readonly #unsent: Array<Batch<Input, Output>> = []
  #inFlight = 0
  #scheduled = false
  #idle: Deferred<void> | undefined

  /** `send` must not reject. */
  constructor(send: (inputs: Input[]) => Promise<Output[]>) {
    this.#send = send
  }

  add(input: Input): Promise<Output> {
    return outputOf(this.#issue(this.#openBatch(false), input))
  }

  /**
   * Callers with equal input share one call, but only until it is sent, so that it begins after each of them. A call that
   * `follows` another of the same caller stays in that one's batch.
   */
  share(input: Input, follows: boolean): BatchedCall<Output> {
    const known = this.#unsent.at(-1)?.shared?.get(input)
    if (known) return known
    const batch = this.#openBatch(follows)
    const call = this.#issue(batch, input)
    batch.shared ??= new Map()
    batch.shared.set(input, call)
    return call
  }

  flush(): void {
    while (this.#inFlight < MAX_IN_FLIGHT) {
      const batch = this.#unsent.shift()
      if (!batch) return
      this.#inFlight++
      void this.#send(batch.inputs).then((outputs) => this.#settle(batch, outputs))
    }
  }

  /** Resolves when nothing is waiting or in flight. */
  async idle(): Promise<void> {
    this.flush()
    if (this.#inFlight === 0) return
    this.#idle ??= deferred()
    await this.#idle.promise
  }

  #issue(batch: Batch<Input, Output>, input: Input): BatchedCall<Output> {
    const call = { output: undefined as Output, done: batch.done.promise }
    batch.inputs.push(input)
    batch.calls.push(call)
    return call
  }

  #openBatch(follows: boolean): Batch<Input, Output> {
    if (!this.#scheduled) {
      this.#scheduled = true
      // Not queueMicrotask, which fake timers may hold back.
      void Promise.resolve().then(this.#flushScheduled)
    }
    let batch = this.#unsent.at(-1)
    const isFirst = this.#unsent.length + this.#inFlight === 1
    if (!batch || batch.inputs.length >= MAX_BATCH || (isFirst && !follows && batch.callers >= FIRST_BATCH)) {
      batch = new Batch()
      this.#unsent.push(batch)
    }
    if (!follows) batch.callers++
    return batch
  }

  readonly #flushScheduled = (): void => {
    this.#scheduled = false
    this.flush()
  }

  #settle({ calls, done }: Batch<Input, Output>, outputs: readonly Output[]): void {
    for (let index = 0; index < calls.length; index++)
      (calls[index] as BatchedCall<Output>).output = outputs[index] as Output
    done.resolve()
    this.#inFlight--
    if (!this.#scheduled) this.flush()
    if (this.#inFlight > 0 || this.#unsent.length > 0) return
    this.#idle?.resolve()
    this.#idle = undefined
  }
}

export const outputOf = <Output>(call: BatchedCall<Output>): Promise<Output> => call.done.then(() => call.output)

/** Resolves once all of the calls have their output. Most often they are in one batch, whose promise will do. */
export function allDone(calls: ReadonlyArray<BatchedCall<unknown>>): Promise<unknown> {
  const first = calls[0]?.done ?? RESOLVED
  return calls.every(({ done }) => done === first) ? first : Promise.all(calls.map(({ done }) => done))
}

/** A call that needs no batch. */
export const answeredCall = <Output>(output: Output): BatchedCall<Output> => ({ output, done: RESOLVED })

const RESOLVED = Promise.resolve()

/** Small enough that 64 callers keep two batches in flight, so the store and this process work side by side. */
const MIN_BATCH = 32
const MAX_BATCH = 256
/** A batch's deadline starts when it is sent, so a flood waits here and not in the store's socket. */
const MAX_IN_FLIGHT = 16

/** Sends the calls of one tick as a few batches, in order. */
export class Batcher<Input, Output> {
  readonly #send: (inputs: Input[]) => Promise<Output[]>
  readonly #inputs: Input[] = []
  readonly #callers: Array<(output: Output) => void> = []
  readonly #inFlight = new Set<Promise<void>>()
  #scheduled = false

  /** `send` must not reject. */
  constructor(send: (inputs: Input[]) => Promise<Output[]>) {
    this.#send = send
  }

  add(input: Input): Promise<Output> {
    if (!this.#scheduled) {
      this.#scheduled = true
      // Not queueMicrotask, which fake timers may hold back.
      void Promise.resolve().then(() => {
        this.#scheduled = false
        this.flush()
      })
    }
    this.#inputs.push(input)
    return new Promise((resolve) => this.#callers.push(resolve))
  }

  flush(): void {
    const waiting = this.#inputs.length
    const size = Math.min(MAX_BATCH, waiting < 1.5 * MIN_BATCH ? waiting : Math.ceil(waiting / 2))
    while (this.#inputs.length > 0 && this.#inFlight.size < MAX_IN_FLIGHT) {
      const callers = this.#callers.splice(0, size)
      const batch = this.#send(this.#inputs.splice(0, size)).then((outputs) => {
        this.#inFlight.delete(batch)
        for (let index = 0; index < callers.length; index++) callers[index]?.(outputs[index] as Output)
        if (!this.#scheduled) this.flush()
      })
      this.#inFlight.add(batch)
    }
  }

  /** Resolves when nothing is waiting or in flight. */
  async idle(): Promise<void> {
    this.flush()
    while (this.#inFlight.size > 0) await Promise.all(this.#inFlight)
  }
}

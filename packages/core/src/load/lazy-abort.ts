/** Ends a loader call early. The signal is made on demand: most loaders never look at it, and it is slow to make. */
export class LazyAbort {
  #controller: AbortController | undefined
  #reject: ((reason: unknown) => void) | undefined

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    return this.#controller.signal
  }

  /** Settles as `work` does, or at `abort`, whether or not the loader heeds its signal. */
  guard<Result>(work: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#controller?.signal.throwIfAborted()
      this.#reject = reject
      work().then(resolve, reject)
    })
  }

  /** Gives the reason back. */
  abort(reason: Error): Error {
    this.#reject?.(reason)
    this.#controller ??= new AbortController()
    this.#controller.abort(reason)
    return reason
  }
}

import { deferred } from './deferred.ts'
import { startTimer } from './timers.ts'

/** Tells any number of listeners to stop. An `AbortSignal` warns of a leak from the eleventh on. */
export class Stop {
  isStopped = false
  readonly #listeners = new Set<() => void>()

  readonly stop = (): void => {
    this.isStopped = true
    for (const listener of this.#listeners) listener()
    this.#listeners.clear()
  }

  /** Gives a function that removes the listener. */
  onStop(listener: () => void): () => void {
    if (this.isStopped) listener()
    else this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** Settles as `work` does, or with `undefined` at the stop. */
  async until<Result>(work: Result | Promise<Result>): Promise<Result | undefined> {
    const { promise, resolve, reject } = deferred<Result | undefined>()
    const removeListener = this.onStop(() => resolve(undefined))
    Promise.resolve(work).then(resolve, reject)
    return promise.finally(removeListener)
  }

  /** Resolves after `delay` milliseconds, or at the stop. */
  async sleep(delay: number): Promise<void> {
    const { promise, resolve } = deferred()
    const timer = startTimer(delay, resolve)
    await this.until(promise)
    clearTimeout(timer)
  }
}

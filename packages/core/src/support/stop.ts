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

  /** Resolves after `delay` milliseconds, or at the stop. */
  async sleep(delay: number): Promise<void> {
    let release = () => {}
    await new Promise<void>((wake) => {
      const timer = startTimer(delay, wake)
      const removeListener = this.onStop(wake)
      release = () => {
        clearTimeout(timer)
        removeListener()
      }
    })
    release()
  }
}

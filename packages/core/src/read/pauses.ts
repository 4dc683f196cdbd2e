import { type Deferred, deferred } from '../support/deferred.ts'
import { startTimer, type Timer } from '../support/timers.ts'

const MIN_PAUSE = 2
const MAX_PAUSE = 50

/** The waits between looks at another process's lease. All who wait for one key wake together, and share a read. */
export class Pauses {
  readonly #pauses = new Map<string, { end: Deferred<void>; timer: Timer }>()
  #isClosed = false

  /** The longer a caller has `waited`, the less a little more matters. */
  pause(id: string, waited: number): Promise<void> {
    if (this.#isClosed) return Promise.resolve()
    let pause = this.#pauses.get(id)
    if (!pause) {
      const timer = startTimer(Math.min(Math.max(waited / 4, MIN_PAUSE), MAX_PAUSE), () => this.#end(id))
      pause = { end: deferred(), timer }
      this.#pauses.set(id, pause)
    }
    return pause.end.promise
  }

  /** The end of the pause that is under way for the key, if any. */
  current(id: string): Promise<void> | undefined {
    return this.#pauses.get(id)?.end.promise
  }

  /** Ends all pauses, and makes no more. */
  close(): void {
    this.#isClosed = true
    for (const id of this.#pauses.keys()) this.#end(id)
  }

  #end(id: string): void {
    const pause = this.#pauses.get(id)
    this.#pauses.delete(id)
    clearTimeout(pause?.timer)
    pause?.end.resolve()
  }
}

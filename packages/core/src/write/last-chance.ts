import { beforeExit } from '../support/before-exit.ts'
import { startTimer, type Timer } from '../support/timers.ts'

/** Keeps a script that ends without `close()` alive for a while, so that its invalidations can still be replayed. */
export class LastChance {
  readonly #duration: number
  readonly #onMissed: () => void
  #stopListening: (() => void) | undefined
  #timer: Timer | undefined

  constructor(duration: number, onMissed: () => void) {
    this.#duration = duration
    this.#onMissed = onMissed
  }

  /** Call it when an invalidation was not confirmed. */
  offer(): void {
    this.#stopListening ??= beforeExit(() => {
      this.#timer = startTimer(this.#duration, () => {
        this.withdraw()
        this.#onMissed()
      })
    })
  }

  /** Call it when nothing is left to replay. */
  withdraw(): void {
    this.#stopListening?.()
    this.#stopListening = undefined
    clearTimeout(this.#timer)
  }
}

import type { Settings } from '../../options/cache-options.ts'
import { withDeadline } from '../../support/timers.ts'

export interface BreakerReports {
  timeoutError(): Error
  onFailure(cause: unknown): void
  onChange(open: boolean): void
}

/** Gives each call to one server a deadline, and stops calling a server that keeps failing. */
export class Breaker {
  readonly #settings: Settings
  readonly #reports: BreakerReports
  #failures = 0
  #failedAt = 0
  #probing = false

  constructor(settings: Settings, reports: BreakerReports) {
    this.#settings = settings
    this.#reports = reports
  }

  /** Gives `undefined` if the call failed, was late, or was not made. */
  async call<Result extends object>(work: () => Promise<Result>): Promise<Result | undefined> {
    const isProbe = this.isOpen
    if (isProbe) {
      // A clock that was set back must not prolong the cooldown.
      const rested = Math.abs(this.#settings.clock.now() - this.#failedAt)
      if (this.#probing || rested < this.#settings.breaker.cooldown) return undefined
      this.#probing = true
    }
    try {
      const result = await withDeadline(work, this.#settings.storeTimeout, this.#reports.timeoutError)
      this.#setFailures(0)
      return result
    } catch (cause) {
      this.#failedAt = this.#settings.clock.now()
      this.#reports.onFailure(cause)
      this.#setFailures(this.#failures + 1)
      return undefined
    } finally {
      if (isProbe) this.#probing = false
    }
  }

  /** Lets calls through again at once, for a last try. */
  reset(): void {
    this.#setFailures(0)
  }

  get isOpen(): boolean {
    return this.#failures >= this.#settings.breaker.failures
  }

  #setFailures(failures: number): void {
    const wasOpen = this.isOpen
    this.#failures = failures
    if (wasOpen !== this.isOpen) this.#reports.onChange(!wasOpen)
  }
}

import type { Progress } from '../../contracts/store.ts'
import type { Settings } from '../../options/cache-options.ts'
import { nextTick } from '../../support/clock.ts'
import { type CallSize, Deadlines } from './deadlines.ts'

export interface BreakerHooks {
  progress(): Progress | undefined
  timeoutError(): Error
  onFailure(cause: unknown): void
  onChange(open: boolean): void
}

/** Gives each call to one server a deadline, and stops calling a server that keeps failing. */
export class Breaker {
  readonly deadlines: Deadlines
  readonly #settings: Settings
  readonly #hooks: BreakerHooks
  #failures = 0
  #failedAt = 0
  #failedTick = 0
  #probing = false
  #mayBeBusy = false

  constructor(settings: Settings, hooks: BreakerHooks) {
    this.#settings = settings
    this.#hooks = hooks
    this.deadlines = new Deadlines(settings.storeTimeout, hooks.progress)
  }

  /** Gives `undefined` if the call failed, was late, or was not made. */
  async call<Result extends object>(work: () => Promise<Result>, size: CallSize): Promise<Result | undefined> {
    const isProbe = this.isOpen
    if (isProbe) {
      // A clock that was set back must not prolong the cooldown.
      const rested = Math.abs(this.#settings.clock.now() - this.#failedAt)
      if (this.#probing || rested < this.#settings.breaker.cooldown) return undefined
      this.#probing = true
    }
    const sentAt = nextTick()
    let isLate = false
    try {
      const result = await this.deadlines.run(work, size, () => {
        isLate = true
        return this.#hooks.timeoutError()
      })
      this.#setFailures(0)
      return result
    } catch (cause) {
      this.#hooks.onFailure(cause)
      this.#countFailure(sentAt, isLate)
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

  /** The server's failures began with a timeout. So it may be well, and only have too much to do. */
  get mayBeBusy(): boolean {
    return this.#failures > 0 && this.#mayBeBusy
  }

  #countFailure(sentAt: number, isLate: boolean): void {
    if (this.#failures === 0) this.#mayBeBusy = isLate
    this.#failedAt = this.#settings.clock.now()
    // A connection that breaks fails all calls that were on it. That is one failure, and the next call may well succeed.
    if (!isLate && sentAt < this.#failedTick) return
    this.#failedTick = nextTick()
    this.#setFailures(this.#failures + 1)
  }

  #setFailures(failures: number): void {
    const wasOpen = this.isOpen
    this.#failures = failures
    if (wasOpen !== this.isOpen) this.#hooks.onChange(!wasOpen)
  }
}

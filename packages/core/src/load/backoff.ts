import type { Clock } from '../support/clock.ts'
import { RecentMap } from '../support/recent-map.ts'

const FIRST_PAUSE = 100
const MAX_PAUSE = 5000
const REMEMBERED_KEYS = 10_000

/** The keys whose loads keep failing. While an old value can be served, their source is given a rest between tries. */
export class Backoff {
  readonly #clock: Clock
  readonly #failures = new RecentMap<{ readonly count: number; readonly at: number }>(REMEMBERED_KEYS)

  constructor(clock: Clock) {
    this.#clock = clock
  }

  /** One failure may be bad luck, and is tried again at once. From the second in a row, the pause doubles. */
  isResting(id: string): boolean {
    const failures = this.#failures.get(id)
    if (!failures || failures.count < 2) return false
    // A clock that was set back must not prolong the pause.
    return Math.abs(this.#clock.now() - failures.at) < Math.min(FIRST_PAUSE * 2 ** (failures.count - 2), MAX_PAUSE)
  }

  failed(id: string): void {
    this.#failures.set(id, { count: (this.#failures.get(id)?.count ?? 0) + 1, at: this.#clock.now() })
  }

  succeeded(id: string): void {
    if (this.#failures.get(id)) this.#failures.set(id, { count: 0, at: 0 })
  }
}

import { randomId } from '../entry/token.ts'
import { failure } from '../errors.ts'
import type { Clock } from '../support/clock.ts'
import type { Monitor } from '../support/monitor.ts'
import { startBackgroundTimer, type Timer } from '../support/timers.ts'
import type { InternalEntry } from './internal-entry.ts'

/** Who has the current run, and when the next is due. */
export interface Turn {
  readonly runner: string
  readonly nextAt: number
}

export type Job = (signal: AbortSignal) => unknown

/** Runs a job on an interval, each time in the one process whose offer for the turn was stored. */
export class Schedule {
  readonly #clock: Clock
  readonly #monitor: Monitor
  readonly #turn: InternalEntry<Turn>
  readonly #name: string
  readonly #interval: number
  readonly #job: Job
  readonly #stopped = new AbortController()
  #timer: Timer | undefined

  constructor(clock: Clock, monitor: Monitor, turn: InternalEntry<Turn>, name: string, interval: number, job: Job) {
    this.#clock = clock
    this.#monitor = monitor
    this.#turn = turn
    this.#name = name
    this.#interval = interval
    this.#job = job
    void this.#contend()
  }

  stop(): void {
    this.#stopped.abort()
    clearTimeout(this.#timer)
  }

  async #contend(): Promise<void> {
    const offered = { runner: randomId(), nextAt: this.#clock.now() + this.#interval }
    let turn: Turn = offered
    try {
      turn = await this.#turn.offer(offered, this.#interval)
      if (turn.runner === offered.runner && !this.#stopped.signal.aborted) {
        this.#holdOn(turn)
        await this.#job(this.#stopped.signal)
      }
    } catch (cause) {
      if (!this.#stopped.signal.aborted)
        this.#monitor.error(failure('CALLBACK_FAILED', `The job "${this.#name}" failed`, cause))
    }
    clearTimeout(this.#timer)
    const left = turn.nextAt - this.#clock.now()
    this.#after(Math.min(this.#interval, Math.max(left, this.#interval / 100)), () => this.#contend())
  }

  /** Prolongs the turn of a run that outlasts the interval, so that no other process starts one beside it. */
  #holdOn({ runner, nextAt: until }: Turn): void {
    const clock = this.#clock
    const margin = this.#interval / 4
    this.#after(until - margin - clock.now(), () => {
      const nextAt = clock.now() + 2 * margin
      this.#holdOn({ runner, nextAt })
      return this.#turn.write({ runner, nextAt }, 2 * margin)
    })
  }

  #after(delay: number, run: () => Promise<void>): void {
    if (!this.#stopped.signal.aborted)
      this.#timer = startBackgroundTimer(Math.max(delay, 1), () => run().catch(() => {}))
  }
}

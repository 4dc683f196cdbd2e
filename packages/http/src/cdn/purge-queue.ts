import { CacheError } from '@freshet/core'
import { failure } from '@freshet/core/adapter'
import { PurgeSet } from './purge-set.ts'
import type { Cdn } from './types.ts'
import { startTimer, type Timer, untilAborted } from './waits.ts'

export interface QueueSettings {
  interval: number
  maxTags: number
  repeatAfter: number | false
  maxAttempts: number
  closeTimeout: number
  report(error: CacheError): void
}

const backoffAfter = (failures: number): number => Math.min(1000 * 2 ** (failures - 1), 60_000)

/** Sends purges in rounds, one at a time. Its timers keep the process alive, as a purge that is lost stays lost. */
export class PurgeQueue {
  readonly #cdn: Cdn
  readonly #settings: QueueSettings
  readonly #ending = new AbortController()
  /** Purges that the CDN has accepted once, by the timer of their repeat. */
  readonly #resting = new Map<Timer, PurgeSet>()
  /** Purges that it has not accepted yet. */
  #fresh: PurgeSet
  /** Repeats that are due. */
  #due: PurgeSet
  #timer: Timer | undefined
  #running: Promise<boolean> | undefined
  #following: Promise<boolean> | undefined
  #failures = 0
  #isClosed = false

  constructor(cdn: Cdn, settings: QueueSettings) {
    this.#cdn = cdn
    this.#settings = settings
    this.#fresh = this.#newSet()
    this.#due = this.#newSet()
  }

  addTags(tags: readonly string[], soft: boolean): void {
    for (const tag of tags) this.#fresh.addTag(tag, soft)
    this.#schedule(this.#settings.interval)
  }

  addEverything(): void {
    this.#fresh.addEverything()
    this.#schedule(this.#settings.interval)
  }

  /** Resolves to whether the CDN has accepted all that was added before the call. Never rejects. */
  flush(): Promise<boolean> {
    if (this.#running) {
      // That round began earlier, so it may lack what the caller has added.
      this.#following ??= this.#running.then(() => {
        this.#following = undefined
        return this.flush()
      })
      return this.#following
    }
    this.#stopTimer()
    if (this.#isEmpty) return Promise.resolve(true)
    if (this.#ending.signal.aborted) return Promise.resolve(false)
    this.#running = this.#sendRound().then((isAccepted) => {
      this.#running = undefined
      this.#failures = isAccepted ? 0 : this.#failures + 1
      if (isAccepted) this.#schedule(this.#settings.interval)
      // Past the last attempt the purges stay, and leave with the next invalidation or flush.
      else if (this.#failures < this.#settings.maxAttempts) this.#schedule(backoffAfter(this.#failures))
      return isAccepted
    })
    return this.#running
  }

  async close(): Promise<boolean> {
    this.#isClosed = true
    this.#stopTimer()
    for (const [timer, purges] of this.#resting) {
      clearTimeout(timer)
      this.#due.add(purges)
    }
    this.#resting.clear()
    const end = () => this.#ending.abort(new Error('the attachment was closed first'))
    const deadline = startTimer(this.#settings.closeTimeout, end)
    const isAccepted = await this.flush()
    clearTimeout(deadline)
    end()
    return isAccepted
  }

  get #isEmpty(): boolean {
    return this.#fresh.isEmpty && this.#due.isEmpty
  }

  #newSet(): PurgeSet {
    return new PurgeSet(this.#settings.maxTags)
  }

  #stopTimer(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  #schedule(delay: number): void {
    if (this.#isClosed || this.#running || this.#isEmpty) return
    this.#timer ??= startTimer(delay, () => void this.flush())
  }

  async #sendRound(): Promise<boolean> {
    const fresh = this.#fresh
    const due = this.#due
    this.#fresh = this.#newSet()
    this.#due = this.#newSet()
    const { signal } = this.#ending
    try {
      // Each is within the limit. Repeats alone must not tip a round over it, into a purge of everything.
      await untilAborted(new PurgeSet(Infinity).add(fresh).add(due).sendTo(this.#cdn, signal), signal)
      this.#repeatLater(fresh)
      return true
    } catch (error) {
      this.#fresh.add(fresh)
      this.#due.add(due)
      const isOurs = error instanceof CacheError && error.code === 'PURGE_FAILED'
      this.#settings.report(isOurs ? error : failure('PURGE_FAILED', 'Purging the CDN failed', error))
      return false
    }
  }

  // An old page may have been on its way to the CDN as the purge arrived, or come from another process's memory.
  #repeatLater(purges: PurgeSet): void {
    const { repeatAfter, interval } = this.#settings
    if (repeatAfter === false || purges.isEmpty || this.#isClosed) return
    const timer = startTimer(repeatAfter, () => {
      this.#resting.delete(timer)
      this.#due.add(purges)
      this.#schedule(interval)
    })
    this.#resting.set(timer, purges)
  }
}

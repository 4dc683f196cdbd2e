import type { InvalidationTarget } from '../levels/transport/invalidation-target.ts'
import { chunksOf } from '../support/chunks.ts'
import { nextTick } from '../support/clock.ts'
import { startBackgroundTimer, type Timer } from '../support/timers.ts'
import type { LastChance } from './last-chance.ts'

const REPLAY_INTERVAL = 200

/**
 * Takes invalidations to the shared stores and the bus, and replays those that were not confirmed. It goes from the
 * authority upwards, and an id stays unconfirmed in a target for as long as it is in one below. Otherwise:
 *
 * 1. An invalidation deletes the key in an upper level.
 * 2. A reader finds the old value in the authority, and promotes it into that level.
 * 3. The invalidation deletes the key in the authority, and the upper level goes on serving the old value.
 */
export class Replayer {
  readonly #targets: readonly InvalidationTarget[]
  readonly #namespaceMark: string
  readonly #lastChance: LastChance
  #timer: Timer | undefined
  #replaying: Promise<void> | undefined
  #clears = 0
  #closed = false

  /** `targets` starts with the authority and ends with the bus. */
  constructor(targets: readonly InvalidationTarget[], namespaceMark: string, lastChance: LastChance) {
    this.#targets = targets
    this.#namespaceMark = namespaceMark
    this.#lastChance = lastChance
  }

  get unconfirmed(): number {
    return Math.max(0, ...this.#targets.map((target) => target.backlog.size))
  }

  /**
   * `unconfirmed` has the ids that a target below did not confirm, which are then replayed here too. Those that this one
   * does not confirm are added to it. A soft purge that failed is replayed as a removal.
   */
  async deliver(
    target: InvalidationTarget,
    ids: readonly string[],
    soft: boolean,
    unconfirmed: Set<string>,
  ): Promise<void> {
    for (const chunk of chunksOf(ids)) {
      const keys = chunk.flatMap((id) => target.keysOf(id))
      await this.#send(target, keys, soft ? 'expire' : 'remove', unconfirmed)
    }
    if (unconfirmed.size > 0) this.#begin()
  }

  /** Queues a clear of the namespace for `first` and all above it. */
  clearFrom(first: InvalidationTarget): void {
    this.#clears++
    for (const target of this.#targets.slice(this.#targets.indexOf(first))) target.backlog.addClear()
    this.#begin()
  }

  /** Makes a last try, whatever the breakers say. */
  async close(): Promise<void> {
    this.#closed = true
    clearTimeout(this.#timer)
    this.#lastChance.withdraw()
    await this.#replaying
    // A try that reconnects may find a rollback, and so a clear that needs another.
    for (let clears = -1; clears !== this.#clears && this.unconfirmed > 0; ) {
      clears = this.#clears
      for (const target of this.#targets) target.retryNow()
      await this.#replay()
    }
  }

  /** True if the target confirmed any of the keys. */
  async #send(
    target: InvalidationTarget,
    keys: readonly string[],
    how: 'remove' | 'expire' | 'replay',
    unconfirmed: Set<string>,
  ): Promise<boolean> {
    const sentAt = nextTick()
    const confirmed = await (how === 'expire' ? target.expire(keys) : target.remove(keys, how === 'replay'))
    const isDone = keys.map((key, index) => confirmed[index] && !unconfirmed.has(target.idOf(key)))
    keys.forEach((key, index) => {
      if (!isDone[index]) {
        target.backlog.add(key)
        unconfirmed.add(target.idOf(key))
      } else if (how !== 'expire') {
        target.backlog.settle(key, sentAt)
      }
    })
    return confirmed.includes(true)
  }

  #begin(): void {
    if (this.#closed) return
    this.#lastChance.offer()
    this.#schedule()
  }

  #schedule(): void {
    if (this.#closed || this.#timer !== undefined) return
    this.#timer = startBackgroundTimer(REPLAY_INTERVAL, () => {
      this.#replaying = this.#replay().then(() => {
        this.#timer = undefined
        if (this.unconfirmed > 0) this.#schedule()
        else this.#lastChance.withdraw()
      })
    })
  }

  async #replay(): Promise<void> {
    for (const [index, target] of this.#targets.entries()) {
      const below = this.#targets.slice(0, index)
      for (const chunk of chunksOf(target.backlog.keys())) {
        const keys = this.#readyOf(chunk, target, below)
        // If none got through, the target is still down, and the rest of a long backlog can wait.
        if (keys.length > 0 && !(await this.#send(target, keys, 'replay', new Set()))) break
      }
    }
  }

  /**
   * The keys whose ids are confirmed below. A backlog that overflows replaces its ids by a clear of the namespace. So to
   * keep the order, nothing is replayed above a clear that waits, and a clear is not replayed above any id that waits.
   */
  #readyOf(keys: readonly string[], target: InvalidationTarget, below: readonly InvalidationTarget[]): string[] {
    const waitsBelow = (id: string) => below.some((lower) => lower.keysOf(id).some((key) => lower.backlog.has(key)))
    if (waitsBelow(this.#namespaceMark)) return []
    const isReady = (id: string) =>
      id === this.#namespaceMark ? below.every(({ backlog }) => backlog.size === 0) : !waitsBelow(id)
    return keys.filter((key) => target.backlog.has(key) && isReady(target.idOf(key)))
  }
}

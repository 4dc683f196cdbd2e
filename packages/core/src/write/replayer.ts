import type { InvalidationTarget } from '../levels/transport/invalidation-target.ts'
import { nextTick } from '../support/clock.ts'
import { startBackgroundTimer, type Timer } from '../support/timers.ts'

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
  #timer: Timer | undefined
  #replaying: Promise<void> | undefined
  #clears = 0
  #closed = false

  /** `targets` starts with the authority and ends with the bus. */
  constructor(targets: readonly InvalidationTarget[], namespaceMark: string) {
    this.#targets = targets
    this.#namespaceMark = namespaceMark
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
    await this.#send(
      target,
      ids.flatMap((id) => target.keysOf(id)),
      soft ? 'expire' : 'remove',
      unconfirmed,
    )
  }

  /** Queues a clear of the namespace for `first` and all above it. */
  clearFrom(first: InvalidationTarget): void {
    this.#clears++
    for (const target of this.#targets.slice(this.#targets.indexOf(first))) target.backlog.addClear()
    this.#schedule()
  }

  /** Makes a last try, whatever the breakers say. */
  async close(): Promise<void> {
    this.#closed = true
    clearTimeout(this.#timer)
    await this.#replaying
    // A try that reconnects may find a rollback, and so a clear that needs another.
    for (let clears = -1; clears !== this.#clears && this.unconfirmed > 0; ) {
      clears = this.#clears
      for (const target of this.#targets) target.retryNow()
      await this.#replay()
    }
  }

  async #send(
    target: InvalidationTarget,
    keys: readonly string[],
    how: 'remove' | 'expire' | 'replay',
    unconfirmed: Set<string>,
  ): Promise<void> {
    const sentAt = nextTick()
    const confirmed = await (how === 'expire' ? target.expire(keys) : target.remove(keys, how === 'replay'))
    const unconfirmedBelow = new Set(unconfirmed)
    keys.forEach((key, index) => {
      const id = target.idOf(key)
      if (!confirmed[index] || unconfirmedBelow.has(id)) {
        target.backlog.add(key)
        unconfirmed.add(id)
      } else if (how !== 'expire') {
        target.backlog.settle(key, sentAt)
      }
    })
    if (unconfirmed.size > 0) this.#schedule()
  }

  #schedule(): void {
    if (this.#closed || this.#timer !== undefined) return
    this.#timer = startBackgroundTimer(REPLAY_INTERVAL, () => {
      this.#replaying = this.#replay().then(() => {
        this.#timer = undefined
        if (this.unconfirmed > 0) this.#schedule()
      })
    })
  }

  async #replay(): Promise<void> {
    for (const [index, target] of this.#targets.entries()) {
      const below = this.#targets.slice(0, index)
      const unconfirmedBelow = new Set(below.flatMap((lower) => lower.backlog.keys().map((key) => lower.idOf(key))))
      // A backlog that overflows replaces its ids by a clear of the namespace. So to keep the order from the authority
      // upwards, nothing is replayed above a clear that waits, and a clear is not replayed above any id that waits.
      if (unconfirmedBelow.has(this.#namespaceMark)) return
      const isReady = (id: string) =>
        id === this.#namespaceMark ? unconfirmedBelow.size === 0 : !unconfirmedBelow.has(id)
      const keys = target.backlog.keys().filter((key) => isReady(target.idOf(key)))
      if (keys.length > 0) await this.#send(target, keys, 'replay', new Set())
    }
  }
}

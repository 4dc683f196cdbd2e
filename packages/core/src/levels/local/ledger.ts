import { nextTick } from '../../support/clock.ts'

const RECENT_IDS = 4096

/** The invalidations of one id, for as long as something depends on it. */
export class Watch {
  readonly id: string
  readonly since = nextTick()
  holders = 0
  /** The tick of the last invalidation, hard or soft. */
  changedAt = 0
  /** The tick of the last hard one. */
  removedAt = 0
  /** The time of the last soft one. */
  purgeTime = 0

  constructor(id: string) {
    this.id = id
  }
}

/**
 * The invalidations that this process knows of. It stands in for marks in memory: a watch lives exactly as long as the
 * entries and loads that hold it, so tags take no entry's place, and no entry is lost for want of a mark.
 */
export class Ledger {
  readonly #watches = new Map<string, Watch>()
  /** For reads in flight, which learn only at their end what they depended on. Two generations. */
  #recent = new Map<string, number>()
  #older = new Map<string, number>()
  #recentSince = 0
  #olderSince = 0

  watch(ids: readonly string[]): Watch[] {
    return ids.map((id) => {
      let watch = this.#watches.get(id)
      if (!watch) {
        watch = new Watch(id)
        this.#watches.set(id, watch)
      }
      watch.holders++
      return watch
    })
  }

  unwatch(watches: readonly Watch[]): void {
    for (const watch of watches) if (--watch.holders === 0) this.#watches.delete(watch.id)
  }

  /** Notes an invalidation, which is soft if it has a `purgeTime`. */
  record(id: string, purgeTime?: number): void {
    const tick = nextTick()
    const watch = this.#watches.get(id)
    if (watch) {
      watch.changedAt = tick
      if (purgeTime === undefined) watch.removedAt = tick
      else watch.purgeTime = purgeTime
    }
    this.#recent.set(id, tick)
    if (this.#recent.size < RECENT_IDS) return
    this.#older = this.#recent
    this.#olderSince = this.#recentSince
    this.#recent = new Map()
    this.#recentSince = tick
  }

  /** Also true when the ledger no longer reaches back far enough to tell. */
  changedSince(tick: number, ids: readonly string[]): boolean {
    return ids.some((id) => {
      const watch = this.#watches.get(id)
      if (watch && watch.since <= tick) return watch.changedAt > tick
      return (this.#recent.get(id) ?? this.#older.get(id) ?? this.#olderSince) > tick
    })
  }
}

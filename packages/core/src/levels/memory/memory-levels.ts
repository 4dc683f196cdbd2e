import type { Entry } from '../../entry/entry.ts'
import type { Address, Keyspace } from '../../entry/keys.ts'
import type { Settings } from '../../options/cache-options.ts'
import { type Moment, nextTick } from '../../support/clock.ts'
import type { Monitor } from '../../support/monitor.ts'
import { Ledger, type Watch } from './invalidation-log.ts'
import { Trust } from './lag-guard.ts'
import { LocalLevel } from './memory-level.ts'

const FOR_EVER = Number.POSITIVE_INFINITY

/** All that a cache knows without leaving the process: its memory levels, if any, and the invalidations so far. */
export class LocalLevels {
  readonly levels: readonly LocalLevel[]
  readonly ledger: Ledger
  /** How far this knowledge may be relied on. Not at all, where the cache keeps nothing locally. */
  readonly trust: Trust
  /** The last store, if that is in memory. */
  readonly authority: LocalLevel | undefined

  /** `busTrust` is the trust that heartbeats renew. */
  constructor(settings: Settings, root: Keyspace, monitor: Monitor, busTrust: Trust) {
    const { stores, bus, localTtl, isolation } = settings
    this.levels = stores.flatMap(({ name, local }, index) => {
      if (!local) return []
      const isLast = index === stores.length - 1
      const trust = isLast && !bus ? new Trust(FOR_EVER) : busTrust
      const maxAge = isLast ? FOR_EVER : localTtl
      return new LocalLevel(local, root, monitor.addLevel(name), trust, maxAge, isolation === 'none')
    })
    const last = this.levels.at(-1)
    this.ledger = last?.ledger ?? new Ledger()
    this.trust = last?.trust ?? (bus ? busTrust : new Trust(0))
    this.authority = this.levels.length === stores.length ? last : undefined
  }

  /** Keeps an entry in every level if it was `admitted`, and otherwise only in the authority. */
  put(address: Address, entry: Entry, admitted: boolean, vouched: Moment, unchangedSince = vouched.tick): void {
    for (const level of this.levels) {
      if (admitted || level === this.authority) level.put(address, entry, vouched, unchangedSince)
    }
  }

  evict(id: string): void {
    for (const level of this.levels) level.evict(id)
  }

  /** Applies an invalidation, which is soft if it has a `purgeTime`. Gives a tick just after it. */
  invalidate(ids: readonly string[], purgeTime?: number): number {
    for (const id of ids) {
      if (this.levels.length === 0) this.ledger.record(id, purgeTime)
      for (const level of this.levels) level.invalidate(id, purgeTime)
    }
    return nextTick()
  }

  /** Makes `changedSince` exact for this entry, however many other invalidations pass, until it is unwatched. */
  watch({ id, space }: Address, tags: readonly string[]): Watch[] {
    return this.ledger.watch([id, ...space.marksFor(tags)])
  }

  /** Has the entry, with these tags, been invalidated since `tick`, as far as this process knows? */
  changedSince(tick: number, { id, space }: Address, tags: readonly string[]): boolean {
    return this.ledger.changedSince(tick, [id, ...space.marksFor(tags)])
  }
}

import type { Entry } from '../../entry/entry.ts'
import type { Address, Keyspace } from '../../entry/keys.ts'
import type { Settings } from '../../options/cache-options.ts'
import { type Moment, nextTick } from '../../support/clock.ts'
import type { Monitor } from '../../support/monitor.ts'
import { InvalidationLog, type WatchedId } from './invalidation-log.ts'
import { LagGuard } from './lag-guard.ts'
import type { MemoryEntry } from './memory-entry.ts'
import { MemoryLevel } from './memory-level.ts'

const FOR_EVER = Number.POSITIVE_INFINITY

/** All that a cache knows without leaving the process: its memory levels, if any, and the invalidations so far. */
export class MemoryLevels {
  readonly levels: readonly MemoryLevel[]
  readonly log: InvalidationLog
  /** How far this knowledge may be relied on. Not at all, in a cache with neither memory nor a bus. */
  readonly lagGuard: LagGuard
  /** The last store, if that is in memory. */
  readonly authority: MemoryLevel | undefined

  /** `busGuard` is the one that the bus's heartbeats renew. */
  constructor(settings: Settings, root: Keyspace, monitor: Monitor, busGuard: LagGuard) {
    const { stores, bus, localTtl, isolation } = settings
    this.levels = stores.flatMap(({ name, local }, index) => {
      if (!local) return []
      const isLast = index === stores.length - 1
      const lagGuard = isLast && !bus ? new LagGuard(FOR_EVER) : busGuard
      const maxAge = isLast ? FOR_EVER : localTtl
      return new MemoryLevel(local, root, monitor.addLevel(name), lagGuard, maxAge, isolation === 'none')
    })
    const last = this.levels.at(-1)
    this.log = last?.log ?? new InvalidationLog()
    this.lagGuard = last?.lagGuard ?? (bus ? busGuard : new LagGuard(0))
    this.authority = this.levels.length === stores.length ? last : undefined
  }

  /** Keeps an entry in every level if it was `admitted`, and otherwise only in the authority. */
  put(address: Address, entry: Entry, admitted: boolean, validatedAt: Moment, unchangedSince = validatedAt.tick): void {
    for (const level of this.levels) {
      if (admitted || level === this.authority) level.put(address, entry, validatedAt, unchangedSince)
    }
  }

  /** Copies an entry of a lower memory level, which a lookup that `began` then has found, into those above it. */
  promote(address: Address, kept: MemoryEntry, from: MemoryLevel, began: Moment): void {
    for (const upper of this.levels.slice(0, this.levels.indexOf(from)))
      upper.put(address, kept, upper.lagGuard === from.lagGuard ? kept : began, began.tick)
  }

  evict(id: string): void {
    for (const level of this.levels) level.evict(id)
  }

  /** Applies an invalidation, which is soft if it has a `purgeTime`. Gives a tick just after it. */
  invalidate(ids: readonly string[], purgeTime?: number): number {
    for (const id of ids) {
      if (this.levels.length === 0) this.log.record(id, purgeTime)
      for (const level of this.levels) level.invalidate(id, purgeTime)
    }
    return nextTick()
  }

  /** Makes `changedSince` exact for this entry, however many other invalidations pass, until it is unwatched. */
  watch({ id, space }: Address, tags: readonly string[]): readonly WatchedId[] {
    return this.log.watch([id, ...space.marksFor(tags)])
  }

  /** Has the entry, with these tags, been invalidated since `tick`, as far as this process knows? */
  changedSince(tick: number, address: Address, tags: readonly string[]): boolean {
    return this.log.entryChangedSince(tick, address, tags)
  }
}

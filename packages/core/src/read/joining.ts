import type { ReadRequest } from '../entry/read-request.ts'
import type { Found } from '../levels/found.ts'
import type { MemoryLevels } from '../levels/memory/memory-levels.ts'
import type { Load } from '../load/load.ts'
import type { Moment } from '../support/clock.ts'

/** How a read gets a value that the levels do not have. */
export type WayToValue =
  /** Take the result of a load in this process. */
  | { readonly action: 'share'; readonly load: Load }
  /** Nothing shows that the load is still valid. Wait until it ends, then share the next one with all who waited. */
  | { readonly action: 'queue'; readonly load: Load }
  /** Another process is loading. */
  | { readonly action: 'poll'; readonly holder: number }
  | { readonly action: 'load' }

const LOAD: WayToValue = { action: 'load' }

export const beganAfter = ({ startedAt }: Load, arrivedAt: Moment): boolean =>
  startedAt === undefined || startedAt.tick > arrivedAt.tick

/**
 * Whether a caller may share a `load`. The race to avoid is:
 *
 * 1. A loader in this process reads the old row.
 * 2. Another process changes the row, and deletes the key.
 * 3. A caller arrives after that delete has resolved, joins the load, and gets the old row.
 *
 * So it shares a load that began after it arrived, or whose lease its own lookup has seen intact. Where there is no lease
 * to see, it shares one that no known invalidation has overtaken, if the lag guard allows it to trail other processes.
 */
export function wayToValue(
  { policy, arrivedAt }: ReadRequest,
  { snapshot }: Found,
  load: Load | undefined,
  memory: MemoryLevels,
  now: number,
): WayToValue {
  if (policy.isUncoalesced) return LOAD
  const lease = snapshot?.lease
  const holdsLease = lease !== undefined && lease.holder === load?.lease?.holder
  const withoutLoad: WayToValue =
    lease && lease.until > now && !holdsLease ? { action: 'poll', holder: lease.holder } : LOAD
  if (!load || load.isOverdue(now)) return withoutLoad
  const { startedAt, address } = load
  if (!startedAt || beganAfter(load, arrivedAt)) return { action: 'share', load }

  if (snapshot && load.lease) {
    // A snapshot has a lease only while its marks are intact. Late tags are not in it, so the log is asked about those.
    const lateMarks = load.lateTags.map((tag) => address.space.markOfTag(tag))
    return holdsLease && !memory.log.changedSince(startedAt.tick, lateMarks) ? { action: 'share', load } : withoutLoad
  }
  if (memory.changedSince(startedAt.tick, address, [...load.capturedTags, ...load.lateTags])) return withoutLoad
  return { action: memory.lagGuard.isWithinLag(startedAt, now) ? 'share' : 'queue', load }
}

import type { Address } from '../entry/keys.ts'
import type { Found } from '../levels/lookup.ts'
import type { Stack } from '../levels/stack.ts'
import type { Load } from '../load/load.ts'
import type { Moment } from '../support/clock.ts'

export type Look = () => Promise<Found>

/** One key of one call. */
export interface Read {
  readonly address: Address
  readonly arrivedAt: Moment
  /** Takes the place of the usual lookup, if not every entry will do. */
  readonly look?: Look | undefined
  /** The result of its latest lookup. */
  found: Found
  /** The load that was running when that lookup began. It may have ended since. */
  running: Load | undefined
  /** The other process that it waits for, since when, and how many it has waited for so far. */
  awaited?: { readonly holder: number; readonly since: number; readonly count: number }
  /** How often it has tried for the lease. */
  claims?: number
}

export type Step =
  /** Take the load's result. */
  | { readonly action: 'share'; readonly load: Load }
  /** Nothing shows that the load is still valid. Wait until it ends, then share the next one with all who waited. */
  | { readonly action: 'queue'; readonly load: Load }
  /** Another process is loading. */
  | { readonly action: 'poll'; readonly holder: number }
  | { readonly action: 'load' }

const LOAD: Step = { action: 'load' }

export const beganAfter = (load: Load, arrivedAt: Moment): boolean =>
  load.startedAt === undefined || load.startedAt.tick > arrivedAt.tick

/**
 * What a caller that needs a new value is to do. It may share a load only if that began after it arrived, or was
 * shown to be valid after it arrived. Otherwise: a loader reads the old row, another process changes the row and
 * deletes the key, and a caller that comes after all that gets the old row.
 */
export function nextStep({ memory }: Stack, read: Read, load: Load | undefined, now: number): Step {
  const { snapshot } = read.found
  const lease = snapshot?.lease
  const holdsLease = lease !== undefined && lease.holder === load?.lease?.holder
  const otherwise: Step = lease && lease.until > now && !holdsLease ? { action: 'poll', holder: lease.holder } : LOAD
  if (!load || load.isOverdue(now)) return otherwise
  const { startedAt, address } = load
  if (!startedAt || beganAfter(load, read.arrivedAt)) return { action: 'share', load }

  if (snapshot && load.lease) {
    // The caller's own lookup saw the lease in place, with its marks intact.
    const lateMarks = load.lateTags.map((tag) => address.space.markOfTag(tag))
    return holdsLease && !memory.log.changedSince(startedAt.tick, lateMarks) ? { action: 'share', load } : otherwise
  }
  if (memory.changedSince(startedAt.tick, address, [...load.capturedTags, ...load.lateTags])) return otherwise
  return { action: memory.lagGuard.isWithinLag(startedAt, now) ? 'share' : 'queue', load }
}

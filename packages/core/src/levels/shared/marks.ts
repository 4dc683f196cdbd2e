import type { Mark, Stamp } from '../../entry/record.ts'
import { randomToken } from '../../entry/token.ts'
import type { Clock } from '../../support/clock.ts'
import { FAILED, type Failed, type ReadResult } from '../transport/shard.ts'
import type { StoreClient } from '../transport/store-client.ts'

/** Tries of a compare-and-swap that keeps losing to other writers. */
export const MAX_ATTEMPTS = 4
/** Added to a mark's life, so that the next entries find it long enough. */
const SPARE_LIFE = 60_000

export const markIn = (stored: ReadResult | Failed | undefined): Mark | undefined =>
  stored !== FAILED && stored?.record?.kind === 'mark' ? stored.record : undefined

export const newMark = (): Omit<Mark, 'keepUntil'> => ({ kind: 'mark', token: randomToken(), revision: 0, purges: [] })

/** The marks in the results, if there are that many and all last until the time `until`. */
export function lastingMarks(
  results: ReadonlyArray<ReadResult | Failed>,
  count: number,
  until: number,
): Mark[] | undefined {
  const marks = results.map(markIn)
  return marks.length === count && marks.every((mark) => mark && mark.keepUntil >= until)
    ? (marks as Mark[])
    : undefined
}

/** Has none of the marks been invalidated since it was stamped? */
export function stampsHold(stamps: readonly Stamp[], results: ReadonlyArray<ReadResult | Failed>): boolean {
  for (let index = 0; index < stamps.length; index++) {
    if (markIn(results[index])?.token !== stamps[index]?.token) return false
  }
  return true
}

/** The time of the earliest soft purge since the marks were stamped, if there was one. */
export function purgeTime(stamps: readonly Stamp[], results: ReadonlyArray<ReadResult | Failed>): number | undefined {
  let time: number | undefined
  for (let index = 0; index < stamps.length; index++) {
    const mark = markIn(results[index])
    const missed = (mark?.revision ?? 0) - (stamps[index]?.revision ?? 0)
    // A purge that the mark no longer lists counts as long ago.
    if (mark && missed > 0) time = Math.min(time ?? Number.POSITIVE_INFINITY, mark.purges.at(-missed) ?? 0)
  }
  return time
}

/** Has none of the marks been invalidated or purged since it was stamped? */
export const areUntouched = (stamps: readonly Stamp[], results: ReadonlyArray<ReadResult | Failed>): boolean =>
  stampsHold(stamps, results) && purgeTime(stamps, results) === undefined

/**
 * Gives the mark under `key`, after creating it or making it last until `until` where needed. A mark is prolonged by a
 * swap, which can neither shorten its life nor bring it back. A new token is offered to the store only once.
 */
export async function ensureMark(
  client: StoreClient,
  clock: Clock,
  key: string,
  until: number,
  known?: ReadResult | Failed,
  create = newMark,
): Promise<Mark | undefined> {
  let stored = known ?? (await client.read(key))
  for (let attempt = 1; stored !== FAILED; attempt++) {
    const mark = markIn(stored)
    if ((mark && mark.keepUntil >= until) || attempt > MAX_ATTEMPTS) return mark
    const keepUntil = until + Math.max(0, until - clock.now()) + SPARE_LIFE
    const next: Mark = { ...(mark ?? create()), keepUntil }
    const version = await client.swap(key, stored.version, next, keepUntil)
    if (version !== undefined) return version === FAILED ? mark : next
    stored = await client.read(key)
  }
  return undefined
}

import type { ClaimedWrite, Settlement } from '../../contracts/queue.ts'
import type { SaveAttempt } from './delivery.ts'
import { faultOf, isOutage } from './faults.ts'
import type { WriteBehindSettings } from './options.ts'

type Failed = SaveAttempt<unknown, unknown> & ClaimedWrite

export const MAX_BACKOFF_FACTOR = 100
/**
 * The further failures allowed to records that fail alike: about five minutes at the default backoff, which outlasts a
 * failover. There is a limit because they may all be bad after all.
 */
const SHARED_FAILURE_GRACE = 35

export function retryOf({ key, attempts, strikes, fault }: ClaimedWrite, backoff: number) {
  const delay = Math.ceil(backoff * Math.min(2 ** attempts, MAX_BACKOFF_FACTOR))
  return { key, outcome: 'retry', delay, strikes, fault } as const
}

/** Has a trial blamed the record for this error, in this round or an earlier one? */
export function isConvicted(save: Failed): boolean {
  return save.isAtFault || (save.strikes > 0 && faultOf(save.error) === save.fault && !isOutage(save.error))
}

/** What to do with a write that failed, or `undefined` to give up on it. */
export function retryAfterFailure(
  save: Failed,
  { backoff, maxAttempts, isPermanent }: WriteBehindSettings,
  isShared: boolean,
): Settlement | undefined {
  const retry = retryOf(save, backoff)
  // A timeout's fault only keeps the record out of batches. One that a trial found stays.
  if (save.lateEnd) return { ...retry, outcome: 'abandoned', fault: save.fault || faultOf(save.error) }
  if (!save.failedAlone) return retry
  const counts = isConvicted(save)
  const limit = maxAttempts + (isShared ? SHARED_FAILURE_GRACE : 0)
  if (isPermanent(save.error) || (counts && save.strikes + 1 >= limit)) return undefined
  return counts ? { ...retry, strikes: save.strikes + 1, fault: faultOf(save.error) } : retry
}

import type { ClaimedWrite, Settlement } from '../../contracts/queue.ts'
import { checksum } from '../../entry/checksum.ts'
import { messageOf } from '../../errors.ts'
import { encodeText } from '../../support/bytes.ts'
import type { SaveAttempt } from './delivery.ts'
import type { WriteBehindSettings } from './options.ts'

const MAX_BACKOFF_FACTOR = 100

export function retryOf({ key, attempts, strikes, fault }: ClaimedWrite, { backoff }: WriteBehindSettings) {
  const delay = Math.ceil(backoff * Math.min(2 ** attempts, MAX_BACKOFF_FACTOR) * (1 - Math.random() / 4))
  return { key, outcome: 'retry', delay, strikes, fault } as const
}

/** A number for an error's message, and never 0. */
function faultOf(error: unknown): number {
  return checksum(encodeText(messageOf(error)), 0) | 1
}

/**
 * What to do with a write that failed, or `undefined` to give up on it. A failure counts against the record if the
 * source took another write in between, or if it repeats one that counted. An outage has another message.
 */
export function retryAfterFailure(
  save: SaveAttempt<unknown, unknown> & ClaimedWrite,
  settings: WriteBehindSettings,
  isPermanent: (error: unknown) => boolean,
): Settlement | undefined {
  const retry = retryOf(save, settings)
  const fault = faultOf(save.error)
  if (save.lateEnd) return { ...retry, outcome: 'abandoned', fault }
  if (!save.failedAlone) return retry
  const counts = save.isAtFault || (save.strikes > 0 && fault === save.fault)
  if (isPermanent(save.error) || (counts && save.strikes + 1 >= settings.maxAttempts)) return undefined
  return counts ? { ...retry, strikes: save.strikes + 1, fault } : retry
}

import { parseBound, parseCount } from '@freshet/core/adapter'
import { Line, type Place } from './line.ts'
import { type Attempt, Refusal } from './provider.ts'
import type { CdnRequestOptions } from './types.ts'
import { pause, startTimer, untilAborted } from './waits.ts'

export const REQUEST_OPTIONS = ['timeout', 'maxAttempts', 'backoff'] as const

/** A purge fails rather than wait longer than this for its next attempt. */
const MAX_WAIT = 60_000
/** One wild `Retry-After` must not stop purging for good. */
const MAX_HOLD = 3_600_000

/** Keeps only the code or name of a foreign error, whose text and fields may hold the request's headers. */
function refusalFrom(thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown
  const error = thrown as { name?: unknown; code?: unknown; cause?: { code?: unknown } } | undefined
  const label = [error?.cause?.code, error?.code, error?.name].find((text) => typeof text === 'string')
  return new Refusal(`the request failed (${label ?? 'unknown error'})`, 'fault')
}

async function tryOnce(attempt: Attempt, timeout: number, signal: AbortSignal | undefined) {
  const ending = new AbortController()
  const abort = () => ending.abort(new Refusal('it was aborted'))
  const timer = startTimer(timeout, () => ending.abort(new Refusal(`no answer within ${timeout} ms`, 'fault')))
  signal?.addEventListener('abort', abort)
  try {
    await untilAborted(attempt(ending.signal), ending.signal)
    return undefined
  } catch (error) {
    return refusalFrom(error)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/** Resolves to nothing once the provider has accepted the request, or else to the last refusal. */
export type Send = (attempt: Attempt, signal: AbortSignal | undefined) => Promise<Refusal | undefined>

/** Makes the function that sends each request to one provider, with its deadline and retries. */
export function createSender(options: CdnRequestOptions): Send {
  const timeout = parseBound('timeout', options.timeout ?? 10_000)
  const maxAttempts = parseCount('maxAttempts', options.maxAttempts ?? 4)
  const backoff = parseBound('backoff', options.backoff ?? 500)
  // A rate limit is the account's, so it holds back every purge, not only the one that met it.
  let heldUntil = 0
  // Requests that are held back go on one at a time. Together they would spend their attempts on the same token.
  const line = new Line()

  return async (attempt, signal) => {
    let place: Place | undefined
    let tries = 0
    let rest = 0
    try {
      for (;;) {
        if (!place && heldUntil > performance.now()) {
          place = line.join()
          // Those ahead take what the limit has gained, so this request starts afresh.
          if (await place.waitForTurn(signal)) tries = 0
        }
        const hold = heldUntil - performance.now()
        if (hold > MAX_WAIT) {
          return new Refusal(`it asked for no requests for another ${Math.ceil(hold / 1000)} s`, 'limit')
        }
        const wait = Math.ceil(Math.max(hold, rest))
        if (wait > 0) await pause(wait, signal)
        if (signal?.aborted) return new Refusal('it was aborted')

        const refusal = await tryOnce(attempt, timeout, signal)
        if (!refusal) return undefined
        heldUntil = Math.max(heldUntil, performance.now() + Math.min(refusal.retryAfter, MAX_HOLD))
        if (refusal.kind === 'final' || ++tries === maxAttempts) return refusal
        rest = Math.min(backoff * 2 ** (tries - 1), MAX_WAIT) * (0.5 + Math.random() / 2)
      }
    } finally {
      place?.leave()
    }
  }
}

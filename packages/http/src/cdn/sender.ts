import { CacheError } from '@freshet/core'
import { parseBound, parseCount } from '@freshet/core/adapter'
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
  return new Refusal(`the request failed (${label ?? 'unknown error'})`, true)
}

async function tryOnce(attempt: Attempt, timeout: number, signal: AbortSignal | undefined) {
  const ending = new AbortController()
  const abort = () => ending.abort(new Refusal('it was aborted'))
  const timer = startTimer(timeout, () => ending.abort(new Refusal(`no answer within ${timeout} ms`, true)))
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

/** Makes the function that sends each request to one provider, with its deadline and retries. */
export function createSender(name: string, options: CdnRequestOptions) {
  const timeout = parseBound('timeout', options.timeout ?? 10_000)
  const maxAttempts = parseCount('maxAttempts', options.maxAttempts ?? 4)
  const backoff = parseBound('backoff', options.backoff ?? 500)
  const failed = (reason: string) => new CacheError('PURGE_FAILED', `Purging at ${name} failed: ${reason}`)
  // A rate limit is the account's, so it holds back every purge, not only the one that met it.
  let heldUntil = 0

  return async (attempt: Attempt, signal: AbortSignal | undefined): Promise<void> => {
    let rest = 0
    for (let count = 1; ; count++) {
      const hold = heldUntil - performance.now()
      if (hold > MAX_WAIT) throw failed(`it asked for no requests for another ${Math.ceil(hold / 1000)} s`)
      const wait = Math.ceil(Math.max(hold, rest))
      if (wait > 0) await pause(wait, signal)
      if (signal?.aborted) throw failed('it was aborted')

      const refusal = await tryOnce(attempt, timeout, signal)
      if (!refusal) return
      heldUntil = Math.max(heldUntil, performance.now() + Math.min(refusal.retryAfter, MAX_HOLD))
      if (!refusal.isTransient || count === maxAttempts) throw failed(refusal.message)
      rest = Math.min(backoff * 2 ** (count - 1), MAX_WAIT) * (0.5 + Math.random() / 2)
    }
  }
}

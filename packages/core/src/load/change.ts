import type { Change } from '../contracts/strategy.ts'
import { CacheError } from '../errors.ts'
import { withDeadline } from '../support/timers.ts'
import { LazyAbort } from './lazy-abort.ts'
import { LoaderContext } from './loader-context.ts'
import { LoaderOverrides } from './loader-overrides.ts'

const ignore = () => {}

/**
 * Runs a change to the source within `timeout`. A change that timed out may still take effect, so `onTimeout` is given
 * a promise for its real end.
 */
export function runChange<Result>(
  change: Change<Result>,
  timeout: number,
  onTimeout: (lateEnd: Promise<void>) => void,
  overrides = new LoaderOverrides(),
): Promise<Result> {
  const abort = new LazyAbort()
  const running = (async () => change(new LoaderContext([{ overrides }], abort)))()
  if (!Number.isFinite(timeout)) return running
  return withDeadline(
    () => running,
    timeout,
    () => {
      const error = new CacheError(
        'SAVE_TIMEOUT',
        `The source took over ${timeout} ms. The write may still take effect.`,
      )
      abort.abort(error)
      onTimeout(running.then(ignore, ignore))
      return error
    },
  )
}

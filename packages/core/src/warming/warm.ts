import type { Duration } from '../contracts/duration.ts'
import { failure } from '../errors.ts'
import { badArgument, badOption, checkFunction, checkOptionNames, parseCount } from '../options/checks.ts'
import { parseDuration } from '../options/duration.ts'
import { forEachConcurrently } from '../support/concurrency.ts'
import type { Monitor } from '../support/monitor.ts'
import { Stop } from '../support/stop.ts'

/** What to warm. It is read as the work goes on, so it can be of any length. */
export type Items<Item> = Iterable<Item> | AsyncIterable<Item>

/** Counts of a warming so far. */
export interface WarmProgress {
  loaded: number
  /** Were in a level already, and are now in those above it too. */
  cached: number
  /** Failed on every attempt. */
  failed: number
}

/** What came of a warming. */
export interface WarmSummary<Item = unknown> extends WarmProgress {
  /** The first ten failures. */
  errors: Array<{ item: Item; error: unknown }>
  /** The signal, or closing the cache, stopped it early. */
  aborted: boolean
}

/** The options of `warm`. */
export interface WarmOptions {
  /** Loader calls at one time. Default: 8. */
  concurrency?: number | string | undefined
  /** Tries of an item whose load fails. Default: 3. */
  maxAttempts?: number | string | undefined
  /** The pause before the first retry, which doubles with each. Default: 100 ms. */
  backoff?: Duration | undefined
  /** Loads also what is cached. The old value is served meanwhile. */
  refresh?: boolean | undefined
  /** Stops taking items. Loads under way are finished, since other callers may share them. */
  signal?: AbortSignal | undefined
  /** Called each time that items are done. */
  onProgress?: ((progress: WarmProgress) => void) | undefined
}

export const WARM_OPTIONS = ['concurrency', 'maxAttempts', 'backoff', 'refresh', 'signal', 'onProgress']
const MAX_ERRORS = 10
const ITEMS_A_TURN = 1000

export interface WarmJob<Item> {
  readonly batchSize: number
  readonly closing: Stop
  readonly monitor: Monitor
  /** Says for each item whether it had to be loaded. */
  warmEach(items: readonly Item[], refresh: boolean): Array<Promise<boolean>>
}

function resolveOptions(options: WarmOptions) {
  checkOptionNames(options, WARM_OPTIONS)
  const { concurrency = 8, maxAttempts = 3, backoff = 100, refresh = false, signal, onProgress = () => {} } = options
  if (typeof refresh !== 'boolean') throw badOption('refresh', refresh, 'true or false')
  if (signal !== undefined)
    checkFunction('signal', signal?.addEventListener, (name) => badOption(name, signal, 'an AbortSignal'))
  checkFunction('onProgress', onProgress, badOption)
  const parsed = { concurrency: parseCount('concurrency', concurrency), backoff: parseDuration('backoff', backoff) }
  return { ...parsed, maxAttempts: parseCount('maxAttempts', maxAttempts), refresh, signal, onProgress }
}

/** Ends at the stop, even while the items' iterator is stalled. */
async function* inBatches<Item>(items: Items<Item>, size: number, stop: Stop): AsyncIterable<Item[]> {
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
  let batch: Item[] = []
  for (let taken = 1; !stop.isStopped; taken++) {
    const next = await stop.until(iterator.next())
    if (!next) break
    if (!next.done) batch.push(next.value)
    if (next.done ? batch.length > 0 : batch.length === size) yield batch
    if (next.done) return
    if (batch.length === size) batch = []
    // Loaders that do no I/O would otherwise keep timers, and so the signal, from ever running.
    if (taken % ITEMS_A_TURN === 0) await stop.sleep(0)
  }
  Promise.resolve(iterator.return?.()).catch(() => {})
}

export async function warm<Item>(job: WarmJob<Item>, items: Items<Item>, options: WarmOptions = {}) {
  const { concurrency, maxAttempts, backoff, refresh, signal, onProgress } = resolveOptions(options)
  if (typeof items !== 'object' || items === null || !(Symbol.iterator in items || Symbol.asyncIterator in items)) {
    throw badArgument('items', items, 'an array, or another iterable or async iterable')
  }
  const progress: WarmProgress = { loaded: 0, cached: 0, failed: 0 }
  const errors: WarmSummary<Item>['errors'] = []
  const stop = new Stop()
  const stopFollowingCache = job.closing.onStop(stop.stop)
  signal?.addEventListener('abort', stop.stop)
  if (signal?.aborted) stop.stop()

  async function warmBatch(batch: readonly Item[], attempt = 1): Promise<void> {
    const failures: typeof errors = []
    for (const [index, result] of (await Promise.allSettled(job.warmEach(batch, refresh))).entries()) {
      if (result.status === 'fulfilled') progress[result.value ? 'loaded' : 'cached']++
      else failures.push({ item: batch[index] as Item, error: result.reason })
    }
    if (failures.length > 0 && attempt < maxAttempts) {
      await stop.sleep(backoff * 2 ** (attempt - 1))
      const again = failures.map(({ item }) => item)
      if (!stop.isStopped) return warmBatch(again, attempt + 1)
    }
    progress.failed += failures.length
    errors.push(...failures.slice(0, MAX_ERRORS - errors.length))
    const report = (cause: unknown) => job.monitor.error(failure('CALLBACK_FAILED', 'onProgress failed', cause))
    void (async () => onProgress({ ...progress }))().catch(report)
  }

  try {
    await forEachConcurrently(inBatches(items, job.batchSize, stop), concurrency, warmBatch)
    return { ...progress, errors, aborted: stop.isStopped } satisfies WarmSummary<Item>
  } finally {
    stopFollowingCache()
    signal?.removeEventListener('abort', stop.stop)
  }
}

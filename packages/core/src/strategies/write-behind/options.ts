import type { Duration } from '../../contracts/duration.ts'
import type { Queue } from '../../contracts/queue.ts'
import { badOption, checkFunction, checkMethods, checkOptionNames, parseCount } from '../../options/checks.ts'
import { parseBound } from '../../options/duration.ts'

/** The options of `writeBehind`. */
export interface WriteBehindOptions {
  /** `redisQueue(redis)`, or `memoryQueue()` if writes may be lost with the process. */
  queue: Queue
  /** How often a process looks for writes to save. Writes to a key within it coalesce. Default: 1 s. */
  interval?: Duration | undefined
  /** The most records in one `saveMany`. Default: 100. */
  batchSize?: number | string | undefined
  /** Keys that may be pending. A write to one more fails with `QUEUE_FULL`. Default: 100,000. */
  maxSize?: number | string | undefined
  /** Failures of a record, while the source takes others, that make it a dead letter. Default: 5. */
  maxAttempts?: number | string | undefined
  /** The pause after a first failure. It doubles with each, up to 100 times this. Default: 100 ms. */
  backoff?: Duration | undefined
  /** How long the writes that a dead process was saving wait for another to take over. Default: 15 s. */
  claimTtl?: Duration | undefined
  /** Says that trying again cannot help, which makes the record a dead letter at once. */
  isPermanent?: ((error: unknown) => boolean) | undefined
}

export type WriteBehindSettings = ReturnType<typeof resolveWriteBehind>

export function resolveWriteBehind(options: WriteBehindOptions) {
  checkOptionNames(options, 'queue interval batchSize maxSize maxAttempts backoff claimTtl isPermanent'.split(' '))
  const { queue, isPermanent = () => false } = options
  checkMethods('queue', queue, ['open'], 'redisQueue(redis) or memoryQueue()')
  checkFunction('isPermanent', isPermanent, badOption)
  return {
    queue,
    isPermanent,
    interval: parseBound('interval', options.interval ?? 1000),
    batchSize: parseCount('batchSize', options.batchSize ?? 100),
    maxSize: parseCount('maxSize', options.maxSize ?? 100_000),
    maxAttempts: parseCount('maxAttempts', options.maxAttempts ?? 5),
    backoff: parseBound('backoff', options.backoff ?? 100),
    claimTtl: Math.ceil(parseBound('claimTtl', options.claimTtl ?? 15_000)),
  }
}

import { batchAt } from './batches.ts'
import { type Attempt, type Operation, Refusal } from './provider.ts'
import { PurgeFailure } from './purge-failure.ts'
import type { Send } from './sender.ts'
import type { PurgeOptions } from './types.ts'

/** `itemsOf` gives the names that the provider has for one target. They travel in the same request. */
type Purger = (
  targets: readonly string[],
  options: PurgeOptions,
  itemsOf?: (target: string) => string[],
) => Promise<void>

/** Makes the function that sends one kind of purge, batch after batch, for as long as the provider accepts them. */
export function createPurger(provider: string, operation: Operation, send: Send): Purger {
  // Other processes draw on the same limit, so it may never have room for a full batch. This follows what it admits.
  let maxCount = operation.maxCount

  async function adaptingToLimit(request: Promise<void>): Promise<void> {
    try {
      await request
      maxCount = Math.min(maxCount * 2, operation.maxCount)
    } catch (error) {
      const isLimit = error instanceof Refusal && error.kind === 'limit'
      if (isLimit && operation.isLimitedByItem) maxCount = Math.ceil(maxCount / 4)
      throw error
    }
  }

  return async (given, { soft = false, signal }, itemsOf = (target) => [target]) => {
    const targets = [...new Set(given)]
    const groups = targets.map(itemsOf)
    // One at a time: a burst would only meet the rate limit.
    for (let done = 0; done < targets.length; ) {
      let size = 0
      let request: Attempt
      const refusal = await send((ending) => {
        const batch = batchAt(groups, done, { ...operation, maxCount })
        // An unchanged batch stays the same request, which a provider may recognise.
        if (batch.length !== size) request = operation.request([...new Set(batch.flat())], soft)
        size = batch.length
        return adaptingToLimit(request(ending))
      }, signal)
      if (refusal) throw new PurgeFailure(provider, refusal, targets.slice(done))
      done += size
    }
  }
}

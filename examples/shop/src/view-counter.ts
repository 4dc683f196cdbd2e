import { randomUUID } from 'node:crypto'
import { type Cache, type Queue, writeBehind } from '@freshet/core'
import type { TotalId, ViewTotals } from './view-totals.ts'

const HAND_OVER_INTERVAL = 250

export type ViewCounter = ReturnType<typeof startViewCounter>

/**
 * Write-behind replaces a value and cannot add to one, so two processes that shared a record would overwrite each
 * other's counts. Each run therefore writes totals of its own, and Postgres sums them.
 */
export function startViewCounter(cache: Cache, queue: Queue, { source }: ViewTotals) {
  // A claim that is lost in an outage lapses within the 10 s for which `cache.close()` waits.
  const repository = cache.repository('views', { source, strategy: writeBehind({ queue, claimTtl: '5s' }) })
  const run = randomUUID()
  const totals = new Map<number, number>()
  const queued = new Map<number, number>()

  async function handOver(): Promise<void> {
    const changed = [...totals].filter(([productId, total]) => queued.get(productId) !== total)
    // A total that the queue does not take is still in `changed` the next time.
    await Promise.allSettled(
      changed.map(async ([productId, total]) => {
        await repository.set({ productId, run }, total)
        queued.set(productId, total)
      }),
    )
  }

  let handingOver: Promise<void> | undefined
  const timer = setInterval(() => {
    handingOver ??= handOver().finally(() => {
      handingOver = undefined
    })
  }, HAND_OVER_INTERVAL)

  return {
    /** Touches only memory, so a request neither waits for the queue nor fails with it. */
    count(productId: number): void {
      totals.set(productId, (totals.get(productId) ?? 0) + 1)
    },

    /** Queues the last totals, for `cache.close()` to save. If the queue is down, they go straight to Postgres. */
    async stop(): Promise<void> {
      clearInterval(timer)
      await handingOver
      // All of them, since a write that timed out may have overtaken a later one.
      const records = Array.from(totals, ([productId, total]): [TotalId, number] => [{ productId, run }, total])
      await Promise.all(records.map(([id, total]) => repository.set(id, total))).catch(() => source.saveMany(records))
    },
  }
}

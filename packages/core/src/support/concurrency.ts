import { type Deferred, deferred } from './deferred.ts'

/** Works through the items, `limit` at a time, taking each only when its turn comes. `work` must not reject. */
export async function forEachConcurrently<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  limit: number,
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const running = new Set<Promise<unknown>>()
  let vacancy: Deferred<void> | undefined
  try {
    for await (const item of items) {
      const job = work(item).finally(() => {
        running.delete(job)
        vacancy?.resolve()
      })
      running.add(job)
      // Not Promise.race, which would pile up handlers on a slow job.
      if (running.size < limit) continue
      vacancy = deferred()
      await vacancy.promise
    }
  } finally {
    await Promise.all(running)
  }
}

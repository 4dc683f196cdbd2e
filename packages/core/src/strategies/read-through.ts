import type { Strategy, StrategyContext } from '../contracts/strategy.ts'
import { endOfTick } from '../support/timers.ts'

/** Makes one `loadMany` of the misses of one tick, and refreshes a key that is hit in the last fifth of its TTL. */
export const readThrough = (): Strategy => ({
  defaults: { earlyRefresh: 0.2 },

  open<Id, Value>({ entries }: StrategyContext<Id, Value>) {
    let batch: { ids: Id[]; results: Promise<Array<Promise<Value | undefined>>> } | undefined

    function get(id: Id): Promise<Value | undefined> {
      if (!batch) {
        const ids: Id[] = []
        const results = endOfTick().then(() => {
          batch = undefined
          return entries.getEach(ids)
        })
        batch = { ids, results }
      }
      const position = batch.ids.push(id) - 1
      return batch.results.then((results) => results[position])
    }

    return { get, getMany: (ids: readonly Id[]) => Promise.all(ids.map(get)) }
  },
})

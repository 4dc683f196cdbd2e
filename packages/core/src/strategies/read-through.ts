import type { Strategy, StrategyContext } from '../contracts/strategy.ts'
import { currentCollector, type TagCollector } from '../load/tag-collector.ts'
import { endOfTurn } from '../support/timers.ts'

/** Makes one `loadMany` of the misses of one turn, and refreshes a key that is hit in the last fifth of its TTL. */
export const readThrough = (): Strategy => ({
  defaults: { earlyRefresh: 0.2 },

  open<Id, Value>({ entries }: StrategyContext<Id, Value>) {
    // A batch runs in the context of its first caller, who would inherit the tags of them all.
    const batches = new Map<
      TagCollector | undefined,
      { ids: Id[]; results: Promise<Array<Promise<Value | undefined>>> }
    >()

    function get(id: Id): Promise<Value | undefined> {
      const collector = currentCollector()
      let batch = batches.get(collector)
      if (!batch) {
        const ids: Id[] = []
        const results = endOfTurn().then(() => {
          batches.delete(collector)
          return entries.getEach(ids)
        })
        batch = { ids, results }
        batches.set(collector, batch)
      }
      const position = batch.ids.push(id) - 1
      return batch.results.then((results) => results[position])
    }

    return { get, getMany: (ids: readonly Id[]) => Promise.all(ids.map(get)) }
  },
})

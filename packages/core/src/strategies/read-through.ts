import type { Strategy, StrategyContext } from '../contracts/strategy.ts'
import { currentCollector, type TagCollector } from '../load/tag-collector.ts'
import { Task } from '../support/task.ts'
import { endOfTurn } from '../support/timers.ts'

type ReadEach<Id, Value> = (ids: readonly Id[]) => Array<Promise<Value>>

interface Batch<Id, Value> {
  readonly ids: Id[]
  readonly results: Promise<Array<Promise<Value>>>
  /** Stands for the batch in the wait-for graph, if its reads come from loaders. */
  readonly task: Task | undefined
}

/** Makes one `loadMany` of the misses of one turn, and refreshes a key that is hit in the last fifth of its TTL. */
export const readThrough = (): Strategy => ({
  defaults: { earlyRefresh: 0.2 },

  open<Id, Value>({ entries }: StrategyContext<Id, Value>) {
    const readEach = (ids: readonly Id[]) => entries.getEach(ids)
    // A loader's reads are batched apart from the others, one of which may be waiting for that very loader.
    const [outsideLoaders, insideLoaders] = [batching(readEach), batching(readEach)]

    function getEach(ids: readonly Id[]): Array<Promise<Value | undefined>> {
      const caller = Task.current
      // In a batch with those of others, the reads of a re-entry could be taken for a cycle.
      if (caller?.isReentry) return readEach(ids)
      return ids.map((id) => (caller ? insideLoaders(id, caller) : outsideLoaders(id)))
    }

    return {
      get: (id: Id) => getEach([id])[0] as Promise<Value | undefined>,
      getMany: (ids: readonly Id[]) => Promise.all(getEach(ids)),
    }
  },
})

/** Gathers the ids of one turn for one call of `readEach`. */
function batching<Id, Value>(readEach: ReadEach<Id, Value>): (id: Id, caller?: Task) => Promise<Value> {
  // A batch runs in the context of its first caller, who would inherit the tags of them all.
  const batches = new Map<TagCollector | undefined, Batch<Id, Value>>()

  function open(collector: TagCollector | undefined, task: Task | undefined): Batch<Id, Value> {
    const ids: Id[] = []
    const results = endOfTurn().then(() => {
      batches.delete(collector)
      return task ? readAs(task, () => readEach(ids)) : readEach(ids)
    })
    const batch = { ids, results, task }
    batches.set(collector, batch)
    return batch
  }

  return (id, caller) => {
    const collector = currentCollector()
    const { ids, results, task } = batches.get(collector) ?? open(collector, caller && new Task())
    const position = ids.push(id) - 1
    const result = results.then((results) => results[position] as Promise<Value>)
    return caller && task ? result.finally(caller.waitFor(task)) : result
  }
}

/** The task lasts until all of its reads have settled, but each is given at once. */
function readAs<Value>(task: Task, read: () => Array<Promise<Value>>): Promise<Array<Promise<Value>>> {
  return new Promise((resolve, reject) => {
    const readAll = () => {
      const results = read()
      resolve(results)
      return Promise.allSettled(results)
    }
    task.run(readAll).catch(reject)
  })
}

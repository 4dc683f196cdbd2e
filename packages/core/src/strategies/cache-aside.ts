import type { Behavior, Strategy, StrategyContext } from '../contracts/strategy.ts'

/** Also what a repository does where its strategy is silent. */
export function asideBehavior<Id, Value>({ source, entries }: StrategyContext<Id, Value>) {
  return {
    get: entries.get,
    getMany: (ids) => Promise.all(entries.getEach(ids)),
    set: (id, value) => entries.invalidateAfter(id, (context) => source.save(id, value, context)),
    delete: (id) => entries.invalidateAfter(id, (context) => source.remove(id, context)),
  } satisfies Behavior<Id, Value>
}

/** Loads on a miss. A write saves, then invalidates. This is the default. */
export const cacheAside = (): Strategy => ({ open: asideBehavior })

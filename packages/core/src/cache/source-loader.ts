import type { Source, StrategyContext } from '../contracts/strategy.ts'
import { withControls } from '../load/loader-context.ts'
import { badArgument, badOption, checkFunction, checkMethods } from '../options/checks.ts'
import { builtInName } from '../values/kinds.ts'

export function checkSource<Id, Value>(source: Source<Id, Value>): void {
  checkMethods('source', source, ['load'], 'an object with load(id), and for writing save(id, value) and remove(id)')
  for (const method of ['loadMany', 'save', 'saveMany', 'remove'] as const) {
    if (source[method] !== undefined) checkFunction(`source.${method}`, source[method], badOption)
  }
}

/** Loads by `loadMany` where there are several ids and the source has it. */
export function sourceLoader<Id, Value>(
  source: Source<Id, Value>,
  keyOf: (id: unknown) => string,
): StrategyContext<Id, Value>['load'] {
  return async (ids, context) => {
    if (!source.loadMany || ids.length === 1) {
      return Promise.all(ids.map((id) => source.load(id, withControls(context, context.for(id), {}))))
    }
    const loaded = await source.loadMany([...ids], context)
    if (builtInName(loaded) !== 'Map') throw badArgument('source.loadMany', loaded, 'one that returns a Map by id')
    const keys = ids.map(keyOf)
    const values = new Map<string, Value | undefined>(keys.map((key) => [key, undefined]))
    for (const [id, value] of loaded) {
      const key = keyOf(id)
      // Drivers return a bigint column as text. Taking that for "not found" would hide every record.
      if (!values.has(key))
        throw badArgument('source.loadMany', id, 'only the given ids, in their type, as keys of the Map')
      values.set(key, value)
    }
    return keys.map((key) => values.get(key))
  }
}

import type { BatchLimits } from './provider.ts'

/** Splits items, in order. One that is over the budget by itself goes alone, for the provider to judge. */
export function* batchesOf(items: Iterable<string>, { maxCount, budget }: BatchLimits): Generator<string[]> {
  let batch: string[] = []
  let spent = 0
  for (const item of items) {
    const cost = budget?.costOf(item) ?? 0
    if (batch.length === maxCount || (budget && batch.length > 0 && spent + cost > budget.total)) {
      yield batch
      batch = []
      spent = 0
    }
    batch.push(item)
    spent += cost
  }
  if (batch.length > 0) yield batch
}

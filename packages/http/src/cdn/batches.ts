import type { BatchLimits } from './provider.ts'

/**
 * The groups of items, from `start` on, that fit one request. The first is taken even if it is over a limit by itself,
 * for the provider to judge.
 */
export function batchAt(groups: readonly string[][], start: number, { maxCount, budget }: BatchLimits): string[][] {
  const batch: string[][] = []
  let count = 0
  let spent = 0
  for (const group of groups.slice(start, start + maxCount)) {
    count += group.length
    for (const item of group) spent += budget?.costOf(item) ?? 0
    if (batch.length > 0 && (count > maxCount || spent > (budget?.total ?? 0))) break
    batch.push(group)
  }
  return batch
}

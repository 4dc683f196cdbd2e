// How many reads of a trace the memory level answers, under each promotion strategy.
import { createCache, promoteWhenHot } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { LRUCache } from 'lru-cache'
import { printRows, whole } from '../measure.mjs'
import { syntheticTrace } from '../traces.mjs'
import { TTL } from '../workloads.mjs'

function lruHits(keys, entries) {
  const lru = new LRUCache({ max: Math.min(entries, keys.length) })
  let hits = 0
  for (const key of keys) {
    if (lru.get(key)) hits++
    else lru.set(key, true)
  }
  return hits
}

async function memoryHits(keys, entries, promotion) {
  // Without its `local` table, a memory store stands in for a shared one.
  const { local: _, ...lower } = memoryStore({ maxEntries: Number.MAX_SAFE_INTEGER })
  // Time stands still, so only eviction takes an entry out of memory, and the result is the same on every machine.
  const now = Date.now()
  const stores = [memoryStore({ maxEntries: entries }), lower]
  const cache = createCache({ stores, promotion, ttl: TTL, clock: { now: () => now } })
  for (const key of keys) {
    if ((await cache.getOrSet(`${key}`, () => key)) !== key) throw new Error('freshet gave a wrong value')
  }
  await cache.close()
  return cache.stats().levels[0].hits
}

export async function run({ trace = { name: 'Zipf with scans', keys: syntheticTrace() }, entries }) {
  const { name, keys } = trace
  const hits = {
    'plain LRU': lruHits(keys, entries),
    'every key (default)': await memoryHits(keys, entries),
    'promoteWhenHot()': await memoryHits(keys, entries, promoteWhenHot()),
    [`promoteWhenHot, window ${whole(entries)}`]: await memoryHits(keys, entries, promoteWhenHot({ window: entries })),
  }
  printRows(
    `${name}, ${whole(keys.length)} reads of ${whole(new Set(keys).size)} keys: hits in a memory of ${whole(entries)}, share`,
    Object.entries(hits).map(([strategy, count]) => [
      strategy,
      whole(count),
      `${((100 * count) / keys.length).toFixed(1)}%`,
    ]),
  )
}

// The time of one `invalidateTags`, with a given number of live entries under the tag.
import { deepStrictEqual, strictEqual } from 'node:assert'
import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { redisStore } from '@freshet/redis'
import { forEachId } from './measure.mjs'
import { TTL } from './workloads.mjs'

const { level, entries, url } = JSON.parse(process.argv[2])
const cache = createCache({
  stores: [level === 'memory' ? memoryStore({ maxEntries: entries }) : redisStore(url)],
  ttl: TTL,
})
const sample = Array.from({ length: 100 }, (_, index) => Math.floor((index * entries) / 100))
const sampled = () => Promise.all(sample.map((id) => cache.get(`entry:${id}`)))

async function round() {
  let loads = 0
  await forEachId(entries, 256, async (id) => {
    const load = () => ++loads && id
    strictEqual(await cache.getOrSet(`entry:${id}`, load, { tags: ['all'] }), id)
  })
  strictEqual(loads, entries, 'An entry outlived the invalidation of its tag')
  deepStrictEqual(await sampled(), sample)
  // Or the one timed call would mostly measure how cold the fill has left its code.
  for (let call = 0; call < 200; call++) await cache.invalidateTags(['other'])
  const began = performance.now()
  const result = await cache.invalidateTags(['all'])
  const time = performance.now() - began
  deepStrictEqual(result, { confirmed: true })
  deepStrictEqual(new Set(await sampled()), new Set([undefined]))
  return time
}

process.on('disconnect', () => process.exit())
process.on('message', async () => process.send(await round()))
process.send(true)

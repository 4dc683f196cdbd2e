// Runs one workload on one library, a round at a time.
import { checkFills, checkLoads, counts, fill, keyFor, library, openCache, tagsFor, workload } from './subject.mjs'

const { needs, callers, misses, keyCount, bytes } = workload
const keys = Array.from({ length: keyCount }, (_, id) => keyFor(id))
const tags = keys.map((_, id) => tagsFor(id))
// Reading the clock costs as much as a small memory hit.
const burstSize = Math.max(4, needs.level === 'memory' && !bytes ? Math.floor(1024 / callers) : 0)
const mustYield = needs.level === 'memory' && needs.bus
const cache = openCache()
let calls = 0

async function caller(until) {
  while (performance.now() < until) {
    // Memory hits alone would starve the bus's heartbeat.
    if (mustYield) await new Promise(setImmediate)
    for (let burst = burstSize; burst > 0; burst--) {
      const id = misses ? keyCount + calls++ : calls++ % keyCount
      const row = await cache.read(misses ? `customer:${id}` : keys[id], tags[id % keyCount])
      if (row.id !== id || row.orders[1].total !== 99) throw new Error(`${library} gave a wrong value`)
    }
  }
}

async function round(duration) {
  const [callsBefore, loadsBefore, began] = [calls, counts.loads, performance.now()]
  await Promise.all(Array.from({ length: callers }, () => caller(began + duration)))
  const elapsed = performance.now() - began
  checkLoads(counts.loads - loadsBefore, misses ? calls - callsBefore : 0)
  if (misses) await checkFills(cache.read, keyCount + calls)
  return ((calls - callsBefore) / elapsed) * 1000
}

if (cache) {
  await fill((id) => cache.read(keys[id], tags[id]))
  process.on('message', async (duration) => process.send(await round(duration)))
}
process.send(Boolean(cache))

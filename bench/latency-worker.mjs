// Like worker.mjs, but it times every call, which would slow that one down.
import { quantile } from './measure.mjs'
import { checkFills, checkLoads, counts, fill, keyFor, library, openCache, workload } from './subject.mjs'

const { callers, misses, keyCount } = workload
const keys = Array.from({ length: keyCount }, (_, id) => keyFor(id))
const cache = openCache()
let calls = 0

async function caller(until, times) {
  do {
    const id = misses ? keyCount + calls++ : calls++ % keyCount
    const began = performance.now()
    const row = await cache.read(misses ? keyFor(id) : keys[id])
    times.push(performance.now() - began)
    if (row.id !== id || row.orders[1].total !== 99) throw new Error(`${library} gave a wrong value`)
  } while (performance.now() < until)
}

async function round(duration) {
  const [times, loadsBefore, until] = [[], counts.loads, performance.now() + duration]
  await Promise.all(Array.from({ length: callers }, () => caller(until, times)))
  checkLoads(counts.loads - loadsBefore, misses ? times.length : 0)
  if (misses) await checkFills(cache.read, keyCount + calls)
  return { p50: quantile(times, 0.5), p99: quantile(times, 0.99) }
}

if (cache) {
  await fill((id) => cache.read(keys[id]))
  process.on('message', async (duration) => process.send(await round(duration)))
}
process.send(Boolean(cache))

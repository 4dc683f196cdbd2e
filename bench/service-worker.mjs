// Runs one service workload on one library, a round at a time.
import { deepStrictEqual, strictEqual } from 'node:assert'
import { forEachId, quantile } from './measure.mjs'
import { CALLERS, callsOf, MEMORY_ENTRIES, SHAPES, serviceOf, TAGS } from './service-workloads.mjs'

/** Reading the clock costs as much as a small memory hit, so one call in this many is timed. */
const BURST = 16

const { library, service, url } = JSON.parse(process.argv[2])
const { needs, freshet, shape, keyCount } = serviceOf(service)
const isFreshet = library === 'freshet'
const { open } = await import(`./libraries/${library}.mjs`)
const valueFor = SHAPES[shape]
const keys = Array.from({ length: keyCount }, (_, id) => `customer:${id}`)
const tags = Array.from({ length: TAGS }, (_, tag) => (isFreshet ? [`team:${tag}`] : undefined))
const trace = callsOf(keyCount)
let [calls, loads] = [0, 0]

async function load(key) {
  loads++
  return valueFor(Number(key.slice('customer:'.length)))
}

const own = isFreshet && { isolated: true, ...freshet }
const cache = open({
  ...needs,
  ...own,
  maxEntries: MEMORY_ENTRIES,
  redisOptions: { enableAutoPipelining: true },
  url,
  load,
})

async function caller(until, times) {
  for (let began = performance.now(); began < until; began = performance.now()) {
    for (let call = 0; call < BURST; call++) {
      const id = trace[calls++ % trace.length]
      const value = await (id < 0 ? cache.remove(keys[~id]) : cache.read(keys[id], tags[id % TAGS]))
      if (id >= 0 && (value[0] ?? value).id !== id) throw new Error(`${library} gave a wrong value`)
      if (call === 0) times.push(performance.now() - began)
    }
  }
}

async function round(duration) {
  const [times, callsBefore, loadsBefore, began] = [[], calls, loads, performance.now()]
  await Promise.all(Array.from({ length: CALLERS }, () => caller(began + duration, times)))
  const made = calls - callsBefore
  const rate = (made / (performance.now() - began)) * 1000
  // A cache that gave up on its store could be faster for it.
  strictEqual(cache.errors?.() ?? 0, 0, `${library} had errors`)
  return { calls: made, rate, p99: quantile(times, 0.99), loads: (loads - loadsBefore) / made }
}

/** Only Freshet is held to giving Dates back. */
async function checkWhole(id) {
  const value = await cache.read(keys[id], tags[id % TAGS])
  const comparable = (value) => (isFreshet ? value : JSON.parse(JSON.stringify(value)))
  if (id % 50 === 0) deepStrictEqual(comparable(value), comparable(valueFor(id)))
}

if (cache) {
  await forEachId(keyCount, CALLERS, checkWhole)
  await forEachId(keyCount / 50, CALLERS, (index) => checkWhole(index * 50))
  // Until memory holds the hot keys, and not the last that were loaded.
  while (calls < keyCount) await round(100)
  process.on('message', async (duration) => process.send(await round(duration)))
}
process.on('disconnect', () => process.exit())
process.send(Boolean(cache))

// Runs one workload on one library, a round at a time.
import { deepStrictEqual } from 'node:assert'
import { KEY_COUNT, rowOf, tagsOf, workloads } from './workloads.mjs'

const { library, workload, url } = JSON.parse(process.argv[2])
const { needs, callers, misses } = workloads[workload]
const keys = Array.from({ length: KEY_COUNT }, (_, id) => `customer:${id}`)
const tags = keys.map((_, id) => (needs.tags ? tagsOf(id) : undefined))
let loads = 0
let calls = 0

async function load(key) {
  loads++
  return rowOf(Number(key.slice('customer:'.length)))
}

const { open } = await import(`./libraries/${library}.mjs`)
const cache = needs.variant && library !== 'freshet' ? undefined : open({ ...needs, url, load })

async function caller(until) {
  while (performance.now() < until) {
    // Memory hits alone would starve the bus's heartbeat.
    if (needs.variant === 'bus') await new Promise(setImmediate)
    for (let burst = needs.level === 'memory' ? 1024 : 4; burst > 0; burst--) {
      const id = misses ? KEY_COUNT + calls++ : calls++ % KEY_COUNT
      const row = await cache.read(misses ? `customer:${id}` : keys[id], tags[id % KEY_COUNT])
      if (row.id !== id || row.orders[1].total !== 99) throw new Error(`${library} gave a wrong value`)
    }
  }
}

async function round(duration) {
  const [callsBefore, loadsBefore, began] = [calls, loads, performance.now()]
  await Promise.all(Array.from({ length: callers }, () => caller(began + duration)))
  const elapsed = performance.now() - began
  deepStrictEqual(loads - loadsBefore, misses ? calls - callsBefore : 0, `${library} ran the wrong number of loads`)
  return ((calls - callsBefore) / elapsed) * 1000
}

if (cache) {
  // Twice: the second pass checks whole values as they come from the cache.
  for (const id of [...keys.keys(), ...keys.keys()])
    deepStrictEqual({ ...(await cache.read(keys[id], tags[id])) }, rowOf(id))
  process.on('message', async (duration) => process.send(await round(duration)))
}
process.send(Boolean(cache))

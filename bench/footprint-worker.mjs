// The bytes that one library holds in its process: for its entries, or for callers that wait for their loads.
import { strictEqual } from 'node:assert'
import { setTimeout as sleep } from 'node:timers/promises'
import { median } from './measure.mjs'
import { fill, keyFor, loadRow, openCache, tagsFor, workload } from './subject.mjs'

const { needs, callers, waiting } = workload
/** Keeps the caches from being collected. */
const caches = []

async function bytesInUse() {
  // Array buffers are freed a while after the collection that finds them.
  for (let pass = 0; pass < 3; pass++) await sleep(5).then(() => globalThis.gc())
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Keys and tags are made for each call, so those that the cache keeps count against it. */
async function bytesOfEntries() {
  const before = await bytesInUse()
  const cache = openCache()
  if (!cache) return null
  caches.push(cache)
  await fill((id) => cache.read(keyFor(id), tagsFor(id)), 2)
  return (await bytesInUse()) - before
}

async function bytesOfWaitingCallers() {
  const releases = []
  const cache = openCache((key) => new Promise((release) => releases.push(release)).then(() => loadRow(key)))
  const samples = []
  for (let first = 0; samples.length < 7; first += callers) {
    const before = await bytesInUse()
    const calls = Array.from({ length: callers }, (_, index) => cache.read(keyFor(first + index), tagsFor(index)))
    while (releases.length < callers) await sleep(1)
    samples.push((await bytesInUse()) - before)
    for (const release of releases.splice(0)) release()
    for (const [index, call] of calls.splice(0).entries()) strictEqual((await call).id, first + index)
  }
  return median(samples)
}

// A first cache pays for compiled code, which is no cost of an entry.
if (!waiting && needs.level === 'memory') await bytesOfEntries()
process.send(await (waiting ? bytesOfWaitingCallers() : bytesOfEntries()))

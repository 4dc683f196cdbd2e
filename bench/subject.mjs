// The library and the workload of a worker process, as its argument names them.
import { deepStrictEqual } from 'node:assert'
import { forEachId } from './measure.mjs'
import { largeRowOf, rowOf, tagsOf, workloadOf } from './workloads.mjs'

const settings = JSON.parse(process.argv[2])
export const { library } = settings
export const workload = workloadOf(settings.workload, settings.changes)
export const counts = { loads: 0 }

const { needs, bytes, keyCount, callers } = workload
const { open } = await import(`./libraries/${library}.mjs`)
const valueFor = bytes ? (id) => largeRowOf(id, bytes) : rowOf

export const keyFor = (id) => `customer:${id}`
export const tagsFor = (id) => (needs.tags ? tagsOf(id, needs.tags) : undefined)

export async function loadRow(key) {
  counts.loads++
  return valueFor(Number(key.slice('customer:'.length)))
}

/** Gives `undefined` if the library lacks what the workload needs. */
export const openCache = (load = loadRow) => open({ ...needs, url: settings.url, namespace: settings.namespace, load })

export const checkLoads = (loads, expected) =>
  deepStrictEqual(loads, expected, `${library} ran ${loads} loads where ${expected} were due`)

/** Loads every key, and then checks whole values as they come from the cache. */
export async function fill(read, hitsEach = 1) {
  const loadsBefore = counts.loads
  // Comparing a large value takes so long that the calls beside it could miss their deadline.
  const atOnce = bytes ? 1 : callers
  for (let pass = 0; pass <= hitsEach; pass++)
    await forEachId(keyCount, atOnce, async (id) => deepStrictEqual({ ...(await read(id)) }, valueFor(id)))
  checkLoads(counts.loads - loadsBefore, keyCount)
}

/** A cache that gave up on its store would miss faster, so the last fills of a round must be there to read. */
export async function checkFills(read, endId) {
  const loadsBefore = counts.loads
  for (let id = endId - 64; id < endId; id++) deepStrictEqual({ ...(await read(keyFor(id))) }, valueFor(id))
  checkLoads(counts.loads - loadsBefore, 0)
}

process.on('disconnect', () => process.exit())

// Usage: node --expose-gc test/soak.mjs [operations]
// Prints the heap after a tenth of the operations and after all, on ever-new keys, arguments, tags and scopes.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createCache, promoteWhenHot } from '../packages/core/dist/index.mjs'
import { memoryBus, memoryStore } from '../packages/memory/dist/index.mjs'
import { withFailures } from '../packages/testkit/dist/index.mjs'

const operations = Number(process.argv[2] ?? 10_000_000)
const memory = () => memoryStore({ maxEntries: 1000 })
const shared = (fails) => withFailures(memoryStore({ maxEntries: 2000 }), fails)
const [bus, sharded] = [memoryBus(), { ...shared(() => false), shardOf: (key) => key[1] }]
const caches = [
  createCache({ stores: [memory()] }),
  createCache({ stores: [memory(), sharded], bus, promotion: promoteWhenHot({ window: 1000 }) }),
  createCache({ stores: [sharded], bus, maxDecodedBytes: 100_000 }),
  createCache({ stores: [memory(), shared(() => true)] }),
]
for (const cache of caches) for (const name of ['error', 'warning']) cache.on(name, () => {})

const pairs = caches.map((cache) => cache.wrap('pair', (...pair) => pair))

const OPERATIONS_A_ROUND = 12

async function round(id) {
  const scope = caches[id % caches.length].scope(`scope${id}`)
  const load = async ({ addTags }) => {
    addTags(`late${id}`)
    await scope.invalidateTags(`unrelated${id}`)
    return { id }
  }
  await scope.getOrSet(`loaded${id}`, load, { tags: [`early${id}`] })
  await scope.set(`set${id}`, id, { tags: [`tag${id}`] })
  await scope.getMany([`set${id}`, `loaded${id}`, `missing${id}`])
  await scope.wrap(`function${id}`, String)(id)
  for (let call = 0; call < 2; call++) await pairs[id % caches.length](id, 'second')
  await scope.expireTags(`tag${id}`)
  await scope.delete(`loaded${id}`)
  await scope.clear()
}

let rounds = 0
async function heapAfter(total) {
  while (rounds * OPERATIONS_A_ROUND < total) {
    await Promise.all(Array.from({ length: 100 }, () => round(rounds++)))
    await nextTurn()
  }
  globalThis.gc()
  await nextTurn()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return Number(((heapUsed + arrayBuffers) / 2 ** 20).toFixed(1))
}

console.log(
  JSON.stringify({ operations, earlyMiB: await heapAfter(operations / 10), lateMiB: await heapAfter(operations) }),
)
await Promise.all(caches.map((cache) => cache.close()))

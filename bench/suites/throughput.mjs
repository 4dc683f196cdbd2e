// Calls a second of one kind each, such as hits of hot keys, beside the other caches.
import { contest } from '../children.mjs'
import { printRows, whole } from '../measure.mjs'
import { startCluster, startMemcached, startRedis } from '../servers.mjs'
import { PEERS, workloadOf, workloads } from '../workloads.mjs'

function contendersOf(workload, libraries) {
  const { variants } = workloads[workload]
  if (!variants) return libraries.map((library) => [library, { library, workload }])
  if (!libraries.includes('freshet')) return []
  // A Cluster has one database, and a bus spans all of them.
  return Object.entries(variants).map(([name, changes], index) => [
    name,
    { library: 'freshet', workload, changes, namespace: `bench-${index}` },
  ])
}

/** Each contender has a process and a Redis database of its own. */
async function measure(workload, { redis, memcached }, options) {
  const contenders = contendersOf(workload, options.libraries)
  const needs = contenders.map(([, { changes }]) => workloadOf(workload, changes).needs)
  // Only for its own workload, as its nodes gossip even when idle.
  const cluster = needs.some(({ cluster }) => cluster) ? await startCluster() : undefined
  function urlOf(index) {
    if (needs[index].level === 'memcached') return memcached.address
    return needs[index].cluster ? cluster.url : `${redis.url}/${index}`
  }
  try {
    await redis.admin.flushall()
    const settings = contenders.map(([name, settings], index) => [name, { ...settings, url: urlOf(index) }])
    return await contest('worker.mjs', Object.fromEntries(settings), options)
  } finally {
    await cluster?.stop()
  }
}

function print({ title, variants }, rates) {
  const base = variants ? Object.values(rates)[0] : Math.max(...PEERS.map((peer) => rates[peer] ?? 0))
  const ratioOf = (rate) => (base > 0 ? `${(rate / base).toFixed(2)}x` : '')
  const rows = Object.entries(rates).map(([name, rate]) => [name, whole(rate), ratioOf(rate)])
  printRows(`${title}: calls a second, and against the ${variants ? 'first' : 'best peer'}`, rows)
}

export async function run(options) {
  const servers = { redis: await startRedis(), memcached: await startMemcached() }
  try {
    for (const workload of options.only.filter((name) => name in workloads)) {
      const rates = await measure(workload, servers, options)
      if (Object.keys(rates).length === 0) continue
      print(workloads[workload], rates)
    }
  } finally {
    await Promise.all(Object.values(servers).map((server) => server.stop()))
  }
}

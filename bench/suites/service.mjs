// Traffic like a service's, beside the other caches.
import { writeFileSync } from 'node:fs'
import { chartOf } from '../chart.mjs'
import { contest } from '../children.mjs'
import { machine, printRows, whole } from '../measure.mjs'
import { startRedis } from '../servers.mjs'
import { services } from '../service-workloads.mjs'
import { PEERS } from '../workloads.mjs'

/** What Redis has done so far. It reads from a socket once for each round trip, which may carry many commands. */
async function workOf({ admin }) {
  const info = await admin.info('stats', 'cpu')
  const field = (name) => Number(new RegExp(`^${name}:(.+)`, 'm').exec(info)[1])
  return { reads: field('total_reads_processed'), seconds: field('used_cpu_sys') + field('used_cpu_user') }
}

/** The libraries take turns, so all that Redis does during a round is for one of them. */
const withWorkOf = (redis) => async (round) => {
  const before = await workOf(redis)
  const result = await round()
  const after = await workOf(redis)
  const perCall = (field) => (after[field] - before[field]) / result.calls
  return { ...result, roundTrips: perCall('reads'), redisSeconds: perCall('seconds') }
}

function print({ title }, results) {
  const best = Math.max(...PEERS.map((peer) => results[peer]?.rate ?? 0))
  const rows = Object.entries(results).map(([library, { rate, p99, loads, roundTrips, redisSeconds }]) => [
    library,
    whole(rate),
    best > 0 ? `${(rate / best).toFixed(2)}x` : '',
    whole(p99 * 1000),
    (loads * 1000).toFixed(1),
    (roundTrips * 1000).toFixed(1),
    (redisSeconds * 1e6).toFixed(1),
  ])
  const columns = ['calls a second', 'to best peer', 'p99, µs', 'loads/1,000', 'trips/1,000', 'Redis µs/call']
  printRows(title, [['', ...columns], ...rows])
}

export async function run(options) {
  const redis = await startRedis()
  const panels = []
  try {
    for (const service of options.only.filter((name) => name in services)) {
      await redis.admin.flushall()
      // Each library has a process and a Redis database of its own.
      const settings = options.libraries.map((library, index) => [
        library,
        { library, service, url: `${redis.url}/${index}` },
      ])
      const results = await contest('service-worker.mjs', Object.fromEntries(settings), options, withWorkOf(redis))
      print(services[service], results)
      const rates = Object.entries(results).map(([library, { rate }]) => [library, rate])
      panels.push({ title: services[service].title, rates: Object.fromEntries(rates) })
    }
  } finally {
    await redis.stop()
  }
  if (options.chart) writeFileSync(options.chart, chartOf(panels, machine()))
}

// The time of single calls, beside the other caches.
import { contest } from '../children.mjs'
import { printRows, whole } from '../measure.mjs'
import { startRedis } from '../servers.mjs'
import { workloads } from '../workloads.mjs'

const WORKLOADS = ['redis-1', 'redis-64', 'redis-miss']

const micros = (milliseconds) => `${whole(milliseconds * 1000)} µs`

export async function run(options) {
  const redis = await startRedis()
  try {
    for (const workload of WORKLOADS) {
      await redis.admin.flushall()
      const settings = options.libraries.map((library, db) => [
        library,
        { library, workload, url: `${redis.url}/${db}` },
      ])
      const times = await contest('latency-worker.mjs', Object.fromEntries(settings), options)
      const rows = Object.entries(times).map(([library, { p50, p99 }]) => [library, micros(p50), micros(p99)])
      printRows(`${workloads[workload].title}: p50 and p99 of a call`, rows)
    }
  } finally {
    await redis.stop()
  }
}

// How often each library serves what was invalidated, and how long an invalidation takes to reach other memory.
import { resultOf } from '../children.mjs'
import { printRows, quantile, whole } from '../measure.mjs'
import { startRedis } from '../servers.mjs'

export async function run({ libraries }) {
  const redis = await startRedis()
  try {
    const rows = []
    for (const [db, library] of libraries.entries()) {
      const { reads, stale } = await resultOf('stale-reads.mjs', [library, `${redis.url}/${db}`])
      rows.push([library, whole(reads), whole(stale), `${((100 * stale) / reads).toFixed(1)}%`])
    }
    printRows('Four instances on Redis, 16 keys, 3% invalidations: reads, stale ones, share', rows)

    const delays = await resultOf('invalidation-delay.mjs', [redis.url])
    printRows("From a call of `delete` to a miss in another process's memory", [
      ['median', `${quantile(delays, 0.5).toFixed(2)} ms`],
      ['p99', `${quantile(delays, 0.99).toFixed(2)} ms`],
    ])
  } finally {
    await redis.stop()
  }
}

// Calls a second, beside the other caches.
import { fork } from 'node:child_process'
import { Redis } from 'ioredis'
import { interleaved, printRows, whole } from '../measure.mjs'
import { startMemcached, startRedis } from '../servers.mjs'
import { PEERS, workloads } from '../workloads.mjs'

const replyOf = (child) =>
  new Promise((resolve, reject) => {
    const died = () => reject(new Error('A benchmark process failed'))
    child.once('exit', died).once('message', (message) => {
      child.off('exit', died)
      resolve(message)
    })
  })

/** Each library has a process and a Redis database of its own. */
async function measure(workload, urlOf, { libraries = ['freshet', ...PEERS, 'bare'], rounds, seconds }) {
  const children = []
  const contenders = {}
  try {
    for (const [db, library] of libraries.entries()) {
      const child = fork(new URL('../worker.mjs', import.meta.url), [
        JSON.stringify({ library, workload, url: urlOf(db) }),
      ])
      children.push(child)
      if (await replyOf(child)) contenders[library] = () => child.send(seconds * 1000) && replyOf(child)
    }
    return await interleaved(contenders, rounds)
  } finally {
    for (const child of children) child.kill()
  }
}

export async function run(options) {
  const redis = await startRedis()
  const memcached = await startMemcached()
  const admin = new Redis(redis.url)
  try {
    for (const workload of options.only ?? Object.keys(workloads)) {
      if (!(workload in workloads))
        throw new Error(`There is no workload "${workload}". Use: ${Object.keys(workloads)}`)
      await admin.flushall()
      const urlOf = (db) => (workloads[workload].needs.level === 'memcached' ? memcached.address : `${redis.url}/${db}`)
      const rates = await measure(workload, urlOf, options)
      const bestPeer = Math.max(...PEERS.map((peer) => rates[peer] ?? 0))
      const ratioOf = (rate) => (bestPeer > 0 ? `${(rate / bestPeer).toFixed(2)}x` : '')
      const rows = Object.entries(rates).map(([library, rate]) => [library, whole(rate), ratioOf(rate)])
      printRows(`${workloads[workload].title}: calls a second, and against the best peer`, rows)
    }
  } finally {
    admin.disconnect()
    await Promise.all([redis.stop(), memcached.stop()])
  }
}

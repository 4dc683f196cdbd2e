// Usage: pnpm bench [workload…] [--rounds 7] [--seconds 0.5] [--libraries freshet,bentocache]
import { fork } from 'node:child_process'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { Redis } from 'ioredis'
import { startRedis } from './servers.mjs'
import { workloads } from './workloads.mjs'

const PEERS = ['bentocache', 'cache-manager', 'async-cache-dedupe', 'layered-loader']
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '7' },
    seconds: { type: 'string', default: '0.5' },
    libraries: { type: 'string', default: ['freshet', ...PEERS, 'bare'].join() },
  },
})
const unknown = positionals.find((name) => !(name in workloads))
if (unknown) throw new Error(`There is no workload "${unknown}". Use: ${Object.keys(workloads).join(', ')}`)

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const replyOf = (child) =>
  new Promise((resolve, reject) => {
    const died = () => reject(new Error('A benchmark process failed'))
    child.once('exit', died).once('message', (message) => {
      child.off('exit', died)
      resolve(message)
    })
  })

/** Each library has a process and a Redis database of its own. They take turns, so that noise falls on all alike. */
async function measure(workload, url) {
  const children = []
  const contenders = []
  try {
    for (const [db, library] of values.libraries.split(',').entries()) {
      const child = fork(new URL('worker.mjs', import.meta.url), [
        JSON.stringify({ library, workload, url: `${url}/${db}` }),
      ])
      children.push(child)
      if (await replyOf(child)) contenders.push({ library, child, rates: [] })
    }
    for (let round = 0; round <= Number(values.rounds); round++) {
      for (const { child, rates } of contenders) {
        child.send(Number(values.seconds) * 1000)
        rates.push(await replyOf(child))
      }
    }
    // The first round only warms up.
    return Object.fromEntries(contenders.map(({ library, rates }) => [library, Math.round(median(rates.slice(1)))]))
  } finally {
    for (const child of children) child.kill()
  }
}

const redis = await startRedis()
const { url } = redis
const admin = new Redis(url)
try {
  const [, version] = (await admin.info('server')).match(/redis_version:(\S+)/)
  console.log(`Calls a second. Node ${process.version}, Redis ${version}, ${cpus().length} x ${cpus()[0].model}`)
  for (const workload of positionals.length > 0 ? positionals : Object.keys(workloads)) {
    await admin.flushall()
    const rates = await measure(workload, url)
    const bestPeer = Math.max(...PEERS.map((peer) => rates[peer] ?? 0))
    console.log(`\n${workloads[workload].title}`)
    for (const [library, rate] of Object.entries(rates)) {
      const ratio = bestPeer > 0 ? `${(rate / bestPeer).toFixed(2)}x the best peer` : ''
      console.log(`  ${library.padEnd(20)}${rate.toLocaleString('en').padStart(12)}  ${ratio}`)
    }
  }
} finally {
  admin.disconnect()
  await redis.stop()
}

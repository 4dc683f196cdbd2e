// A process starts while Redis is out of reach. How long after Redis is back does it store and hit again?
import { setTimeout as sleep } from 'node:timers/promises'
import { createCache } from '@freshet/core'
import { redisStore } from '@freshet/redis'
import { openRelay } from '../../test-support/tcp-relay.mjs'
import { printRows, whole } from '../measure.mjs'
import { startRedis } from '../servers.mjs'

async function recoveryTime(relay, fault, outage) {
  relay[fault]()
  const cache = createCache({ stores: [redisStore(relay.url)], namespace: crypto.randomUUID() })
  cache.on('error', () => {})
  const restored = sleep(outage).then(() => relay.restore() ?? performance.now())
  void cache.delete('owed')
  for (let call = 0; call < 2000 && (cache.stats().hits === 0 || cache.stats().unconfirmed > 0); call++) {
    void cache.getOrSet('key', () => 'value')
    await sleep(10)
  }
  const time = performance.now() - (await restored)
  await cache.close()
  return time
}

export async function run() {
  const redis = await startRedis()
  const relay = await openRelay(redis.port)
  const rows = []
  for (const fault of ['cut', 'silence']) {
    const times = []
    for (let outage = 1000; outage < 2500; outage += 150) times.push(await recoveryTime(relay, fault, outage))
    rows.push([fault, `${whole(Math.max(...times))} ms`])
  }
  printRows('Recovery after Redis is back: the slowest of ten', rows)
  await relay.stop()
  await redis.stop()
}

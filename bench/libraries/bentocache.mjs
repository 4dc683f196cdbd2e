import { BentoCache, bentostore } from 'bentocache'
import { memoryDriver } from 'bentocache/drivers/memory'
import { redisDriver } from 'bentocache/drivers/redis'
import { Redis } from 'ioredis'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, url, load }) {
  if (level === 'memcached') return undefined
  const store =
    level === 'memory'
      ? bentostore().useL1Layer(memoryDriver({ maxItems: 10_000, serialize: Boolean(isolated) }))
      : bentostore().useL2Layer(redisDriver({ connection: new Redis(url) }))
  const cache = new BentoCache({ default: 'bench', stores: { bench: store }, ttl: TTL })
  return {
    read: (key, tags) => cache.getOrSet({ key, factory: () => load(key), ...(tags && { tags }) }),
    remove: (key) => cache.delete({ key }),
  }
}

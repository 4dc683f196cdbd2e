import { BentoCache, bentostore } from 'bentocache'
import { memoryDriver } from 'bentocache/drivers/memory'
import { redisBusDriver, redisDriver } from 'bentocache/drivers/redis'
import { Redis } from 'ioredis'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, bus, maxEntries = 10_000, redisOptions, url, load }) {
  if (level === 'memcached') return undefined
  const store = bentostore()
  // Over Redis, a memory layer that does not serialize throws on the entries that it is given from there.
  if (level === 'memory') store.useL1Layer(memoryDriver({ maxItems: maxEntries, serialize: Boolean(isolated || bus) }))
  if (level === 'redis' || bus) store.useL2Layer(redisDriver({ connection: new Redis(url, redisOptions) }))
  if (bus) store.useBus(redisBusDriver({ connection: new Redis(url) }))
  const cache = new BentoCache({ default: 'bench', stores: { bench: store }, ttl: TTL })
  return {
    read: (key, tags) => cache.getOrSet({ key, factory: () => load(key), ...(tags && { tags }) }),
    remove: (key) => cache.delete({ key }),
  }
}

// A point of reference: lru-cache or ioredis with no cache library on top.
import { Redis } from 'ioredis'
import { LRUCache } from 'lru-cache'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, tags, bus, maxEntries = 10_000, url, load }, redisOptions = {}) {
  if (isolated || tags || bus || level === 'memcached') return undefined
  if (level === 'memory') {
    const lru = new LRUCache({ max: maxEntries, ttl: TTL })
    return {
      read: async (key) => lru.get(key) ?? lru.set(key, await load(key)).get(key),
      remove: async (key) => lru.delete(key),
    }
  }
  const redis = new Redis(url, redisOptions)
  return {
    async read(key) {
      const text = await redis.get(key)
      if (text !== null) return JSON.parse(text)
      const row = await load(key)
      await redis.set(key, JSON.stringify(row), 'PX', TTL)
      return row
    },
    remove: (key) => redis.del(key),
  }
}

import { Redis } from 'ioredis'
import { Loader, RedisCache } from 'layered-loader'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, tags, url, load }) {
  if (isolated || tags || level === 'memcached') return undefined
  const loader = new Loader({
    ...(level === 'memory'
      ? { inMemoryCache: { cacheType: 'lru-map', maxItems: 10_000, ttlInMsecs: TTL } }
      : { asyncCache: new RedisCache(new Redis(url), { json: true, ttlInMsecs: TTL }) }),
    dataSourceGetOneFn: load,
  })
  return {
    read: (key) => loader.get(key),
    remove: (key) => loader.invalidateCacheFor(key),
  }
}

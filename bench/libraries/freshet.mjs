import { createCache } from '@freshet/core'
import { memcachedStore } from '@freshet/memcached'
import { memoryStore } from '@freshet/memory'
import { redisBus, redisStore } from '@freshet/redis'
import { Cluster } from 'ioredis'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, isolation, maxEntries, bus, cluster, wrap, namespace, url, load }) {
  const redis = cluster ? new Cluster([url], { lazyConnect: true }) : url
  const stores = {
    memory: () => [memoryStore({ maxEntries }), ...(bus ? [redisStore(redis)] : [])],
    redis: () => [redisStore(redis)],
    memcached: () => [memcachedStore({ servers: [url] })],
  }
  const cache = createCache({
    stores: stores[level](),
    ...(bus && { bus: redisBus(redis) }),
    isolation: isolation ?? (level === 'memory' && !isolated ? 'none' : 'copy'),
    namespace,
    ttl: TTL,
  })
  const errors = () => cache.stats().errors
  if (wrap) {
    const wrapped = cache.wrap('row', load, wrap === 'a tag for each id' ? { tags: (key) => [key] } : {})
    return {
      read: wrap === 'two arguments' ? (key) => wrapped(key, 'en') : (key) => wrapped(key),
      remove: (key) => cache.invalidateTags([key]),
      errors,
    }
  }
  return {
    read: (key, tags) => cache.getOrSet(key, () => load(key), tags && { tags }),
    remove: (key) => cache.delete(key),
    errors,
  }
}

import { createCache } from '@freshet/core'
import { memcachedStore } from '@freshet/memcached'
import { memoryStore } from '@freshet/memory'
import { redisBus, redisStore } from '@freshet/redis'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, variant, url, load }) {
  const store = {
    memory: () => memoryStore(),
    redis: () => redisStore(url),
    memcached: () => memcachedStore({ servers: [url] }),
  }
  const cache = createCache({
    stores: [store[level]()],
    ...(variant === 'bus' && { stores: [memoryStore(), redisStore(url)], bus: redisBus(url) }),
    isolation: level === 'memory' && !isolated ? 'none' : 'copy',
    ttl: TTL,
  })
  if (variant === 'wrap') {
    const wrapped = cache.wrap('row', load)
    return { read: (key) => wrapped(key) }
  }
  return {
    read: (key, tags) => cache.getOrSet(key, () => load(key), tags && { tags }),
    remove: (key) => cache.delete(key),
  }
}

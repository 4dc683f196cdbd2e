import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { redisStore } from '@freshet/redis'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, url, load }) {
  const cache = createCache({
    stores: [level === 'memory' ? memoryStore() : redisStore(url)],
    isolation: level === 'memory' && !isolated ? 'none' : 'copy',
    ttl: TTL,
  })
  return {
    read: (key, tags) => cache.getOrSet(key, () => load(key), tags && { tags }),
    remove: (key) => cache.delete(key),
  }
}

import { createCache } from 'async-cache-dedupe'
import { Redis } from 'ioredis'
import { TTL, tagsOf } from '../workloads.mjs'

export function open({ level, isolated, tags, bus, maxEntries = 10_000, redisOptions, url, load }) {
  if (isolated || bus || level === 'memcached') return undefined
  const options =
    level === 'memory' ? { size: maxEntries } : { client: new Redis(url, redisOptions), invalidation: Boolean(tags) }
  const cache = createCache({ ttl: TTL / 1000, storage: { type: level, options } })
  cache.define('row', tags ? { references: (_args, _key, row) => tagsOf(row.id) } : {}, load)
  return {
    read: (key) => cache.row(key),
    remove: (key) => cache.clear('row', key),
  }
}

import KeyvMemcache from '@keyv/memcache'
import KeyvRedis from '@keyv/redis'
import { createCache } from 'cache-manager'
import { Keyv } from 'keyv'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, tags, url, load }) {
  if (isolated || tags) return undefined
  const cache = createCache({
    ttl: TTL,
    ...(level === 'redis' && { stores: [new Keyv({ store: new KeyvRedis(url) })] }),
    ...(level === 'memcached' && { stores: [new Keyv({ store: new KeyvMemcache(url) })] }),
  })
  return {
    read: (key) => cache.wrap(key, () => load(key)),
    remove: (key) => cache.del(key),
  }
}

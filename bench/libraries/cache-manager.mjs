import KeyvMemcache from '@keyv/memcache'
import KeyvRedis from '@keyv/redis'
import { createCache } from 'cache-manager'
import { Keyv } from 'keyv'
import { TTL } from '../workloads.mjs'

export function open({ level, isolated, tags, url, load }) {
  if (tags) return undefined
  const cache = createCache({
    ttl: TTL,
    // Unlike the default store, a Keyv of one's own keeps its values as JSON.
    ...(isolated && { stores: [new Keyv()] }),
    ...(level === 'redis' && { stores: [new Keyv({ store: new KeyvRedis(url) })] }),
    ...(level === 'memcached' && { stores: [new Keyv({ store: new KeyvMemcache(url) })] }),
  })
  return {
    read: (key) => cache.wrap(key, () => load(key)),
    remove: (key) => cache.del(key),
  }
}

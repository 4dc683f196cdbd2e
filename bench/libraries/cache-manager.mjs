import KeyvMemcache from '@keyv/memcache'
import KeyvRedis from '@keyv/redis'
import { createCache } from 'cache-manager'
import { Keyv } from 'keyv'
import { LRUCache } from 'lru-cache'
import { TTL } from '../workloads.mjs'

/** As its default store, which keeps objects, but with a bound. */
function memoryOf(max) {
  return Object.assign(new Keyv({ store: new LRUCache({ max }) }), { serialize: undefined, deserialize: undefined })
}

/** It has no bus. Its memory over Redis goes without. */
export function open({ level, isolated, tags, bus, maxEntries, url, load }) {
  if (tags) return undefined
  const stores = [
    // Unlike the default store, a Keyv of one's own keeps its values as JSON.
    isolated && new Keyv(),
    level === 'memory' && maxEntries && memoryOf(maxEntries),
    (level === 'redis' || bus) && new Keyv({ store: new KeyvRedis(url) }),
    level === 'memcached' && new Keyv({ store: new KeyvMemcache(url) }),
  ].filter(Boolean)
  const cache = createCache({ ttl: TTL, ...(stores.length > 0 && { stores }) })
  return {
    read: (key) => cache.wrap(key, () => load(key)),
    remove: (key) => cache.del(key),
  }
}

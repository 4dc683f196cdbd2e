import { Redis } from 'ioredis'
import { createNotificationPair, Loader, RedisCache } from 'layered-loader'
import { TTL } from '../workloads.mjs'

function notificationsOn(url) {
  const pair = createNotificationPair({
    channel: 'bench',
    consumerRedis: new Redis(url),
    publisherRedis: new Redis(url),
  })
  return { notificationConsumer: pair.consumer, notificationPublisher: pair.publisher }
}

export function open({ level, isolated, tags, bus, maxEntries = 10_000, redisOptions, url, load }) {
  if (isolated || tags || level === 'memcached') return undefined
  const loader = new Loader({
    ...(level === 'memory' && { inMemoryCache: { cacheType: 'lru-map', maxItems: maxEntries, ttlInMsecs: TTL } }),
    ...((level === 'redis' || bus) && {
      asyncCache: new RedisCache(new Redis(url, redisOptions), { json: true, ttlInMsecs: TTL }),
    }),
    ...(bus && notificationsOn(url)),
    dataSourceGetOneFn: load,
  })
  return {
    read: (key) => loader.get(key),
    remove: (key) => loader.invalidateCacheFor(key),
  }
}

export const PEERS = ['bentocache', 'cache-manager', 'async-cache-dedupe', 'layered-loader']
export const KEY_COUNT = 4096
export const TTL = 3_600_000

/** A nested object of about 300 bytes as JSON. */
export const rowOf = (id) => ({
  id,
  name: `Customer ${id}`,
  email: `customer${id}@example.com`,
  active: true,
  roles: ['reader', 'editor'],
  address: { street: '12 Analytical Row', city: 'London', zip: 'N1 9GU' },
  settings: { theme: 'dark', language: 'en-GB', digest: false },
  orders: [
    { id: 1001, total: 12.5 },
    { id: 1002, total: 99 },
  ],
})

/** `needs` is what a library must offer to take part. Only Freshet runs a `variant`. */
export const workloads = {
  'memory-shared': { title: 'Memory hit, shared references', needs: { level: 'memory' }, callers: 1 },
  'memory-isolated': { title: 'Memory hit, isolated', needs: { level: 'memory', isolated: true }, callers: 1 },
  'memory-bus': { title: 'Memory hit, under a bus', needs: { level: 'memory', variant: 'bus' }, callers: 1 },
  'memory-tags': { title: 'Memory hit, two tags', needs: { level: 'memory', variant: 'tags', tags: true }, callers: 1 },
  'memory-wrap': { title: 'Memory hit, through wrap', needs: { level: 'memory', variant: 'wrap' }, callers: 1 },
  'redis-64': { title: 'Redis hit, 64 callers', needs: { level: 'redis' }, callers: 64 },
  'redis-tags': { title: 'Redis hit, two tags, 64 callers', needs: { level: 'redis', tags: true }, callers: 64 },
  'redis-1': { title: 'Redis hit, one caller', needs: { level: 'redis' }, callers: 1 },
  'redis-miss': { title: 'Redis miss and fill, 64 callers', needs: { level: 'redis' }, callers: 64, misses: true },
  'memcached-64': { title: 'Memcached hit, 64 callers', needs: { level: 'memcached' }, callers: 64 },
}

/** One tag that all entries have, and one that a 64th of them have. */
export const tagsOf = (id) => ['customers', `team:${id % 64}`]

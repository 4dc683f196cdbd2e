export const PEERS = ['bentocache', 'cache-manager', 'async-cache-dedupe', 'layered-loader']
export const LIBRARIES = ['freshet', ...PEERS, 'bare', 'bare-pipelined']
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

/** The same with a list of objects, of 100 bytes each as JSON, that brings it to about `bytes`. */
export const largeRowOf = (id, bytes) => ({
  ...rowOf(id),
  history: Array.from({ length: Math.round((bytes - 300) / 100) }, (_, index) => ({
    id: 100_000 + index,
    at: 1_700_000_000_000 + index,
    note: `Parcel ${100_000 + id + index} left the depot in the morning`,
    seen: true,
  })),
})

/** One tag that all entries have, and others that a 64th of them have. */
export const tagsOf = (id, count = 2) =>
  Array.from({ length: count }, (_, index) => (index === 0 ? 'customers' : `team:${(index - 1) * 64 + (id % 64)}`))

const README = { level: 'memory', isolated: true, bus: true, wrap: 'a tag for each id' }
const TEN_KB = { bytes: 10_000, keyCount: 256 }
const ONE_MB = { bytes: 1_000_000, keyCount: 16 }

/**
 * `needs` is what a library must offer to take part. A workload with `variants` runs no peers: it runs Freshet with
 * each of those changes, and compares them with the first.
 */
export const workloads = {
  'memory-shared': { title: 'Memory hit, shared references', needs: { level: 'memory' }, callers: 1 },
  'memory-isolated': { title: 'Memory hit, isolated', needs: { level: 'memory', isolated: true }, callers: 1 },
  'memory-variants': {
    title: 'Kinds of memory hit, shared references',
    needs: { level: 'memory' },
    callers: 1,
    variants: {
      plain: {},
      'under a bus': { needs: { bus: true } },
      'two tags': { needs: { tags: 2 } },
      'through wrap': { needs: { wrap: 'one argument' } },
      'through wrap, two arguments': { needs: { wrap: 'two arguments' } },
    },
  },
  'memory-miss-shared': {
    title: 'Memory miss and fill, shared references',
    needs: { level: 'memory' },
    callers: 1,
    misses: true,
  },
  'memory-miss': {
    title: 'Memory miss and fill, isolated',
    needs: { level: 'memory', isolated: true },
    callers: 1,
    misses: true,
  },
  'memory-10kb': {
    title: 'Memory hit, isolated, 10 KB',
    needs: { level: 'memory', isolated: true },
    callers: 1,
    ...TEN_KB,
  },
  'memory-1mb': {
    title: 'Memory hit, isolated, 1 MB',
    needs: { level: 'memory', isolated: true },
    callers: 1,
    ...ONE_MB,
  },
  // The README's example: memory over Redis, a bus, and `wrap` with a tag for each id.
  'readme-hit': { title: "The README's example, hit", needs: README, callers: 64, variants: { freshet: {} } },
  'readme-miss': {
    title: "The README's example, miss and fill",
    needs: README,
    callers: 64,
    misses: true,
    variants: { freshet: {} },
  },
  'redis-64': { title: 'Redis hit, 64 callers', needs: { level: 'redis' }, callers: 64 },
  'redis-tags': { title: 'Redis hit, two tags, 64 callers', needs: { level: 'redis', tags: 2 }, callers: 64 },
  'redis-1': { title: 'Redis hit, one caller', needs: { level: 'redis' }, callers: 1 },
  'redis-miss': { title: 'Redis miss and fill, 64 callers', needs: { level: 'redis' }, callers: 64, misses: true },
  // More than Freshet keeps decoded by default.
  'redis-many-keys': {
    title: 'Redis hit, ten times the keys, 64 callers',
    needs: { level: 'redis' },
    callers: 64,
    keyCount: 40_960,
  },
  'redis-10kb': { title: 'Redis hit, 10 KB, 64 callers', needs: { level: 'redis' }, callers: 64, ...TEN_KB },
  'redis-1mb': { title: 'Redis hit, 1 MB, 4 callers', needs: { level: 'redis' }, callers: 4, ...ONE_MB },
  'redis-cluster': {
    title: 'Hit on a Cluster of three, 64 callers',
    needs: { level: 'redis' },
    callers: 64,
    variants: {
      'one Redis': {},
      'one Redis, two tags': { needs: { tags: 2 } },
      Cluster: { needs: { cluster: true } },
      'Cluster, two tags': { needs: { cluster: true, tags: 2 } },
      'Cluster, two tags, bus': { needs: { cluster: true, tags: 2, bus: true } },
    },
  },
  'memcached-64': { title: 'Memcached hit, 64 callers', needs: { level: 'memcached' }, callers: 64 },
}

export function workloadOf(name, changes = {}) {
  const workload = workloads[name]
  return { keyCount: 4096, ...workload, ...changes, needs: { ...workload.needs, ...changes.needs } }
}

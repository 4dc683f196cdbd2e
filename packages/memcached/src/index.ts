export { type MemcachedStoreOptions, memcachedStore } from './memcached-store.ts'

export { type MemcachedOptions, memcachedStore } from './memcached-store.ts'

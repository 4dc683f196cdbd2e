export { redisBus } from './redis-bus.ts'
export { redisStore } from './redis-store.ts'
export type { RedisOptions, RedisSource } from './source.ts'

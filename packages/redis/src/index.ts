export { redisBus } from './redis-bus.ts'
export { redisQueue } from './redis-queue.ts'
export { redisStore } from './redis-store.ts'
export type { RedisSource, RedisSourceOptions } from './source.ts'

export { postgresBus } from './outside/postgres-bus.ts'
export { type RefreshOptions, scheduleRefresh } from './outside/refresh.ts'
export {
  installTriggers,
  installTriggersSql,
  type TriggerOptions,
  type TriggerReport,
  uninstallTriggers,
  uninstallTriggersSql,
} from './outside/triggers.ts'
export { cachedPool } from './pool/cached-pool.ts'
export type { CachedClient, CachedPool, CachedPoolOptions, Explanation, QueryCacheOptions } from './pool/types.ts'

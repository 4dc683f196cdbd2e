export type { QueryCacheOptions } from './choice.ts'
export { type CachePluginOptions, cachePlugin } from './plugin.ts'
export { type ChangeWatcher, watchChanges } from './watcher.ts'

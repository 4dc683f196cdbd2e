export { cacheHandler } from './cache-handler.ts'
export { type CacheDirectives, type CacheHeaderOptions, cacheHeaders, presets } from './cache-headers.ts'
export type { HttpCacheOptions } from './engine/options.ts'
export { tagResponse } from './tag-response.ts'

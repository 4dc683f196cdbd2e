export { createCache } from './cache/create-cache.ts'
export type {
  BatchOptions,
  Cache,
  CachedFunction,
  CloseReport,
  ReadOptions,
  Scope,
  WrapOptions,
} from './cache/types.ts'
export type { Bus, BusChannel, BusHost } from './contracts/bus.ts'
export type { Promotion } from './contracts/promotion.ts'
export type { Schema } from './contracts/schema.ts'
export type { Serializer, SerializerContext } from './contracts/serializer.ts'
export type {
  Closable,
  LocalItem,
  LocalTable,
  Store,
  Stored,
  StoreHost,
  StoreSwap,
  StoreWrite,
  Version,
} from './contracts/store.ts'
export { CacheError, type ErrorCode, InputError, SerializationError } from './errors.ts'
export { type HotPromotionOptions, promoteWhenHot } from './levels/promotion.ts'
export type { Confirmation } from './levels/writer.ts'
export type { BatchLoadContext, EntryControls, LoadContext } from './loading/load-context.ts'
export type { CacheOptions, Isolation } from './options/cache-options.ts'
export type { Duration, Portion } from './options/duration.ts'
export type { EntryOptions } from './options/entry-options.ts'
export type { CacheEvents, CacheStats, LevelStats } from './support/events.ts'
export type { ClassCodec } from './values/classes.ts'
export { createSerializer, type SerializerOptions } from './values/serializer.ts'

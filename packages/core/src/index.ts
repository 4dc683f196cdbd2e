export { createCache } from './cache/create-cache.ts'
export { type CachedOptions, cached, type InvalidatesOptions, invalidates } from './cache/decorators.ts'
export type { ReadRepository, Repository, RepositoryOptions } from './cache/repository-types.ts'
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
export type { Confirmation } from './contracts/confirmation.ts'
export type { Duration, Portion } from './contracts/duration.ts'
export type { EntryOptions } from './contracts/entry-options.ts'
export type { Isolation } from './contracts/isolation.ts'
export type { BatchLoadContext, EntryControls, LoadContext } from './contracts/loader.ts'
export type { Promotion } from './contracts/promotion.ts'
export type {
  ClaimedWrite,
  Queue,
  QueueDepth,
  QueuedWrite,
  QueueHost,
  QueueStatus,
  Settlement,
  WriteQueue,
} from './contracts/queue.ts'
export type { Schema } from './contracts/schema.ts'
export type { Serializer, SerializerContext } from './contracts/serializer.ts'
export type {
  Closable,
  LocalItem,
  LocalTable,
  Progress,
  Store,
  Stored,
  StoreHost,
  StoreSwap,
  StoreWrite,
  Version,
} from './contracts/store.ts'
export type {
  Behavior,
  DeadLetter,
  Entries,
  FlushOptions,
  Source,
  Strategy,
  StrategyContext,
} from './contracts/strategy.ts'
export type { Health } from './diagnosis/health.ts'
export type { Inspection, LevelInspection } from './diagnosis/inspect.ts'
export { CacheError, type ErrorCode, InputError, SerializationError } from './errors.ts'
export { type HotPromotionOptions, promoteWhenHot } from './levels/promotion.ts'
export type { CacheOptions } from './options/cache-options.ts'
export { cacheAside } from './strategies/cache-aside.ts'
export { readThrough } from './strategies/read-through.ts'
export type { WriteBehindOptions } from './strategies/write-behind/options.ts'
export { writeBehind } from './strategies/write-behind/write-behind.ts'
export { writeThrough } from './strategies/write-through.ts'
export type { Clock } from './support/clock.ts'
export type { CacheEvents, CacheStats, LevelStats } from './support/events.ts'
export type { ClassCodec } from './values/classes.ts'
export { jsonSerializer } from './values/json-serializer.ts'
export { createSerializer, type SerializerOptions } from './values/serializer.ts'
export type { WarmOptions, WarmProgress, WarmSummary } from './warming/warm.ts'

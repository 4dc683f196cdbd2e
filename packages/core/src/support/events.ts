import type { CacheError } from '../errors.ts'

/** What a cache reports, by event name. */
export interface CacheEvents {
  /** A read was answered from the named level. */
  hit: { key: string; level: string }
  /** A read found nothing that it could serve. */
  miss: { key: string }
  /** A read was answered with an expired value. */
  stale: { key: string; reason: 'revalidating' | 'error' | 'timeout' }
  /** A loader call ended, after `duration` milliseconds. */
  load: { keys: readonly string[]; duration: number; ok: boolean }
  /** A call to a shared store ended, after `duration` milliseconds. It had `count` keys, which may be of many callers. */
  storeCall: {
    level: string
    operation: 'read' | 'write' | 'swap' | 'delete'
    count: number
    duration: number
    ok: boolean
  }
  /** The `audit` found that the cache serves a value that its loader no longer gives. `age` is in milliseconds. */
  mismatch: { key: string; level: string; age: number; tags: readonly string[]; cached: unknown; loaded: unknown }
  /** A loaded value was not stored, because an invalidation or another load overtook it. */
  rejectedFill: { key: string }
  /** A value was over `maxValueBytes`, and was not stored. Where encoding was stopped, `bytes` is how far it had got. */
  oversize: { key: string; bytes: number }
  /**
   * An integration, such as `'http'`, was asked to cache something and did not. Its docs list the words for `reason`.
   * `subject` says what was asked for, such as a method and a path.
   */
  bypass: { integration: string; reason: string; subject: string }
  /** This process has invalidated tags, or with `soft` expired them. They are hashed if the cache hashes its keys. */
  invalidateTags: { tags: readonly string[]; soft: boolean; confirmed: boolean }
  /** This process has cleared the namespace, or a scope. */
  clear: { isScope: boolean; confirmed: boolean }
  /** A circuit breaker changed state. `shard` names the server, in a store that has several. */
  breaker: { level: string; shard: string | undefined; open: boolean }
  /** The subscription to the bus was confirmed, or broke. */
  bus: { connected: boolean }
  /** Something to fix that is not a failure. Printed to the console while nobody listens. */
  warning: { message: string }
  /** A failure that the cache worked around, and that no caller saw. While nobody listens, the first is printed. */
  error: CacheError
}

/** Counts for one level. */
export interface LevelStats {
  name: string
  hits: number
  /** Reads that got as far as this level and were not answered by it. */
  misses: number
  errors: number
}

/** Counts since the cache was created, over all of its scopes. */
export interface CacheStats {
  hits: number
  misses: number
  /** Answers given with an expired value. */
  stale: number
  /** Loader calls. */
  loads: number
  rejectedFills: number
  /** `bypass` events. */
  bypassed: number
  /** Hits that the `audit` compared with the source. */
  audits: number
  /** Those of them that differed. */
  mismatches: number
  /** `error` events. */
  errors: number
  /** Invalidations that wait to be replayed right now, counted in store keys. */
  unconfirmed: number
  /** Fastest first. */
  levels: LevelStats[]
}

export const EVENT_NAMES = Object.keys({
  hit: 0,
  miss: 0,
  stale: 0,
  load: 0,
  storeCall: 0,
  mismatch: 0,
  rejectedFill: 0,
  oversize: 0,
  bypass: 0,
  invalidateTags: 0,
  clear: 0,
  breaker: 0,
  bus: 0,
  warning: 0,
  error: 0,
} satisfies Record<keyof CacheEvents, 0>)

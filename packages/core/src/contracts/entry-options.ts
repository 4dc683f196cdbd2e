import type { Duration, Portion } from './duration.ts'
import type { Schema } from './schema.ts'

/** How an entry is stored and loaded. Each option can be given a default on the cache. */
export interface EntryOptions {
  /** How long the value is fresh. Default: 5 minutes. */
  ttl?: Duration | undefined
  /** Shortens each TTL by a random amount up to this, so that entries stored together do not expire together. */
  jitter?: Portion | undefined
  /** Names to invalidate the entry by. They add to the cache's default tags. */
  tags?: readonly string[] | undefined
  /** The entry also gets the tags of the cached reads that its loader makes. Default: false. */
  inheritTags?: boolean | undefined
  /** For this long after it expires, the value is served while a new one loads in the background. */
  staleWhileRevalidate?: Duration | undefined
  /** For this long after it expires, the value is served if the loader fails or outlasts `softTimeout`. */
  staleIfError?: Duration | undefined
  /** A hit in this last part of the TTL reloads the value in the background. */
  earlyRefresh?: Portion | undefined
  /** How long to remember that the loader returned `undefined`. Default: not at all. */
  notFoundTtl?: Duration | undefined
  /** After this long, answer with the stale value, if there is one, and go on loading. */
  softTimeout?: Duration | undefined
  /** After this long, abort the loader's signal and fail with `LOAD_TIMEOUT`. Default: never. */
  timeout?: Duration | undefined
  /** Any Standard Schema. A stored value that fails it is a miss. It checks values and does not transform them. */
  schema?: Schema | undefined
  /** The share of hits, from 0 to 1, that are loaded again to see if they differ from the source. Default: 0. */
  audit?: number | undefined
}

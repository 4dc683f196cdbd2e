import type { Duration } from './duration.ts'

export type Awaitable<Value> = Value | PromiseLike<Value>

/** What a loader can decide about the entry it makes. */
export interface EntryControls {
  /** Adds tags that only the loaded data reveals. */
  addTags(...tags: ReadonlyArray<string | readonly string[]>): void
  /** Sets the TTL of this value, and if given its `staleIfError`. */
  setTtl(ttl: Duration, staleIfError?: Duration): void
  /** Returns the value to the callers without caching it. */
  skip(): void
}

/** The argument of a loader. */
export interface LoadContext extends EntryControls {
  /** Aborted at the `timeout`, and for a background refresh also when the cache closes. */
  readonly signal: AbortSignal
}

/** The second argument of a loader of many keys. Its own controls apply to all of them. */
export interface BatchLoadContext<Key = string> extends LoadContext {
  /** The controls of one of the keys being loaded. */
  for(key: Key): EntryControls
}

import type { CacheError } from '../errors.ts'
import type { Confirmation } from './confirmation.ts'
import type { Duration } from './duration.ts'
import type { EntryOptions } from './entry-options.ts'
import type { Awaitable, BatchLoadContext, LoadContext } from './loader.ts'
import type { QueueDepth } from './queue.ts'
import type { Uninferred } from './uninferred.ts'

/** Where a repository's data lives. */
export interface Source<Id, Value> {
  /** Gives `undefined` if there is no such record. */
  load(id: Id, context: LoadContext): Awaitable<Value | undefined>
  /** Gives a Map by id, without the ids that have no record. Object ids are matched by their content. */
  loadMany?(
    ids: Uninferred<Id>[],
    context: BatchLoadContext<Uninferred<Id>>,
  ): Awaitable<ReadonlyMap<Uninferred<Id>, Uninferred<Value>>>
  /** Creates or replaces the record. It may return the record as it was saved, for `writeThrough` to cache. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
  save?(id: Uninferred<Id>, value: Uninferred<Value>, context: LoadContext): Awaitable<Uninferred<Value> | void>
  /** The same for a batch of `writeBehind`. */
  saveMany?(records: Array<[Uninferred<Id>, Uninferred<Value>]>, context: LoadContext): Awaitable<unknown>
  remove?(id: Uninferred<Id>, context: LoadContext): Awaitable<unknown>
}

/** A change to the source, which gets the context to pass on to it. */
export type Change<Result> = (context: LoadContext) => Awaitable<Result>

/** A repository's part of the cache. */
export interface Entries<Id, Value> {
  /** Reads from the cache, and loads on a miss. */
  get(id: Id): Promise<Value | undefined>
  /** The same for each id, with one load for all that are missing. Handle every one of the promises. */
  getEach(ids: readonly Id[]): Array<Promise<Value | undefined>>
  invalidate(ids: readonly Id[]): Promise<Confirmation>
  /** Runs the change within the `timeout`, then invalidates, whether or not it failed. */
  invalidateAfter(id: Id, change: Change<unknown>): Promise<Confirmation>
  /** The same, but caches the result unless another writer raced it. Calls for one id take turns in this process. */
  replaceWith(id: Id, change: Change<Value | undefined>, timeout?: number): Promise<Confirmation>
}

/** What a strategy has to work with. */
export interface StrategyContext<Id, Value> {
  /** Names the repository among all of its stores, the same in every process. */
  readonly name: string
  /** A repository refuses `set` without `save`, and `delete` without `remove`, before its strategy is asked. */
  readonly source: Source<Id, Value> & Required<Pick<Source<Id, Value>, 'save' | 'remove'>>
  readonly entries: Entries<Id, Value>
  /** Loads from the source, by `loadMany` or `load`. Values come in the order of the ids. */
  load(ids: readonly Id[], context: BatchLoadContext<Id>): Promise<ReadonlyArray<Value | undefined>>
  /** Text that is equal exactly when the ids are, and hashed if the cache hashes its keys. */
  keyOf(id: Id): string
  /** Serializes as the cache does, encryption included, for data that the strategy stores under `key`. */
  encode(key: string, data: unknown): Uint8Array
  decode(key: string, bytes: Uint8Array): unknown
  /** The cache's `storeTimeout`, and the repository's `timeout`, in milliseconds. */
  readonly timeouts: { readonly store: number; readonly source: number }
  /** Emits an `error` event. */
  report(error: CacheError): void
  /** Emits a `warning` event. */
  warn(message: string): void
}

/** How one repository reads and writes. Whatever is left out is done as by `cacheAside`. */
export interface Behavior<Id, Value> {
  /** What a miss, a refresh or warming calls. */
  load?: StrategyContext<Id, Value>['load']
  get?(id: Id): Promise<Value | undefined>
  getMany?(ids: readonly Id[]): Promise<Array<Value | undefined>>
  set?(id: Id, value: Value): Promise<Confirmation>
  delete?(id: Id): Promise<Confirmation>
  flush?(timeout: number): Promise<void>
  /** For `cache.health()`. */
  depth?(): Promise<QueueDepth>
  deadLetters?(limit: number): Promise<Array<DeadLetter<Id, Value>>>
  retryDeadLetters?(ids: readonly Id[] | undefined): Promise<number>
  discardDeadLetters?(ids: readonly Id[] | undefined): Promise<number>
  /** Called as the cache closes, while its stores still work. Take `timeout` at most. Gives the writes left unsaved. */
  close?(timeout: number): Promise<number>
}

/** A write that the source kept refusing, or that is held. */
export interface DeadLetter<Id, Value> {
  id: Id
  /** `undefined` for a delete. */
  value: Value | undefined
  /** The message of the last error, or why it is held. */
  reason: string
  /** It came back when the queue went back in time, so the source may have a newer write. Only its id retries it. */
  isHeld?: boolean
}

/** The options of a repository's `flush`. */
export interface FlushOptions {
  /** After this long it fails with `FLUSH_TIMEOUT`, and the writes stay queued. Default: 1 minute. */
  timeout?: Duration | undefined
}

/** Decides how a repository keeps its source and the cache in step. One can serve many repositories. */
export interface Strategy {
  /** Entry options that come before the cache's, and after the repository's own. */
  readonly defaults?: EntryOptions
  open<Id, Value>(context: StrategyContext<Id, Value>): Behavior<Id, Value>
}

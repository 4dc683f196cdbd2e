import type { Confirmation } from '../contracts/confirmation.ts'
import type { EntryOptions } from '../contracts/entry-options.ts'
import type { DeadLetter, FlushOptions, Source, Strategy } from '../contracts/strategy.ts'
import type { Uninferred } from '../contracts/uninferred.ts'
import type { Inspection } from '../diagnosis/inspect.ts'
import type { Items, WarmOptions, WarmSummary } from '../warming/warm.ts'

/** The options of `repository`. The `timeout` holds for writes to the source too. */
export interface RepositoryOptions<Id, Value> extends Omit<EntryOptions, 'tags'> {
  source: Source<Id, Value>
  /** Default: `cacheAside()`. */
  strategy?: Strategy | undefined
  /** The tags of all the entries, or a function that gives those of each id. */
  tags?: readonly string[] | ((id: Uninferred<Id>) => readonly string[]) | undefined
  /** Keeps a list of this many of the most read ids, for `hotKeys`. */
  trackHotKeys?: number | string | undefined
}

/** A repository whose source can only load. */
export interface ReadRepository<Id, Value> {
  get(id: Id): Promise<Value | undefined>
  /** The values in the order of the ids. */
  getMany(ids: readonly Id[]): Promise<Array<Value | undefined>>
  /** Drops what is cached for these ids, given one by one or in an array, and leaves the source alone. */
  invalidate(...ids: Array<Id | readonly Id[]>): Promise<Confirmation>
  /** Tells where the id's entry is, its age and tags, and why it is or is not valid. */
  inspect(id: Id): Promise<Inspection>
  /** Loads the ids that are not cached. */
  warm(ids: Items<Id>, options?: WarmOptions): Promise<WarmSummary<Id>>
  /** The ids that the fleet has read most of late, hottest first. Needs `trackHotKeys`. */
  hotKeys(): Promise<Id[]>
  /** Resolves once every write that was acknowledged before, in any process, is in the source or is a dead letter. */
  flush(options?: FlushOptions): Promise<void>
  /** Up to `limit` (default 100) of the writes that `writeBehind` gave up on, or holds. */
  deadLetters(limit?: number): Promise<Array<DeadLetter<Id, Value>>>
  /** Queues those writes again, or all that are not held, and gives their number. */
  retryDeadLetters(ids?: readonly Id[]): Promise<number>
  /** Drops those writes for good, or all of them, and gives their number. */
  discardDeadLetters(ids?: readonly Id[]): Promise<number>
}

/** Cached reads and writes of one kind of record. */
export interface Repository<Id, Value> extends ReadRepository<Id, Value> {
  set(id: Id, value: Value): Promise<Confirmation>
  /** Removes the record from the source. */
  delete(id: Id): Promise<Confirmation>
}

type With<Id, Value, Method extends keyof Source<Id, Value>> = Omit<RepositoryOptions<Id, Value>, 'source'> & {
  source: Source<Id, Value> & Record<Method, unknown>
}

/** A repository has `set` only if its source has `save`, and `delete` only if that has `remove`. */
export interface RepositoryFactory {
  <Id, Value>(name: string, options: With<Id, Value, 'save' | 'remove'>): Repository<Id, Value>
  <Id, Value>(name: string, options: With<Id, Value, 'save'>): Omit<Repository<Id, Value>, 'delete'>
  <Id, Value>(name: string, options: With<Id, Value, 'remove'>): Omit<Repository<Id, Value>, 'set'>
  <Id, Value>(name: string, options: RepositoryOptions<Id, Value>): ReadRepository<Id, Value>
}

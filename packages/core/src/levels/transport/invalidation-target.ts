import type { Backlog } from './backlog.ts'

/** A place outside the process that an invalidation has to reach: a shared store, or the bus. */
export interface InvalidationTarget {
  readonly backlog: Backlog
  /** The keys that stand for an id here. */
  keysOf(id: string): readonly string[]
  idOf(key: string): string
  /** Says, for each key, whether the removal was confirmed. */
  remove(keys: readonly string[], isReplay: boolean): Promise<boolean[]>
  /** The same for a soft purge. */
  expire(keys: readonly string[]): Promise<boolean[]>
  /** Closes its circuit breakers. */
  retryNow(): void
}

import type { Closable, Host } from './store.ts'

/** The repository, as a queue sees it. */
export interface QueueHost extends Host {
  warn(message: string): void
}

/** The latest write of one key. The queue does not look into the record. */
export interface QueuedWrite {
  readonly key: string
  readonly record: Uint8Array
}

export interface ClaimedWrite extends QueuedWrite {
  /** Failed attempts to save this record. */
  readonly attempts: number
  /** Those of them that were held against the record, and not against the source. */
  readonly strikes: number
  /** Stands for the last error that set the record apart from the others, or 0. */
  readonly fault: number
}

/** What came of a claimed write. */
export type Settlement = { readonly key: string } & (
  | { readonly outcome: 'saved' }
  | { readonly outcome: 'dead'; readonly reason: Uint8Array }
  /** `abandoned` is a retry whose attempt is still running, and may yet reach the source. */
  | {
      readonly outcome: 'retry' | 'abandoned'
      readonly delay: number
      readonly strikes: number
      readonly fault: number
    }
)

/** The writes that have not reached the source. */
export interface QueueDepth {
  /** Keys with a write that is still to be saved. */
  readonly pending: number
  /** Milliseconds since the earliest of those writes, or 0. */
  readonly oldestAge: number
  readonly deadLetters: number
}

/** The state of a queue, which `flush` goes by. */
export interface QueueStatus extends QueueDepth {
  /** The number of the latest write. Numbers only grow. */
  readonly latest: number
  /** The number of the earliest write that is neither saved nor dead, nor replaced by one that is. */
  readonly oldest: number | undefined
}

/** The pending writes of one repository, the latest for each key. Every method is one atomic step. */
export interface WriteQueue extends Closable {
  /** Gives each write's number, or `undefined` if its key would make over `maxSize`. A write ends its key's dead letter. */
  put(writes: readonly QueuedWrite[], maxSize: number): Promise<Array<number | undefined>>
  read(keys: readonly string[]): Promise<Array<Uint8Array | undefined>>
  /** Takes writes that are due, or whose claim has run out, and keeps their keys from others for `ttl` milliseconds. */
  claim(token: string, limit: number, ttl: number): Promise<ClaimedWrite[]>
  renew(token: string, keys: readonly string[], ttl: number): Promise<void>
  /**
   * Ends claims. A key that was written meanwhile stays queued. Under a token that no longer holds a key, an old value
   * may have reached the source after a newer one, so the key's latest record is queued again. For that the queue keeps
   * the latest record for an hour after a claim ran out or was abandoned. Says what each claim had come to.
   */
  settle(token: string, settlements: readonly Settlement[]): Promise<Array<'held' | 'rewritten' | 'lost'>>
  status(): Promise<QueueStatus>
  deadLetters(limit: number): Promise<Array<QueuedWrite & { readonly reason: Uint8Array }>>
  /** Queues dead letters again, and says for each key whether it had one. */
  revive(keys: readonly string[]): Promise<boolean[]>
  /** The same, but drops them. */
  discard(keys: readonly string[]): Promise<boolean[]>
}

/** Holds the writes of `writeBehind` until they are in the source. */
export interface Queue {
  open(name: string, host: QueueHost): WriteQueue
}

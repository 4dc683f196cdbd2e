import type { Closable, Host, Progress } from './store.ts'

/** The repository, as a queue sees it. */
export interface QueueHost extends Host {
  warn(message: string): void
}

/** The latest write of one key. The queue does not look into the record. */
export interface QueuedWrite {
  readonly key: string
  readonly record: Uint8Array
}

/** A queued write that a worker has taken to save. */
export interface ClaimedWrite extends QueuedWrite {
  /** Failed attempts to save this record. */
  readonly attempts: number
  /** Those of them that were held against the record, and not against the source. */
  readonly strikes: number
  /** Stands for the last error that set the record apart from the others, or 0. */
  readonly fault: number
  /** The queue has gone back in time, so a newer write may be in the source. This one is to be settled as `dead`. */
  readonly isHeld?: boolean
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

/**
 * The pending writes of one repository, the latest for each key. Every method is one atomic step for each key.
 *
 * A queue that can go back in time, as by a restart from a snapshot, marks the writes and dead letters that came back
 * with `isHeld`. The mark stays until the key is written, revived or discarded, and `read` gives nothing for such a key.
 */
export interface WriteQueue extends Closable {
  /** Gives each write's number, or `undefined` if its key would make over `maxSize`. A write ends its key's dead letter. */
  put(writes: readonly QueuedWrite[], maxSize: number): Promise<Array<number | undefined>>
  read(keys: readonly string[]): Promise<Array<Uint8Array | undefined>>
  /**
   * Takes writes that are due, or whose claim has run out, and keeps their keys from others for `ttl` milliseconds. It
   * takes no more once their records have reached `maxBytes`.
   */
  claim(token: string, limit: number, ttl: number, maxBytes?: number): Promise<ClaimedWrite[]>
  renew(token: string, keys: readonly string[], ttl: number): Promise<void>
  /**
   * Ends claims. A key that was written meanwhile stays queued. Under a token that no longer holds a key, an old value
   * may have reached the source after a newer one, so the key's latest record is queued again. For that the queue keeps
   * the latest record for an hour after a claim ran out or was abandoned. Says what each claim had come to.
   */
  settle(token: string, settlements: readonly Settlement[]): Promise<Array<'held' | 'rewritten' | 'lost'>>
  status(): Promise<QueueStatus>
  deadLetters(limit: number): Promise<Array<QueuedWrite & { readonly reason: Uint8Array; readonly isHeld?: boolean }>>
  /** Queues dead letters again, and says for each key whether it had one. */
  revive(keys: readonly string[]): Promise<boolean[]>
  /** The same, but drops them. */
  discard(keys: readonly string[]): Promise<boolean[]>
  /**
   * For a queue on a network. Here `isConnecting` is true whenever a call waits for a connection or for the queue to
   * recover, and deadlines wait for that for up to 10 s after the queue's last answer.
   */
  progress?(): Progress
}

/** Holds the writes of `writeBehind` until they are in the source. */
export interface Queue {
  open(name: string, host: QueueHost): WriteQueue
}

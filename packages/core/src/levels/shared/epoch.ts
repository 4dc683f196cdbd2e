import type { Keyspace } from '../../entry/keys.ts'
import type { Mark } from '../../entry/record.ts'
import { extended, leavesOut, newHistory } from '../../entry/tag-history.ts'
import { randomToken } from '../../entry/token.ts'
import type { Clock } from '../../support/clock.ts'
import type { BatchedCall } from '../transport/batcher.ts'
import { FAILED, type Failed, type ReadResult } from '../transport/shard.ts'
import type { StoreClient } from '../transport/store-client.ts'
import { ensureMark, lastingMarks, markIn, newMark } from './marks.ts'
import type { Placement } from './placement.ts'

/** The least life that a load wants left in the epoch, which no entry prolongs. */
const MARGIN = 600_000
/** All processes write this one key, so a swap may lose more often than that of another mark. */
const MAX_ATTEMPTS = 8

const newEpoch = () => ({ ...newMark(), history: newHistory(randomToken()) })

/** The epoch in one store: the mark that every tag invalidation changes first, and that lists the latest of those tags. */
export class Epoch {
  readonly #client: StoreClient
  readonly #clock: Clock
  readonly #key: string
  /** The advance that is under way, if any. */
  #advancing: Promise<boolean> | undefined
  /** What has come since that began. It goes in one swap, as two of this process would only make each other fail. */
  #next: { readonly marks: Set<string>; readonly done: Promise<boolean> } | undefined

  constructor(client: StoreClient, placement: Placement, root: Keyspace, clock: Clock) {
    this.#client = client
    this.#clock = clock
    this.#key = placement.keyOf(root.epoch)
  }

  queueRead(): BatchedCall<ReadResult | Failed> {
    return this.#client.queueRead(this.#key)
  }

  /** What `capture` would give, if that needs no call to the store. */
  lastingIn(known: ReadResult | Failed): Mark | undefined {
    return lastingMarks([known], 1, this.#clock.now() + MARGIN)?.[0]
  }

  /** The epoch as it is before a load, which creates it if need be. `known` is what `queueRead` gave. */
  capture(known?: ReadResult | Failed): Promise<Mark | undefined> {
    return ensureMark(this.#client, this.#clock, this.#key, this.#clock.now() + MARGIN, known, newEpoch)
  }

  /** Is it certain that none of these tag marks, by id, has been invalidated since the epoch was `captured`? */
  async hasSpared(marks: readonly string[], captured: Mark): Promise<boolean | Failed> {
    const stored = await this.#client.read(this.#key)
    if (stored === FAILED) return FAILED
    const epoch = markIn(stored)
    if (epoch?.token === captured.token) return true
    return !!captured.history && !!epoch?.history && leavesOut(marks, captured.history, epoch.history)
  }

  /** Makes known that these tag marks, by id, are about to be invalidated. True if confirmed. */
  async advance(marks: readonly string[], isReplay: boolean): Promise<boolean> {
    if (await this.#addToHistory(marks)) return true
    // A caller is not kept for one more deadline of a silent store.
    if (this.#client.mayBeBusy && !isReplay) return false
    // A delete is always safe, and a store that is full still takes one. It refuses all late tags of the loads under way.
    return this.#client.delete(this.#key)
  }

  #addToHistory(marks: readonly string[]): Promise<boolean> {
    if (!this.#next) {
      const next = new Set<string>()
      const begin = () => {
        this.#next = undefined
        this.#advancing = done
        return this.#swapIn([...next])
      }
      const done: Promise<boolean> = Promise.resolve(this.#advancing).then(begin)
      this.#next = { marks: next, done }
    }
    for (const mark of marks) this.#next.marks.add(mark)
    return this.#next.done
  }

  /**
   * The token changes too, since that is all that a process which knows only format 1 looks at. Such a process deletes
   * the epoch where this one swaps it. A plain write would hide that:
   *
   * 1. A loader captures the epoch, and reads the old row. This writer reads the epoch.
   * 2. The other process changes the row, and deletes the epoch and the tag's mark.
   * 3. This writer puts the epoch back, with a history that lacks the tag. The loader stores the old row.
   */
  async #swapIn(marks: readonly string[]): Promise<boolean> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const stored = await this.#client.read(this.#key)
      // With no epoch, every load that has captured one is refused already.
      if (stored !== FAILED && stored.version === undefined) return true
      const epoch = markIn(stored)
      // An epoch that was written in format 1 has no history to add to.
      if (stored === FAILED || !epoch?.history) return false
      const next: Mark = { ...epoch, token: randomToken(), history: extended(epoch.history, marks) }
      const version = await this.#client.swap(this.#key, stored.version, next, next.keepUntil)
      if (version !== undefined) return version !== FAILED
    }
    return false
  }
}

import type { Clock, Moment } from '../../support/clock.ts'
import { momentOf } from '../../support/clock.ts'
import type { MemoryLevels } from '../memory/memory-levels.ts'
import { answeredCall, type BatchedCall, outputOf } from '../transport/batcher.ts'
import type { Failed, ReadResult } from '../transport/shard.ts'
import type { StoreClient } from '../transport/store-client.ts'
import { markIn } from './marks.ts'
import type { Placement } from './placement.ts'

const MAX_MARKS = 10_000

/** Spares the server that holds a popular tag or scope a part in every read, while the bus tells of its removal. */
export class RecentMarks {
  /** How long a mark is reused, and so how much a read may lag. */
  readonly maxAge: number
  readonly #marks = new Map<string, { stored: ReadResult; readAt: Moment }>()
  readonly #client: StoreClient
  readonly #placement: Placement
  readonly #memory: MemoryLevels
  readonly #clock: Clock

  constructor(client: StoreClient, placement: Placement, memory: MemoryLevels, clock: Clock, maxAge: number) {
    this.#client = client
    this.#placement = placement
    this.#memory = memory
    this.#clock = clock
    this.maxAge = maxAge
  }

  /** With a `token`, only a remembered mark that has it will do. */
  queueRead(key: string, token?: number): BatchedCall<ReadResult | Failed> {
    const known = this.#marks.get(key)
    if (known && (token === undefined || markIn(known.stored)?.token === token) && this.#holds(key, known.readAt)) {
      return answeredCall(known.stored)
    }
    const readAt = momentOf(this.#clock)
    const call = this.#client.queueRead(key)
    void outputOf(call).then((stored) => {
      if (this.#marks.size >= MAX_MARKS) this.#marks.clear()
      if (markIn(stored)) this.#marks.set(key, { stored: stored as ReadResult, readAt })
      else this.#marks.delete(key)
    })
    return call
  }

  #holds(key: string, readAt: Moment): boolean {
    const { lagGuard, log } = this.#memory
    const age = this.#clock.now() - readAt.time
    if (age < 0 || age >= this.maxAge || !lagGuard.covers(readAt)) return false
    return !log.changedSince(readAt.tick, [this.#placement.idOf(key)])
  }
}

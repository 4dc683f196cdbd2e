import type { Clock, Moment } from '../../support/clock.ts'
import { momentOf } from '../../support/clock.ts'
import type { LocalLevels } from '../memory/memory-levels.ts'
import { outputOf, type Ticket, ticketFor } from '../transport/batcher.ts'
import type { Failed, Slot } from '../transport/shard.ts'
import type { StoreClient } from '../transport/store-client.ts'
import { markIn } from './marks.ts'
import type { Placement } from './placement.ts'

const MAX_MARKS = 10_000

/** Spares the server that holds a popular tag or scope a part in every read, while the bus tells of its removal. */
export class RecentMarks {
  /** How long a mark is reused, and so how much a read may lag. */
  readonly maxAge: number
  readonly #marks = new Map<string, { slot: Slot; readAt: Moment }>()
  readonly #client: StoreClient
  readonly #placement: Placement
  readonly #locals: LocalLevels
  readonly #clock: Clock

  constructor(client: StoreClient, placement: Placement, locals: LocalLevels, clock: Clock, maxAge: number) {
    this.#client = client
    this.#placement = placement
    this.#locals = locals
    this.#clock = clock
    this.maxAge = maxAge
  }

  /** With a `token`, only a remembered mark that has it will do. */
  ask(key: string, token?: number): Ticket<Slot | Failed> {
    const known = this.#marks.get(key)
    if (known && (token === undefined || markIn(known.slot)?.token === token) && this.#holds(key, known.readAt)) {
      return ticketFor(known.slot)
    }
    const readAt = momentOf(this.#clock)
    const ticket = this.#client.ask(key)
    void outputOf(ticket).then((slot) => {
      if (this.#marks.size >= MAX_MARKS) this.#marks.clear()
      if (markIn(slot)) this.#marks.set(key, { slot: slot as Slot, readAt })
      else this.#marks.delete(key)
    })
    return ticket
  }

  #holds(key: string, readAt: Moment): boolean {
    const { trust, ledger } = this.#locals
    const age = this.#clock.now() - readAt.time
    if (age < 0 || age >= this.maxAge || !trust.covers(readAt)) return false
    return !ledger.changedSince(readAt.tick, [this.#placement.idOf(key)])
  }
}

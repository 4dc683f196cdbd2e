import type { SerializedEntry } from '../entry/entry.ts'
import type { Address } from '../entry/keys.ts'
import { type Clock, type Moment, momentOf } from '../support/clock.ts'
import type { MemoryLevels } from './memory/memory-levels.ts'
import type { FillResult, Lease } from './shared/lease.ts'

interface ClaimContext {
  readonly memory: MemoryLevels
  readonly clock: Clock
  fillUpperStores(address: Address): Promise<void>
}

/**
 * The right to fill one key on all levels. This is where a late fill is refused: by the lease if there is one, and
 * otherwise by the invalidations that this process knows of.
 */
export class Claim {
  /** Missing when the authority is in memory, or failed. */
  readonly lease: Lease | undefined
  readonly #context: ClaimContext
  readonly #address: Address
  readonly #admitted: boolean

  constructor(context: ClaimContext, address: Address, admitted: boolean, lease: Lease | undefined) {
    this.lease = lease
    this.#context = context
    this.#address = address
    this.#admitted = admitted
  }

  /** Stores the entry, unless an invalidation has come since its loader was called, at `startedAt`. */
  async fill(entry: SerializedEntry, startedAt: Moment): Promise<FillResult> {
    const { memory, clock, fillUpperStores } = this.#context
    const address = this.#address
    // The moment is taken before the swap, and memory refuses an entry that was invalidated after it. Otherwise:
    // 1. The authority stores the entry.
    // 2. A delete removes it there and in memory, while the reply to the swap is still on its way.
    // 3. This fill puts it into memory.
    const validatedAt = momentOf(clock)
    const result = this.lease ? await this.lease.fill(entry) : 'unshared'
    if (result === 'stored') {
      memory.put(address, entry, this.#admitted, validatedAt)
      if (this.#admitted) await fillUpperStores(address)
    } else if (result === 'unshared') {
      if (memory.changedSince(startedAt.tick, address, entry.tags)) return 'rejected'
      // With the authority down, memory is all that shields the source, so it takes the entry whether hot or not.
      memory.put(address, entry, this.#admitted || !memory.authority, startedAt)
    }
    return result
  }

  /** Ends the claim with nothing stored, and leaves the old entry as it was. */
  async release(): Promise<void> {
    await this.lease?.release()
  }

  /** The same for a load that has shown the old entry to be out of date. That goes too. */
  async releaseAndEvict(startedAt: Moment): Promise<void> {
    const { memory } = this.#context
    // After a change, what memory holds is no longer the old entry.
    if (!memory.changedSince(startedAt.tick, this.#address, [])) memory.evict(this.#address.id)
    await this.lease?.release(false)
  }
}

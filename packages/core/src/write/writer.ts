import type { Confirmation } from '../contracts/confirmation.ts'
import type { SerializedEntry } from '../entry/entry.ts'
import type { Address } from '../entry/keys.ts'
import { endOf } from '../entry/lifetime.ts'
import type { BusLink } from '../levels/bus/bus-link.ts'
import type { Levels } from '../levels/levels.ts'
import type { FillResult, Lease } from '../levels/shared/lease.ts'
import type { SharedLevel } from '../levels/shared/shared-level.ts'
import { mapInChunks } from '../support/chunks.ts'
import type { Clock, Moment } from '../support/clock.ts'
import { Task } from '../support/task.ts'
import type { Replayer } from './replayer.ts'

/** A new entry for an address. Without one, the address is only emptied. */
export interface Replacement {
  readonly address: Address
  readonly entry: SerializedEntry | undefined
}

/** What became of a replacement in the authority. */
type Written = Replacement & { readonly result: FillResult }

/** A replacement whose lease is on its way to the authority. It has none if the key is only to be emptied. */
type Leased = Replacement & { readonly leasing: Promise<Lease | undefined> | undefined }

interface Parts {
  readonly levels: Levels
  readonly bus: BusLink | undefined
  readonly replayer: Replayer
  readonly clock: Clock
}

/** Carries out deletes, tag invalidations, clears, soft purges and sets, on all levels. */
export class Writer {
  readonly #parts: Parts
  readonly #running = new Set<Promise<unknown>>()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  invalidate(ids: readonly string[], soft = false): Promise<Confirmation> {
    return this.track(this.#invalidate(ids, soft))
  }

  replace(replacements: readonly Replacement[]): Promise<Confirmation> {
    const addresses = replacements.map(({ address }) => address)
    return this.track(
      this.#replace(addresses, (began, unconfirmed) => {
        if (!this.#parts.levels.sharedAuthority)
          return replacements.map((one): Written => ({ ...one, result: 'unshared' }))
        // The leases of a chunk go first, so that an invalidation from elsewhere ends even the values that wait their turn.
        const fill = (leased: readonly Leased[]) => leased.map((one) => this.#fill(one, began, unconfirmed))
        const overwrite = (chunk: readonly Replacement[]) =>
          mapInChunks(
            chunk.map((one) => ({ ...one, leasing: this.#lease(one, began) })),
            fill,
            ({ entry }) => entry?.value.size ?? 0,
          )
        return Promise.all(mapInChunks(replacements, overwrite))
      }),
    )
  }

  /**
   * Takes the key's lease, runs `save`, and fills the key with its entry. A writer that has lost its lease deletes the
   * key, so the cache never ends on a value that the source has replaced:
   *
   * 1. A takes the lease. B takes it from A.
   * 2. B saves, and fills the key.
   * 3. A saves, so the source has A's value. A's fill is refused, and A deletes B's value.
   */
  async writeThrough(
    address: Address,
    life: number,
    save: () => Promise<SerializedEntry | undefined>,
  ): Promise<Confirmation> {
    const { levels, replayer } = this.#parts
    const authority = levels.sharedAuthority
    let failure: { error: unknown } | undefined
    const confirmation = await this.#replace([address], async (_, unconfirmed) => {
      const lease = await authority?.overwriteWithLease(address, life, true)
      // A read of this key by `save` itself must not wait for the lease.
      const saving = lease ? new Task(() => [lease.holder]).run(save) : save()
      const entry = await saving.catch((error) => {
        failure = { error }
        return undefined
      })
      const result = entry && lease ? await lease.fill(entry) : 'unshared'
      if (authority && result !== 'stored') await replayer.deliver(authority, [address.id], false, unconfirmed)
      return [{ address, entry, result }]
    })
    if (failure) throw failure.error
    return confirmation
  }

  /** Makes `idle` wait for the work. */
  track<Result>(work: Promise<Result>): Promise<Result> {
    const tracked = work.finally(() => this.#running.delete(tracked))
    this.#running.add(tracked)
    return tracked
  }

  /** Resolves when all that was begun has ended. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#running)
  }

  async #invalidate(ids: readonly string[], soft: boolean): Promise<Confirmation> {
    const { levels, bus, replayer, clock } = this.#parts
    const { memory, shared } = levels
    const purgeTime = soft ? clock.now() : undefined
    const unconfirmed = new Set<string>()
    memory.invalidate(ids, purgeTime)
    for (const level of shared.toReversed()) await replayer.deliver(level, ids, soft, unconfirmed)
    // Memory is invalidated a second time. Otherwise:
    // 1. This invalidation empties memory.
    // 2. A read finds the old value in a shared level that has yet to delete it, and promotes it into memory.
    // 3. The shared level deletes it, and memory goes on serving it.
    if (shared.length > 0) memory.invalidate(ids, purgeTime)
    if (bus) await replayer.deliver(bus, ids, soft, unconfirmed)
    return { confirmed: unconfirmed.size === 0 }
  }

  /** `write` does the authority's part. Without one it can answer at once, and then so does memory. */
  async #replace(
    addresses: readonly Address[],
    write: (began: Moment, unconfirmed: Set<string>) => Written[] | Promise<Written[]>,
  ): Promise<Confirmation> {
    const { levels, bus, replayer, clock } = this.#parts
    const { memory, shared } = levels
    const ids = addresses.map(({ id }) => id)
    const admitted = addresses.map((address) => levels.admits(address))
    const unconfirmed = new Set<string>()
    const watches = addresses.flatMap((address) => memory.watch(address, address.tags))
    const began = { tick: memory.invalidate(ids), time: clock.now() }

    const writing = write(began, unconfirmed)
    const isInstant = Array.isArray(writing)
    const written = isInstant ? writing : await writing
    for (const level of shared.toReversed().slice(1)) await replayer.deliver(level, ids, false, unconfirmed)
    // Memory takes only the entries that nothing has overtaken since the call.
    const latest = written.map(({ address, entry, result }) =>
      entry && result !== 'rejected' && !memory.changedSince(began.tick, address, entry.tags) ? entry : undefined,
    )
    // If the write took time, memory is invalidated a second time, for the reason given in `#invalidate`.
    const emptiedAt = isInstant ? began.tick : memory.invalidate(ids)
    latest.forEach((entry, index) => {
      if (entry) memory.put(addresses[index] as Address, entry, admitted[index] === true, began, emptiedAt)
    })
    memory.log.unwatch(watches)
    if (bus) await replayer.deliver(bus, ids, false, unconfirmed)
    if (shared.length > 1) {
      const stored = addresses.filter((_, index) => admitted[index] && written[index]?.result === 'stored')
      await Promise.all(mapInChunks(stored, (chunk) => chunk.map((address) => levels.fillUpperStores(address))))
    }
    return { confirmed: unconfirmed.size === 0 }
  }

  #lease({ address, entry }: Replacement, began: Moment): Leased['leasing'] {
    const { memory, sharedAuthority } = this.#parts.levels
    // The later chunks of a large call wait for their turn. A key that was deleted or set meanwhile is only emptied.
    if (!entry || memory.log.changedSince(began.tick, [address.id])) return undefined
    return sharedAuthority?.overwriteWithLease(address, endOf(entry.lifetime) - began.time, false)
  }

  /** Replaces one key in the authority. The old value is gone, or unconfirmed, whatever becomes of the new one. */
  async #fill({ address, entry, leasing }: Leased, began: Moment, unconfirmed: Set<string>): Promise<Written> {
    const { levels, replayer } = this.#parts
    const authority = levels.sharedAuthority as SharedLevel
    const lease = leasing && (await leasing)
    if (!entry || !lease) {
      await replayer.deliver(authority, [address.id], false, unconfirmed)
      return { address, entry, result: 'unshared' }
    }
    // The lease alone would not show this:
    // 1. This `set` is called.
    // 2. Another call in this process invalidates one of its tags.
    // 3. The `set` creates a new mark for that tag, and stamps the older value with it.
    const isOvertaken = levels.memory.log.changedSince(began.tick, address.space.marksFor(entry.tags))
    if (isOvertaken) await lease.release()
    return { address, entry, result: isOvertaken ? 'rejected' : await lease.fill(entry) }
  }
}

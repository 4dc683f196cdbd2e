import type { Entry } from '../entry/entry.ts'
import type { Address } from '../entry/keys.ts'
import { endOf } from '../entry/lifetime.ts'
import type { Moment } from '../support/clock.ts'
import { fillUpperStores } from './fill.ts'
import type { FillResult } from './shared/lease.ts'
import type { Stack } from './stack.ts'

/** What came of a write or an invalidation. */
export interface Confirmation {
  /**
   * Every store and the bus has acknowledged that the old value is gone. If false, that is being replayed for as long as
   * this process lives. A store may still refuse or evict the new value of a `set`.
   */
  confirmed: boolean
}

/** A new entry for an address. Without one, the address is only emptied. */
export interface Replacement {
  readonly address: Address
  readonly entry: Entry | undefined
}

/** Carries out deletes, tag invalidations, clears, soft purges and sets, on all levels. */
export class Writer {
  readonly #stack: Stack
  readonly #running = new Set<Promise<unknown>>()

  constructor(stack: Stack) {
    this.#stack = stack
  }

  invalidate(ids: readonly string[], soft = false): Promise<Confirmation> {
    return this.#track(this.#invalidate(ids, soft))
  }

  replace(replacements: readonly Replacement[]): Promise<Confirmation> {
    return this.#track(this.#replace(replacements))
  }

  /** Resolves when all that was begun has ended. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#running)
  }

  async #invalidate(ids: readonly string[], soft: boolean): Promise<Confirmation> {
    const { locals, shared, bus, courier, settings } = this.#stack
    const purgeTime = soft ? settings.clock.now() : undefined
    const owed = new Set<string>()
    locals.invalidate(ids, purgeTime)
    for (const level of shared.toReversed()) await courier.deliver(level, ids, soft, owed)
    // Again: a read that began meanwhile may have brought the old value back up.
    if (shared.length > 0) locals.invalidate(ids, purgeTime)
    if (bus) await courier.deliver(bus, ids, soft, owed)
    return { confirmed: owed.size === 0 }
  }

  async #replace(replacements: readonly Replacement[]): Promise<Confirmation> {
    const stack = this.#stack
    const { locals, authority, shared, bus, courier } = stack
    const ids = replacements.map(({ address }) => address.id)
    const admitted = replacements.map(({ address, entry }) => entry !== undefined && stack.admits(address))
    const owed = new Set<string>()
    const watches = locals.watch(replacements.map(({ address }) => [address, address.tags]))
    const began = { tick: locals.invalidate(ids), time: stack.settings.clock.now() }

    let results: FillResult[] = []
    if (authority) {
      results = await Promise.all(replacements.map((replacement) => this.#overwrite(replacement, began, owed)))
      for (const level of shared.toReversed().slice(1)) await courier.deliver(level, ids, false, owed)
    }
    const isLatest = replacements.map(
      ({ address }, index) => results[index] !== 'rejected' && !locals.changedSince(began.tick, address, address.tags),
    )
    // Again: a read that began meanwhile may have brought the old value back up.
    const emptiedAt = authority ? locals.invalidate(ids) : began.tick
    replacements.forEach(({ address, entry }, index) => {
      if (entry && isLatest[index]) locals.put(address, entry, admitted[index] === true, began, emptiedAt)
    })
    locals.ledger.unwatch(watches)
    if (bus) await courier.deliver(bus, ids, false, owed)
    if (shared.length > 1) {
      const stored = replacements.filter((_, index) => admitted[index] && results[index] === 'stored')
      await Promise.all(stored.map(({ address }) => fillUpperStores(stack, address)))
    }
    return { confirmed: owed.size === 0 }
  }

  /** Replaces one key in the authority. The old value is gone, or owed, whatever becomes of the new one. */
  async #overwrite({ address, entry }: Replacement, began: Moment, owed: Set<string>): Promise<FillResult> {
    const { locals, authority, courier } = this.#stack
    if (!authority) return 'unshared'
    const lease = entry && (await authority.seize(address, endOf(entry.lifetime) - began.time))
    if (!entry || !lease) {
      await courier.deliver(authority, [address.id], false, owed)
      return 'unshared'
    }
    // The marks were read after the call began, so they may be newer than an invalidation that this process made since.
    if (!locals.ledger.changedSince(began.tick, address.space.marksFor(entry.tags))) return lease.fill(entry)
    await lease.release()
    return 'rejected'
  }

  #track<Result>(work: Promise<Result>): Promise<Result> {
    const tracked = work.finally(() => this.#running.delete(tracked))
    this.#running.add(tracked)
    return tracked
  }
}

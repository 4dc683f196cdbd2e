import type { LocalTable } from '../../contracts/store.ts'
import type { Entry } from '../../entry/entry.ts'
import { type Address, ID_PREFIX, type Keyspace } from '../../entry/keys.ts'
import type { Moment } from '../../support/clock.ts'
import type { LevelCounter } from '../../support/monitor.ts'
import { Ledger } from './invalidation-log.ts'
import type { Trust } from './lag-guard.ts'
import { Copy, type Shelf } from './memory-entry.ts'

/** For copies under the user's own keys, and under ids. A user's key may spell out another entry's id. */
interface Shelves {
  readonly bare: Shelf
  readonly byId: Shelf
}

/**
 * Caches that share a table share its ledger, and so see each other's invalidations. One that isolates its callers does
 * not see the values that another has shared.
 */
const tables = new WeakMap<LocalTable, { firstNamespace: string; shared: Shelves; isolated: Shelves }>()

function layoutOf(table: LocalTable, namespace: string) {
  const known = tables.get(table)
  if (known) return known
  const ledger = new Ledger()
  const shelves = (isShared: boolean): Shelves => ({ bare: { ledger, isShared }, byId: { ledger, isShared } })
  const layout = { firstNamespace: namespace, shared: shelves(true), isolated: shelves(false) }
  tables.set(table, layout)
  return layout
}

/** A level inside the process. */
export class LocalLevel {
  readonly table: LocalTable
  readonly counter: LevelCounter
  readonly ledger: Ledger
  readonly trust: Trust
  readonly #shelves: Shelves
  readonly #maxAge: number
  /**
   * The space whose entries are kept under the user's own keys: the root of the first namespace to use the table.
   * Building and hashing an id would cost more than all the rest of a hit.
   */
  readonly #bareSpace: Keyspace | undefined

  constructor(
    table: LocalTable,
    root: Keyspace,
    counter: LevelCounter,
    trust: Trust,
    maxAge: number,
    isShared: boolean,
  ) {
    const { firstNamespace, shared, isolated } = layoutOf(table, root.namespace)
    this.table = table
    this.counter = counter
    this.#shelves = isShared ? shared : isolated
    this.ledger = this.#shelves.bare.ledger
    this.trust = trust
    this.#maxAge = maxAge
    this.#bareSpace = firstNamespace === root.namespace && !root.hash ? root : undefined
  }

  /** The copy under a plain key, if it can be served as it is. */
  peek(space: Keyspace, key: string, now: number): Copy | undefined {
    if (space !== this.#bareSpace) return this.peekById(space.idOf(key), now)
    return this.#current(this.#copyAt(key, this.#shelves.bare), now)
  }

  /** The same for an entry that is not under a plain key of the root. */
  peekById(id: string, now: number): Copy | undefined {
    return this.#current(this.#copyAt(id, this.#shelves.byId), now)
  }

  /** The copy of an entry, whatever its state. */
  find(id: string): Copy | undefined {
    const slot = this.#slotOf(id)
    return this.#copyAt(slot, slot === id ? this.#shelves.byId : this.#shelves.bare)
  }

  /** Keeps an entry that was valid at `vouched`, unless an invalidation has come since the tick `unchangedSince`. */
  put(address: Address, entry: Entry, vouched: Moment, unchangedSince: number): void {
    if (this.ledger.changedSince(unchangedSince, [address.id, ...address.space.marksFor(entry.tags)])) return
    const isBare = this.#slotOf(address.id) !== address.id
    // The caller's own string, when it is used again, is found by identity.
    const slot = isBare ? address.key : address.id
    const shelf = isBare ? this.#shelves.bare : this.#shelves.byId
    this.table.set(slot, new Copy(address, entry, shelf, vouched, this.#maxAge))
  }

  /** Drops a copy that is of no more use. This is not an invalidation. */
  evict(id: string): void {
    this.table.delete(this.#slotOf(id))
  }

  invalidate(id: string, purgeTime?: number): void {
    this.ledger.record(id, purgeTime)
    const copy = this.find(id)
    if (copy && purgeTime !== undefined) copy.expire(purgeTime)
    else this.evict(id)
  }

  #current(copy: Copy | undefined, now: number): Copy | undefined {
    return copy?.isCurrent(now) && this.trust.vouchesFor(copy.vouched, now) ? copy : undefined
  }

  #copyAt(slot: string, shelf: Shelf): Copy | undefined {
    const copy = this.table.get(slot) as Copy | undefined
    return copy?.shelf === shelf ? copy : undefined
  }

  #slotOf(id: string): string {
    const prefix = this.#bareSpace?.keyPrefix
    if (prefix === undefined || !id.startsWith(prefix)) return id
    const key = id.slice(prefix.length)
    // A key with an escape in it is not the user's own, and one that looks like an id would take that entry's slot.
    return key.includes('%') || key.startsWith(ID_PREFIX) ? id : key
  }
}

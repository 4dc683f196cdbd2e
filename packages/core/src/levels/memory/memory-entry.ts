import type { LocalItem } from '../../contracts/store.ts'
import type { Entry } from '../../entry/entry.ts'
import type { Address } from '../../entry/keys.ts'
import { endOf, expiredAt } from '../../entry/lifetime.ts'
import { type Moment, nextTick } from '../../support/clock.ts'
import type { Ledger, Watch } from './invalidation-log.ts'

/** Stands for the objects around a value, so that tiny values still count against a bound in bytes. */
const OVERHEAD_BYTES = 200

/** Stands for one kind of copy in one table. A cache sees only the copies on its own shelves. */
export interface Shelf {
  readonly ledger: Ledger
  /** Do callers get the very value that the copy holds? */
  readonly isShared: boolean
}

/** An entry as a memory level keeps it. */
export class Copy implements LocalItem {
  readonly shelf: Shelf
  /** It is current before this second. Unlike milliseconds, so small a number needs no object of its own. */
  #currentUntilSecond: number
  /** The ledger's last change when the watches were found unchanged. */
  #checkedAt: number

  entry: Entry
  /** When it was last known to be valid. */
  readonly vouched: Moment
  readonly size: number
  /** Runs when the copy leaves its table. */
  onRelease: (() => void) | undefined
  readonly #dropAt: number
  readonly #createdAt: number
  readonly #watches: readonly Watch[]

  constructor(address: Address, entry: Entry, shelf: Shelf, vouched: Moment, maxAge: number) {
    const marks = address.space.marksFor(entry.tags)
    const { ledger, isShared } = shelf
    const value = entry.value.toKeep(isShared)
    this.entry = value === entry.value ? entry : { ...entry, value }
    this.shelf = shelf
    this.vouched = vouched
    this.size = marks.reduce((size, mark) => size + mark.length, OVERHEAD_BYTES + address.id.length)
    this.size += entry.value.size
    this.#dropAt = Math.min(vouched.time + maxAge, endOf(entry.lifetime))
    this.#watches = ledger.watch(marks)
    this.#createdAt = nextTick()
    this.#currentUntilSecond = Math.floor(Math.min(this.#dropAt, entry.lifetime.refreshAt) / 1000)
    this.#checkedAt = ledger.changedAt
  }

  /** Valid, fresh, and not yet due for a refresh? */
  isCurrent(now: number): boolean {
    return this.#isAsChecked(now) || this.#check(now)
  }

  /** The entry after the soft purges of its tags, or `undefined` if it is invalid or too old. */
  read(now: number): Entry | undefined {
    for (const watch of this.#watches) {
      if (watch.removedAt > this.#createdAt) return undefined
      const purge = watch.purges.find(({ tick }) => tick > this.#createdAt)
      if (purge) this.expire(purge.time)
    }
    return now < this.#dropAt ? this.entry : undefined
  }

  /** The position, among its marks, of the first that was removed since it was made, or -1. */
  get removedMark(): number {
    return this.#watches.findIndex((watch) => watch.removedAt > this.#createdAt)
  }

  expire(time: number): void {
    this.entry = { ...this.entry, lifetime: expiredAt(this.entry.lifetime, time) }
    this.#currentUntilSecond = 0
  }

  release(): void {
    this.shelf.ledger.unwatch(this.#watches)
    this.onRelease?.()
  }

  #isAsChecked(now: number): boolean {
    return now < this.#currentUntilSecond * 1000 && this.#checkedAt === this.shelf.ledger.changedAt
  }

  #check(now: number): boolean {
    for (const watch of this.#watches) if (watch.changedAt > this.#createdAt) return false
    this.#checkedAt = this.shelf.ledger.changedAt
    return now < this.entry.lifetime.refreshAt && now < this.#dropAt
  }
}

import type { LocalItem } from '../../contracts/store.ts'
import type { Entry } from '../../entry/entry.ts'
import type { Address } from '../../entry/keys.ts'
import { endOf, expiredAt } from '../../entry/lifetime.ts'
import { type Moment, nextTick } from '../../support/clock.ts'
import type { Ledger, Watch } from './ledger.ts'

/** Stands for the objects around a value, so that tiny values still count against a bound in bytes. */
const OVERHEAD_BYTES = 200

/** An entry as a memory level keeps it. */
export class Copy implements LocalItem {
  entry: Entry
  readonly ledger: Ledger
  /** Is it kept under the user's own key, and not under its id? */
  readonly isBare: boolean
  /** When it was last known to be valid. */
  readonly vouched: Moment
  readonly size: number
  readonly #dropAt: number
  readonly #createdAt: number
  readonly #watches: readonly Watch[]

  constructor(address: Address, entry: Entry, ledger: Ledger, isBare: boolean, vouched: Moment, maxAge: number) {
    const marks = address.space.marksFor(entry.tags)
    entry.value.compact()
    this.entry = entry
    this.ledger = ledger
    this.isBare = isBare
    this.vouched = vouched
    this.size = marks.reduce((size, mark) => size + mark.length, OVERHEAD_BYTES + address.id.length)
    this.size += entry.value.bytes?.length ?? 0
    this.#dropAt = Math.min(vouched.time + maxAge, endOf(entry.lifetime))
    this.#watches = ledger.watch(marks)
    this.#createdAt = nextTick()
  }

  /** Valid, fresh, and not yet due for a refresh? */
  isCurrent(now: number): boolean {
    for (const watch of this.#watches) if (watch.changedAt > this.#createdAt) return false
    return now < this.entry.lifetime.refreshAt && now < this.#dropAt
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

  expire(time: number): void {
    this.entry = { ...this.entry, lifetime: expiredAt(this.entry.lifetime, time) }
  }

  release(): void {
    this.ledger.unwatch(this.#watches)
  }
}

import type { LocalItem } from '../../contracts/store.ts'
import type { Entry } from '../../entry/entry.ts'
import type { Address } from '../../entry/keys.ts'
import { endOf, expiredAt } from '../../entry/lifetime.ts'
import { type Moment, nextTick } from '../../support/clock.ts'
import type { InvalidationLog, WatchedId } from './invalidation-log.ts'

/** Stands for the objects around a value, so that tiny values still count against a bound in bytes. */
const OVERHEAD_BYTES = 200

/** Stands for one kind of copy in one table. A cache sees only the copies on its own partitions. */
export interface Partition {
  readonly log: InvalidationLog
  /** Do callers get the very value that the copy holds? */
  readonly isShared: boolean
}

/** An entry as a memory level keeps it. */
export class MemoryEntry implements LocalItem {
  readonly partition: Partition
  /** It is current before this second. Unlike milliseconds, so small a number needs no object of its own. */
  #currentUntilSecond: number
  /** The log's last change when the watches were found unchanged. */
  #checkedAt: number

  entry: Entry
  /** When it was last known to be valid. */
  readonly validatedAt: Moment
  readonly size: number
  /** Runs when the copy leaves its table. */
  onRelease: (() => void) | undefined
  readonly #dropAt: number
  readonly #createdAt: number
  readonly #watches: readonly WatchedId[]

  constructor(address: Address, entry: Entry, partition: Partition, validatedAt: Moment, maxAge: number) {
    const marks = address.space.marksFor(entry.tags)
    const { log, isShared } = partition
    const value = entry.value.toKeep(isShared)
    this.entry = value === entry.value ? entry : { ...entry, value }
    this.partition = partition
    this.validatedAt = validatedAt
    this.size = marks.reduce((size, mark) => size + mark.length, OVERHEAD_BYTES + address.id.length)
    this.size += entry.value.size
    this.#dropAt = Math.min(validatedAt.time + maxAge, endOf(entry.lifetime))
    this.#watches = log.watch(marks)
    this.#createdAt = nextTick()
    this.#currentUntilSecond = Math.floor(Math.min(this.#dropAt, entry.lifetime.refreshAt) / 1000)
    this.#checkedAt = log.changedAt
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
    this.partition.log.unwatch(this.#watches)
    this.onRelease?.()
  }

  #isAsChecked(now: number): boolean {
    return now < this.#currentUntilSecond * 1000 && this.#checkedAt === this.partition.log.changedAt
  }

  #check(now: number): boolean {
    for (const watch of this.#watches) if (watch.changedAt > this.#createdAt) return false
    this.#checkedAt = this.partition.log.changedAt
    return now < this.entry.lifetime.refreshAt && now < this.#dropAt
  }
}

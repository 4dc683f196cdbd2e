import type { LocalItem } from '../../contracts/store.ts'
import type { Entry } from '../../entry/entry.ts'
import type { Address } from '../../entry/keys.ts'
import { endOf, expiredAt } from '../../entry/lifetime.ts'
import { type Moment, nextTick } from '../../support/clock.ts'
import type { InvalidationLog, WatchedId } from './invalidation-log.ts'

/** The objects around a value take about this much, so that no entry counts for less. */
const MIN_BYTES = 1000
/** What is added for them to a larger value, whose own estimate is generous. */
const OVERHEAD_BYTES = 400
/** What the log takes to watch a tag. */
const TAG_BYTES = 200

/** Caches can share a memory store. Each sees only the entries of its own partitions. */
export interface Partition {
  readonly log: InvalidationLog
  /** Do all callers get the same object, as with `isolation: 'none'`? */
  readonly isShared: boolean
}

/** An entry as a memory level keeps it. In place of stamps, it watches the ids of its marks in the invalidation log. */
export class MemoryEntry implements LocalItem {
  readonly partition: Partition
  /** When it was last known to be valid. */
  readonly validatedAt: Moment
  readonly size: number
  /** Has it left its table, or been turned away? */
  isReleased = false
  readonly #dropAt: number
  readonly #createdAt: number
  readonly #marks: readonly WatchedId[]
  #entry: Entry
  /** The log's last change when the marks were found unchanged. Until the next, they need no look. */
  #checkedAt: number
  #onRelease: (() => void) | undefined

  constructor(address: Address, entry: Entry, partition: Partition, validatedAt: Moment, maxAge: number) {
    const marks = address.space.marksFor(entry.tags)
    const { log, isShared } = partition
    const value = entry.value.toKeep(isShared)
    this.#entry = value === entry.value ? entry : { ...entry, value }
    this.partition = partition
    this.validatedAt = validatedAt
    const bareSize = Math.max(MIN_BYTES, OVERHEAD_BYTES + address.id.length + value.footprint)
    this.size = marks.reduce((size, mark) => size + mark.length, bareSize + TAG_BYTES * entry.tags.length)
    this.#dropAt = Math.min(validatedAt.time + maxAge, endOf(entry.lifetime))
    this.#marks = log.watch(marks)
    this.#createdAt = nextTick()
    this.#checkedAt = log.changedAt
  }

  get entry(): Entry {
    return this.#entry
  }

  /** The position, among its marks, of the first that was removed since it was made, or -1. */
  get removedMark(): number {
    return this.#marks.findIndex((mark) => mark.removedAt > this.#createdAt)
  }

  /** False if it was invalidated or is too old for this level. It also takes up the soft purges of its marks. */
  validate(now: number): boolean {
    const { changedAt } = this.partition.log
    if (this.#checkedAt !== changedAt) {
      for (const mark of this.#marks) {
        if (mark.changedAt < this.#createdAt) continue
        if (mark.removedAt > this.#createdAt) return false
        const purge = mark.purges.find(({ tick }) => tick > this.#createdAt)
        if (purge) this.expire(purge.time)
      }
      this.#checkedAt = changedAt
    }
    return now < this.#dropAt
  }

  expire(time: number): void {
    this.#entry = { ...this.#entry, lifetime: expiredAt(this.#entry.lifetime, time) }
  }

  /** Calls `listener` when the entry leaves its table. False if it has a listener already. */
  whenReleased(listener: () => void): boolean {
    this.#onRelease ??= listener
    return this.#onRelease === listener
  }

  release(): void {
    this.isReleased = true
    this.partition.log.unwatch(this.#marks)
    this.#onRelease?.()
  }
}

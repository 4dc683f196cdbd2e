import type { Isolation } from '../contracts/isolation.ts'
import type { Address } from '../entry/keys.ts'
import type { TagCollectors } from '../load/tag-collector.ts'
import type { LevelCounter, Monitor } from '../support/monitor.ts'
import type { Answer, ReadMode } from './modes.ts'

/** The only code that counts reads, passes their tags on to the work that they are part of, and isolates their values. */
export class ReadObserver {
  readonly #monitor: Monitor
  readonly #collectors: TagCollectors
  readonly #isolation: Isolation

  constructor(monitor: Monitor, collectors: TagCollectors, isolation: Isolation) {
    this.#monitor = monitor
    this.#collectors = collectors
    this.#isolation = isolation
  }

  /** Is the current call part of work that collects tags? */
  get isCollecting(): boolean {
    return this.#collectors.current !== undefined
  }

  /** A read's first look is a hit, on the `level` that can serve it, or else a miss. */
  looked({ counts }: ReadMode<unknown>, key: string, level: LevelCounter | undefined): void {
    if (level && counts !== 'nothing') this.#monitor.hit(key, level)
    else if (counts === 'hits and misses') this.#monitor.miss(key)
  }

  answered<Result>(mode: ReadMode<Result>, key: string, answer: Answer, wasMiss: boolean): Result {
    const { entry, isUncacheable = false, stale } = answer
    const isLeftToNextRead = wasMiss && mode.counts === 'hits'
    if (mode.passesTagsOn) this.dependOn(entry.tags, isUncacheable && !isLeftToNextRead)
    if (stale) this.#monitor.stale(key, stale)
    return mode.resultOf(answer, this.#isolation, wasMiss)
  }

  failed({ passesTagsOn }: ReadMode<unknown>, { tags }: Address): void {
    if (passesTagsOn) this.dependOn(tags, true)
  }

  /** Makes the current work, if any, depend on these tags, which are in their stored form. */
  dependOn(tags: readonly string[], isUncacheable = false): void {
    this.#collectors.current?.add(tags, isUncacheable)
  }
}

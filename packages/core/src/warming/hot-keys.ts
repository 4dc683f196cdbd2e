import { failure } from '../errors.ts'
import type { Monitor } from '../support/monitor.ts'
import { startBackgroundTimer, type Timer } from '../support/timers.ts'
import { copyIfPlain } from '../values/tree.ts'
import type { InternalEntry } from './internal-entry.ts'

/** A key's text, what it stands for, and its score. */
export type Ranked<Item> = [key: string, item: Item, score: number]

const SHARE_INTERVAL = 30_000
const LIST_TTL = 86_400_000
/** Each time a process adds its counts, those in the list keep this much of their weight. */
const DECAY = 0.8
/** Keys that are counted for each that is listed. */
const CANDIDATES = 4

const best = <Item>(ranked: Iterable<Ranked<Item>>, count: number): Array<Ranked<Item>> =>
  [...ranked].sort((one, other) => other[2] - one[2]).slice(0, count)

/** Counts reads, and merges the most read into a list in the stores that all processes share. */
export class HotKeys<Item> {
  readonly #entry: InternalEntry<Array<Ranked<Item>>>
  readonly #limit: number
  readonly #monitor: Monitor
  #counts = new Map<string, Ranked<Item>>()
  #timer: Timer | undefined
  #sharing: Promise<void> = Promise.resolve()

  constructor(entry: InternalEntry<Array<Ranked<Item>>>, limit: number, monitor: Monitor) {
    this.#entry = entry
    this.#limit = limit
    this.#monitor = monitor
  }

  count(key: string, item: Item): void {
    const known = this.#counts.get(key)
    if (known) {
      known[2]++
      return
    }
    if (this.#counts.size >= CANDIDATES * this.#limit) {
      this.#counts = new Map(best(this.#counts.values(), this.#limit).map((ranked) => [ranked[0], ranked]))
    }
    this.#counts.set(key, [key, copyIfPlain(item), 1])
    this.#timer ??= startBackgroundTimer(SHARE_INTERVAL, () => void this.share())
  }

  /** Hottest first. */
  async list(): Promise<Item[]> {
    await this.#sharing
    return this.#merge((await this.#entry.read()) ?? [], this.#counts).map(([, item]) => item)
  }

  /** Two processes that share at the same instant lose one's counts, which a hot key soon makes up for. */
  share(): Promise<void> {
    const counts = this.#counts
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#counts = new Map()
    if (counts.size === 0) return this.#sharing
    this.#sharing = this.#sharing
      .then(async () => this.#entry.write(this.#merge((await this.#entry.read()) ?? [], counts), LIST_TTL))
      .catch((cause) => this.#monitor.error(failure('UNSERIALIZABLE', 'The hot keys could not be stored', cause)))
    return this.#sharing
  }

  #merge(listed: ReadonlyArray<Ranked<Item>>, counts: ReadonlyMap<string, Ranked<Item>>): Array<Ranked<Item>> {
    const merged = new Map(counts)
    for (const [key, item, score] of listed) merged.set(key, [key, item, score * DECAY + (counts.get(key)?.[2] ?? 0)])
    return best(merged.values(), this.#limit)
  }
}

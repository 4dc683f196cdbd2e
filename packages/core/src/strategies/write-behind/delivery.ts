import type { LoadContext } from '../../contracts/loader.ts'
import type { StrategyContext } from '../../contracts/strategy.ts'
import { runChange } from '../../loading/change.ts'
import { nextTick } from '../../support/clock.ts'
import { forEachConcurrently } from '../../support/concurrency.ts'
import { RecentMap } from '../../support/recent-map.ts'
import type { Write } from './outbox.ts'

/** A claimed write, and what has come of it so far. */
export interface Parcel<Id, Value> extends Write<Id, Value> {
  readonly key: string
  isSaved?: boolean
  error?: unknown
  /** It failed on its own, not as part of a batch. */
  failedAlone?: boolean
  /** It has now failed both before and after the source took another write. */
  isAtFault?: boolean
  /** Resolves when an attempt that timed out has ended after all. */
  lateEnd?: Promise<void>
}

const CONCURRENT_SAVES = 8
/** After a batch has failed, this many records that fail alone suggest that the source is down. */
const SAMPLES = 3

/** Gets writes into the source, and tells a bad record from a source that is down. */
export class Delivery<Id, Value> {
  readonly #context: StrategyContext<Id, Value>
  /** The tick at which each key last failed. */
  readonly #failures = new RecentMap<number>(10_000)
  /** The tick at which the latest call that succeeded had begun. */
  #lastSuccess = 0

  constructor(context: StrategyContext<Id, Value>) {
    this.#context = context
  }

  async deliver(parcels: ReadonlyArray<Parcel<Id, Value>>): Promise<void> {
    const batch = this.#context.source.saveMany ? parcels.filter(({ value }) => value !== undefined) : []
    const isSourceUp = batch.length < 2 || (await this.#attempt(batch)) || (await this.#sample(batch))
    if (!isSourceUp && batch.length > SAMPLES) {
      for (const parcel of parcels) parcel.error ??= batch[0]?.error
      return
    }
    const rest = parcels.filter(({ isSaved, failedAlone, lateEnd }) => !isSaved && !failedAlone && !lateEnd)
    await forEachConcurrently(rest, CONCURRENT_SAVES, (parcel) => this.#attempt([parcel]))

    // A source that went down in mid-batch looks just like bad records. Saving a good one again tells which it is.
    const witness = parcels.find(({ isSaved }) => isSaved)
    const isInDoubt = ({ key, failedAlone, isAtFault }: Parcel<Id, Value>) =>
      failedAlone && !isAtFault && (this.#failures.get(key) ?? 0) > this.#lastSuccess
    if (witness && parcels.some(isInDoubt)) await this.#attempt([witness])
  }

  /** At random, so that bad records at the head of the queue do not hide the good ones for ever. */
  async #sample(batch: ReadonlyArray<Parcel<Id, Value>>): Promise<boolean> {
    const untried = batch.filter(({ lateEnd }) => !lateEnd)
    for (let left = SAMPLES; left > 0 && untried.length > 0; left--) {
      if (await this.#attempt(untried.splice(Math.floor(Math.random() * untried.length), 1))) return true
    }
    return false
  }

  async #attempt(parcels: ReadonlyArray<Parcel<Id, Value>>): Promise<boolean> {
    const began = nextTick()
    const onTimeout = (lateEnd: Promise<void>) => {
      for (const parcel of parcels) Object.assign(parcel, { lateEnd, isSaved: false })
    }
    try {
      await runChange((context) => this.#write(parcels, context), this.#context.timeouts.source, onTimeout)
      this.#lastSuccess = Math.max(this.#lastSuccess, began)
      for (const parcel of parcels) {
        parcel.isSaved = true
        if (this.#failures.get(parcel.key)) this.#failures.set(parcel.key, 0)
      }
      return true
    } catch (error) {
      for (const parcel of parcels) {
        parcel.error = error
        if (parcel.isSaved) continue
        parcel.failedAlone = parcels.length === 1
        parcel.isAtFault =
          parcel.failedAlone && this.#lastSuccess > (this.#failures.get(parcel.key) || Number.POSITIVE_INFINITY)
        this.#failures.set(parcel.key, nextTick())
      }
      return false
    }
  }

  #write(parcels: ReadonlyArray<Parcel<Id, Value>>, context: LoadContext): unknown {
    const { source } = this.#context
    const { id, value } = parcels[0] as Parcel<Id, Value>
    if (value === undefined) return source.remove(id, context)
    if (!source.saveMany) return source.save(id, value, context)
    return source.saveMany(
      parcels.map((parcel) => [parcel.id, parcel.value as Value]),
      context,
    )
  }
}

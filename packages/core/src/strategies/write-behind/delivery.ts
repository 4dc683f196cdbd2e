import type { LoadContext } from '../../contracts/loader.ts'
import type { StrategyContext } from '../../contracts/strategy.ts'
import { runChange } from '../../load/change.ts'
import { forEachConcurrently } from '../../support/concurrency.ts'
import type { Write } from './outbox.ts'

/** A claimed write, and what has come of it so far. */
export interface Parcel<Id, Value> extends Write<Id, Value> {
  readonly key: string
  /** It has made trouble before, so it stays out of the batch. */
  readonly goesAlone: boolean
  isSaved?: boolean
  error?: unknown
  /** It failed on its own, not as part of a batch. */
  failedAlone?: boolean
  /** It failed both before and after the source took another write. */
  isAtFault?: boolean
  /** Resolves when an attempt that timed out has ended after all. */
  lateEnd?: Promise<void>
}

const CONCURRENT_SAVES = 8
/** After a batch has failed, this many records that fail alone suggest that the source is down. */
const SAMPLES = 3

/** Gets writes into the source, and tells a bad record from a source that is down. */
export async function deliver<Id, Value>(
  context: StrategyContext<Id, Value>,
  parcels: ReadonlyArray<Parcel<Id, Value>>,
) {
  const { source } = context
  type Parcels = ReadonlyArray<Parcel<Id, Value>>

  function write(some: Parcels, change: LoadContext): unknown {
    const { id, value } = some[0] as Parcel<Id, Value>
    if (value === undefined) return source.remove(id, change)
    if (!source.saveMany) return source.save(id, value, change)
    const records = some.map((parcel): [Id, Value] => [parcel.id, parcel.value as Value])
    return source.saveMany(records, change)
  }

  async function attempt(some: Parcels): Promise<boolean> {
    const onTimeout = (lateEnd: Promise<void>) => {
      for (const parcel of some) Object.assign(parcel, { lateEnd, isSaved: false })
    }
    try {
      await runChange((change) => write(some, change), context.timeouts.source, onTimeout)
      for (const parcel of some) parcel.isSaved = true
      return true
    } catch (error) {
      for (const parcel of some) Object.assign(parcel, { error, failedAlone: some.length === 1 })
      return false
    }
  }

  /** At random, so that bad records at the head of the queue do not hide the good ones for ever. */
  async function anySucceedsAlone(batch: Parcels): Promise<boolean> {
    const untried = batch.filter(({ lateEnd }) => !lateEnd)
    for (let left = SAMPLES; left > 0 && untried.length > 0; left--) {
      if (await attempt(untried.splice(Math.floor(Math.random() * untried.length), 1))) return true
    }
    return false
  }

  const attemptEach = (some: Parcels) => forEachConcurrently(some, CONCURRENT_SAVES, (parcel) => attempt([parcel]))
  const unsaved = () => parcels.filter(({ isSaved, lateEnd }) => !isSaved && !lateEnd)

  const batch = source.saveMany ? parcels.filter(({ value, goesAlone }) => value !== undefined && !goesAlone) : []
  const isSourceUp = batch.length < 2 || (await attempt(batch)) || (await anySucceedsAlone(batch))
  await attemptEach(unsaved().filter((parcel) => !parcel.failedAlone && (isSourceUp || !batch.includes(parcel))))

  // A source that went down in mid-batch looks just like bad records. Saving a good one again tells which it is.
  const witness = parcels.find(({ isSaved }) => isSaved)
  if (!witness || unsaved().length === 0 || !(await attempt([witness]))) return
  const suspects = unsaved().filter(({ failedAlone }) => failedAlone)
  await attemptEach(unsaved())
  for (const suspect of suspects) suspect.isAtFault = !suspect.isSaved
}

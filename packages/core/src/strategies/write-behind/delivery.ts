import type { LoadContext } from '../../contracts/loader.ts'
import type { StrategyContext } from '../../contracts/strategy.ts'
import { runChange } from '../../load/change.ts'
import { forEachConcurrently } from '../../support/concurrency.ts'
import type { Write } from './outbox.ts'
import { runTrial } from './trial.ts'

/** A claimed write, and what has come of it so far. */
export interface SaveAttempt<Id, Value> extends Write<Id, Value> {
  readonly key: string
  /** It has made trouble before, so it stays out of the batch. */
  readonly goesAlone: boolean
  isSaved?: boolean
  error?: unknown
  /** It failed on its own, not as part of a batch. */
  failedAlone?: boolean
  /** A trial has shown that the source refuses this record while it takes others. */
  isAtFault?: boolean
  /** Resolves when an attempt that timed out has ended after all. */
  lateEnd?: Promise<void>
}

interface Judge<Save> {
  /** Is it still open whether this failure is the record's fault? */
  needsTrial(save: Save): boolean
  isCalledOff(): boolean
  /** Those that are still their key's pending write. None if the queue cannot tell. */
  stillPending(saves: readonly Save[]): Promise<Save[]>
}

const CONCURRENT_SAVES = 8
/** After a batch has failed, this many records that fail alone suggest that the source is down. */
const SAMPLES = 3

/** Gets writes into the source, and tells a bad record from a source that is down. */
export async function deliver<Id, Value, Save extends SaveAttempt<Id, Value>>(
  context: StrategyContext<Id, Value>,
  saves: readonly Save[],
  { needsTrial, isCalledOff, stillPending }: Judge<Save>,
) {
  const { source } = context
  type Attempts = ReadonlyArray<SaveAttempt<Id, Value>>

  function write(some: Attempts, change: LoadContext): unknown {
    const { id, value } = some[0] as SaveAttempt<Id, Value>
    if (value === undefined) return source.remove(id, change)
    if (!source.saveMany) return source.save(id, value, change)
    const records = some.map((save): [Id, Value] => [save.id, save.value as Value])
    return source.saveMany(records, change)
  }

  async function attempt(some: Attempts): Promise<boolean> {
    const onTimeout = (lateEnd: Promise<void>) => {
      for (const save of some) Object.assign(save, { lateEnd, isSaved: false })
    }
    try {
      await runChange((change) => write(some, change), context.timeouts.source, onTimeout)
      for (const save of some) save.isSaved = true
      return true
    } catch (error) {
      for (const save of some) Object.assign(save, { error, failedAlone: some.length === 1 })
      return false
    }
  }

  /** At random, so that bad records at the head of the queue do not hide the good ones for ever. */
  async function anySucceedsAlone(batch: Attempts): Promise<boolean> {
    const untried = batch.filter(({ lateEnd }) => !lateEnd)
    for (let left = SAMPLES; left > 0 && untried.length > 0; left--) {
      if (await attempt(untried.splice(Math.floor(Math.random() * untried.length), 1))) return true
    }
    return false
  }

  async function attemptEach(some: readonly Save[]): Promise<Set<Save>> {
    const taken = new Set<Save>()
    await forEachConcurrently(some, CONCURRENT_SAVES, async (save) => (await attempt([save])) && taken.add(save))
    return taken
  }

  const unsaved = () => saves.filter(({ isSaved, lateEnd }) => !isSaved && !lateEnd)
  const isBatched = ({ value, goesAlone }: Save) => source.saveMany && value !== undefined && !goesAlone

  const batch = saves.filter(isBatched)
  const isSourceUp = batch.length < 2 || (await attempt(batch)) || (await anySucceedsAlone(batch))
  await attemptEach(unsaved().filter((save) => !save.failedAlone && (isSourceUp || !isBatched(save))))

  const controls = saves.filter(({ isSaved }) => isSaved)
  if (controls.length === 0) return
  const suspects = unsaved().filter((save) => !save.failedAlone || needsTrial(save))
  await runTrial({ suspects, controls, attemptEach, isCalledOff, stillPending })
}

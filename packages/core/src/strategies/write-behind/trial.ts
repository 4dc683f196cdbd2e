import { isOutage } from './faults.ts'

interface Party {
  isSaved?: boolean
  error?: unknown
  isAtFault?: boolean
  lateEnd?: Promise<void>
}

interface Trial<Save> {
  /** Writes that failed. */
  readonly suspects: readonly Save[]
  /** Writes that were saved. They are still claimed, so saving them again overwrites nothing newer. */
  readonly controls: readonly Save[]
  /** Tries each on its own, beginning in the given order, and gives those that the source took. */
  attemptEach(saves: readonly Save[]): Promise<Set<Save>>
  isCalledOff(): boolean
  stillPending(saves: readonly Save[]): Promise<Save[]>
}

/** A good record loses this many passes with a chance of at most 1 in 16 million. */
const WINS_TO_CONVICT = 24
/** A suspect whose errors have all spoken of an outage is let go after this many. */
const WINS_TO_DISMISS = 5
/** The source is taken to be down once it has refused this many passes and calls in a row. */
const DOWN = { passes: 5, calls: 100 }

function shuffled<Item>(items: readonly Item[]): Item[] {
  const ranked = items.map((item) => ({ item, rank: Math.random() }))
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item)
}

/**
 * Tells bad records from a source that fails some of its calls, and sets `isAtFault` on them.
 *
 * Each pass tries the suspects and one control, in a random order. A source that fails calls whatever is in them, at
 * any rate and in any pattern, is then as likely to take a suspect as the control. So the control wins n passes before
 * the suspect is saved with a chance of at most 2^-n.
 */
export async function runTrial<Save extends Party>(trial: Trial<Save>): Promise<void> {
  let { suspects, controls } = trial
  /** For each suspect, its last error that did not speak of an outage. */
  const charges = new Map<Save, unknown>()
  let refused = { passes: 0, calls: 0 }

  for (let pass = 0, wins = 0; wins < WINS_TO_CONVICT; pass++) {
    const control = controls[pass % controls.length]
    const isDown = refused.passes >= DOWN.passes && refused.calls >= DOWN.calls
    if (!control || suspects.length === 0 || isDown || trial.isCalledOff()) return

    // A trial sends writes again, so it asks the queue first. Otherwise:
    // 1. The queue goes back in time, and forgets this claim.
    // 2. Another process saves a newer write of the key.
    // 3. The trial sends the older one again.
    const pending = new Set(await trial.stillPending([control, ...suspects]))
    suspects = suspects.filter((suspect) => pending.has(suspect))
    if (!pending.has(control)) {
      controls = controls.filter((other) => other !== control)
      continue
    }
    if (suspects.length === 0) return

    const taken = await trial.attemptEach(shuffled([control, ...suspects]))
    if (taken.has(control)) wins++
    refused =
      taken.size > 0
        ? { passes: 0, calls: 0 }
        : { passes: refused.passes + 1, calls: refused.calls + suspects.length + 1 }
    // A write whose attempt is still running must not be sent again. A source that slow gets no more trial either.
    if (control.lateEnd) controls = []
    suspects = suspects.filter(({ isSaved, lateEnd }) => !isSaved && !lateEnd)
    for (const suspect of suspects) if (!isOutage(suspect.error)) charges.set(suspect, suspect.error)
    if (wins >= WINS_TO_DISMISS) suspects = suspects.filter((suspect) => charges.has(suspect))
  }
  for (const suspect of suspects) Object.assign(suspect, { isAtFault: true, error: charges.get(suspect) })
}

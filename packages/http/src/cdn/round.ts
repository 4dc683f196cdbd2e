import { CacheError } from '@freshet/core'
import { failure } from '@freshet/core/adapter'
import { PurgeFailure } from './purge-failure.ts'
import { PurgeSet } from './purge-set.ts'
import type { Cdn } from './types.ts'
import { untilAborted } from './waits.ts'

/**
 * Repeats fill a round up to the next multiple of this. They share requests that are sent anyway, always advance, and
 * never keep a first purge waiting for long.
 */
const ROUND_STEP = 100

export interface Backlog {
  /** Purges that the CDN has not accepted yet. */
  readonly fresh: PurgeSet
  /** Repeats that are due. */
  readonly due: PurgeSet
}

export interface Outcome {
  /** The first purges that the CDN accepted. */
  accepted: PurgeSet
  /** Whether it accepted anything, repeats included. */
  hasAdvanced: boolean
  errors: CacheError[]
}

/** Resolves to the error of a purge that fails, or that has not ended by the abort. */
async function errorOf(purge: () => Promise<void>, signal: AbortSignal): Promise<CacheError | undefined> {
  try {
    signal.throwIfAborted()
    await untilAborted(purge(), signal)
    return undefined
  } catch (error) {
    const isOurs = error instanceof CacheError && error.code === 'PURGE_FAILED'
    return isOurs ? error : failure('PURGE_FAILED', 'Purging the CDN failed', error)
  }
}

async function sendEverything(cdn: Cdn, backlog: Backlog, signal: AbortSignal): Promise<Outcome> {
  const fresh = backlog.fresh.takeAll()
  const due = backlog.due.takeAll()
  const error = await errorOf(() => cdn.purgeAll({ signal }), signal)
  if (!error) return { accepted: fresh, hasAdvanced: true, errors: [] }
  backlog.fresh.putBack(fresh)
  backlog.due.putBack(due)
  return { accepted: new PurgeSet(), hasAdvanced: false, errors: [error] }
}

async function sendTags(cdn: Cdn, backlog: Backlog, signal: AbortSignal): Promise<Outcome> {
  const fresh = backlog.fresh.takeTags(Infinity)
  const due = backlog.due.takeTags(ROUND_STEP - (fresh.tagCount % ROUND_STEP))
  const round = new PurgeSet().add(fresh).add(due)
  const sent = new Set<string>()
  let error: CacheError | undefined
  for (const soft of [false, true]) {
    const tags = round.tags(soft)
    if (tags.length === 0) continue
    error = await errorOf(() => cdn.purgeTags(tags, { soft, signal }), signal)
    const unsent = new Set(unsentOf(tags, error))
    for (const tag of tags) if (!unsent.has(tag)) sent.add(tag)
    if (error) break
  }
  const accepted = fresh.takeTags(Infinity, (tag) => sent.has(tag))
  backlog.fresh.putBack(fresh)
  backlog.due.putBack(due.takeTags(Infinity, (tag) => !sent.has(tag)))
  return { accepted, hasAdvanced: sent.size > 0, errors: error ? [error] : [] }
}

/** A provider's failure tells where it stopped only if it names the end of this very list. A wrapper may rename tags. */
function unsentOf(tags: readonly string[], error: CacheError | undefined): readonly string[] {
  if (!error) return []
  if (!(error instanceof PurgeFailure)) return tags
  const end = tags.slice(-error.unsent.length)
  return error.unsent.every((tag, index) => tag === end[index]) ? end : tags
}

/** Sends the first purges that wait, and some repeats. What the CDN does not accept stays in the backlog. */
export async function sendRound(cdn: Cdn, backlog: Backlog, signal: AbortSignal): Promise<Outcome> {
  if (!backlog.fresh.hasEverything && !backlog.due.hasEverything) return sendTags(cdn, backlog, signal)
  const everything = await sendEverything(cdn, backlog, signal)
  if (everything.hasAdvanced || signal.aborted) return everything
  // A purge of everything can have a limit or a permission of its own, which must not hold up the tags.
  const tags = await sendTags(cdn, backlog, signal)
  return { ...tags, errors: [...everything.errors, ...tags.errors] }
}

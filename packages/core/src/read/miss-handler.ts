import type { ReadRequest } from '../entry/read-request.ts'
import type { Found } from '../levels/found.ts'
import type { Levels } from '../levels/levels.ts'
import type { Load, Outcome } from '../load/load.ts'
import type { LoaderBatch } from '../load/loader-batch.ts'
import type { Loads } from '../load/loads.ts'
import { Reentries } from '../load/reentries.ts'
import type { Settings } from '../options/cache-options.ts'
import type { Resource, Task } from '../support/task.ts'
import { type WayToValue, wayToValue } from './joining.ts'
import type { Answer } from './modes.ts'
import type { Pauses } from './pauses.ts'
import { answerFromLoad, answerInPlaceOfLoad } from './serving.ts'
import { WaitBudget } from './wait-budget.ts'

export interface MissParts {
  readonly levels: Levels
  readonly loads: Loads
  readonly pauses: Pauses
  readonly settings: Pick<Settings, 'clock' | 'maxWait'>
}

/** What a read waits for. There is no `load` if that is another process. */
interface Wait {
  readonly outcome: Promise<Outcome>
  readonly load?: Load
  readonly mayShare?: boolean
}

/** Gets one read a new value: from a load of its own, from one that it joins, or by waiting for another process. */
export class MissHandler {
  readonly #parts: MissParts
  readonly #request: ReadRequest
  readonly #loader: LoaderBatch
  readonly #budget: WaitBudget
  #endWait: (() => void) | undefined

  constructor(parts: MissParts, request: ReadRequest, loader: LoaderBatch) {
    this.#parts = parts
    this.#request = request
    this.#loader = loader
    this.#budget = new WaitBudget(request, parts.settings, parts.pauses)
  }

  /** Loads in the background, unless somebody is loading already or the source is resting. */
  refresh(found: Found, loadAtLookup: Load | undefined): void {
    if (!this.#isSourceResting && this.#wayToValue(found, loadAtLookup).action === 'load')
      this.#parts.loads.refresh(this.#request, found, this.#loader)
  }

  /** Gives `undefined` if the read has to look again. Throws the loader's error, unless a stale entry may stand in. */
  async obtain(found: Found, loadAtLookup: Load | undefined): Promise<Answer | undefined> {
    const inPlaceOfRetry = found.hit && this.#isSourceResting && this.#staleAnswer(found, 'error')
    if (inPlaceOfRetry) return inPlaceOfRetry
    const wait = this.#beginWait(found, loadAtLookup)
    const { load, mayShare = false } = wait
    const hasSoftTimeout = Number.isFinite(this.#request.policy.softTimeout) && this.#staleAnswer(found, 'timeout')
    if (hasSoftTimeout && (await this.#budget.isTooSlow(wait.outcome))) {
      const stale = this.#staleAnswer(found, 'timeout')
      if (stale) return this.#inPlaceOf(load, stale)
    }
    const outcome = await wait.outcome
    if (!load || outcome.kind === 'retry') return undefined
    if (outcome.kind === 'failed') return this.#inPlaceOf(load, await this.#staleOrThrow(found, outcome.error))
    return answerFromLoad(this.#request, load, outcome, mayShare, this.#parts.levels)
  }

  /** Call it when the read has ended. */
  end(): void {
    this.#budget.end()
    this.#endWait?.()
  }

  get #isSourceResting(): boolean {
    return this.#parts.loads.backoff.isResting(this.#request.address.id)
  }

  #wayToValue(found: Found, loadAtLookup: Load | undefined): WayToValue {
    const { levels, loads, settings } = this.#parts
    // The load that ran when the lookup began may have ended since, too late for the lookup to find its entry.
    const load = loads.running(this.#request.address) ?? loadAtLookup
    return wayToValue(this.#request, found, load, levels.memory, settings.clock.now())
  }

  #beginWait(found: Found, loadAtLookup: Load | undefined): Wait {
    const [budget, loader, { loads }] = [this.#budget, this.#loader, this.#parts]
    const way = this.#wayToValue(found, loadAtLookup)
    const other = 'load' in way ? way.load : 'holder' in way ? way.holder : undefined
    const holder = other === undefined ? undefined : loader.caller?.blockedHolderOf(other)
    if (holder)
      return this.#reenter(found, Reentries.of(holder, loads, this.#request.address.id), way.action !== 'queue')
    if (other !== undefined) this.#noteWait(other)
    if ('load' in way) return { outcome: budget.join(way.load), load: way.load, mayShare: way.action === 'share' }
    const pause = way.action === 'poll' && budget.pauseFor(way.holder)
    if (pause) return { outcome: pause }
    return this.#waitForOwn(loads.start(this.#request, found, loader, budget.takesLease(way.action === 'poll')))
  }

  /** The key's load is waiting for the loader that made this read, so the read cannot wait for that load. */
  #reenter(found: Found, reentries: Reentries, mayShare: boolean): Wait {
    const { loads, settings } = this.#parts
    const usable = reentries.usableBy(this.#loader.caller as Task, mayShare, settings.clock.now())
    if (usable) {
      this.#noteWait(usable)
      return { outcome: this.#budget.join(usable), load: usable, mayShare }
    }
    const { repeat } = reentries
    if (repeat) return { outcome: this.#budget.joinInCycle(repeat), load: repeat, mayShare }
    return this.#waitForOwn(reentries.add(loads.reenter(this.#request, found, this.#loader)))
  }

  #waitForOwn(load: Load): Wait {
    this.#noteWait(load)
    return { outcome: load.outcome, load, mayShare: true }
  }

  /** If a loader made this read, that loader now waits for what the read does. */
  #noteWait(awaited: Resource): void {
    this.#endWait?.()
    this.#endWait = this.#loader.caller?.waitFor(awaited)
  }

  /**
   * It looks again first. Otherwise:
   *
   * 1. This read finds a stale entry, and loads.
   * 2. Another process deletes the key.
   * 3. The loader fails, and the read serves the entry that was deleted.
   */
  async #staleOrThrow(found: Found, error: unknown): Promise<Answer> {
    if (!found.hit || this.#request.accept !== 'servable') throw error
    const again = await this.#parts.levels.lookup(this.#request, found)
    const stale = this.#staleAnswer(again.hit || again.snapshot ? again : found, 'error')
    if (!stale) throw error
    return stale
  }

  #staleAnswer(found: Found, reason: 'error' | 'timeout'): Answer | undefined {
    const { levels, settings } = this.#parts
    return answerInPlaceOfLoad(this.#request, found, reason, levels.memory, settings.clock.now())
  }

  /** The caller will not see how the load ends, so its failure becomes an event. */
  #inPlaceOf(load: Load | undefined, stale: Answer): Answer {
    if (load) this.#parts.loads.reportFailureOf(load)
    return stale
  }
}

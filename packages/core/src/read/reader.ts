import type { Address, Locator } from '../entry/keys.ts'
import type { ReadRequest } from '../entry/read-request.ts'
import type { Found } from '../levels/found.ts'
import type { Levels } from '../levels/levels.ts'
import { isSetInProgress } from '../levels/shared/shared-level.ts'
import type { Load, Outcome } from '../load/load.ts'
import { LoaderBatch } from '../load/loader-batch.ts'
import type { Loader } from '../load/loader-context.ts'
import type { Loads } from '../load/loads.ts'
import type { Settings } from '../options/cache-options.ts'
import type { Policy } from '../options/entry-options.ts'
import { momentOf } from '../support/clock.ts'
import { type WayToValue, wayToValue } from './joining.ts'
import type { Answer, ReadMode } from './modes.ts'
import type { ReadObserver } from './observer.ts'
import { Pauses } from './pauses.ts'
import { ALONE, BatchRounds, type Rounds } from './rounds.ts'
import { answerFromHit, answerFromLoad, answerFromNothing, answerInPlaceOfLoad } from './serving.ts'
import { WaitBudget } from './wait-budget.ts'

/** What a read needs if memory cannot answer it at once. */
interface Details {
  readonly address: Address
  /** Missing for a read that does not load, such as `get`. */
  readonly loader?: LoaderBatch | undefined
  readonly rounds?: Rounds
}

/** What a read waits for. There is no `load` if that is another process. */
interface Wait {
  readonly outcome: Promise<Outcome>
  readonly load?: Load
  readonly mayShare?: boolean
}

/** The one read path. Every kind of read is a `ReadMode` that goes through `read`. */
export class Reader {
  readonly #levels: Levels
  readonly #loads: Loads
  readonly #observer: ReadObserver
  readonly #settings: Pick<Settings, 'clock' | 'maxWait'>
  readonly #pauses = new Pauses()

  constructor(levels: Levels, loads: Loads, observer: ReadObserver, settings: Pick<Settings, 'clock' | 'maxWait'>) {
    this.#levels = levels
    this.#loads = loads
    this.#observer = observer
    this.#settings = settings
  }

  /** Takes one synchronous look into memory. Only if that has no answer does it ask for the `details`. */
  read<Result>(mode: ReadMode<Result>, policy: Readonly<Policy>, at: Locator, details: () => Details): Promise<Result> {
    const { accept } = mode
    const mayLag = !(this.#levels.authority && this.#observer.isCollecting)
    const hit = mayLag && accept !== 'newer' ? this.#levels.peek(at, policy.schema) : undefined
    if (hit) {
      this.#observer.looked(mode, at.key, hit.level)
      return Promise.resolve(this.#observer.answered(mode, at.key, hit, false))
    }
    const { address, loader, rounds = ALONE } = details()
    const request = { address, policy, accept, mayLag, arrivedAt: momentOf(this.#settings.clock) }
    return this.#resolve(mode, request, loader, rounds)
  }

  /** `read` for distinct addresses, with one call of the loader for all that are missing. */
  readEach<Result>(mode: ReadMode<Result>, policy: Readonly<Policy>, addresses: readonly Address[], load: Loader) {
    const [loader, rounds] = [new LoaderBatch(load), addresses.length > 1 ? new BatchRounds() : ALONE]
    return addresses.map((address) => this.read(mode, policy, address, () => ({ address, loader, rounds })))
  }

  /** Wakes those who wait for another process. Call it once the stores are closed, so that they load for themselves. */
  stopWaiting(): void {
    this.#pauses.endAll()
  }

  /** The read loop. It goes round again if it lost the lease, waited for another process, or came too late to share. */
  async #resolve<Result>(
    mode: ReadMode<Result>,
    request: ReadRequest,
    loader: LoaderBatch | undefined,
    rounds: Rounds,
  ) {
    const { address } = request
    const { memory, authority } = this.#levels
    const budget = new WaitBudget(request, this.#settings, this.#pauses)
    let found: Found | undefined
    let wasMiss: boolean | undefined
    rounds.enter()
    try {
      for (; ; await rounds.next()) {
        // A load that ends during the lookup has left nothing for it to find, but can still be shared.
        const before = this.#loads.running(address)
        found = await rounds.together(this.#levels.lookup(request, found))
        const now = this.#settings.clock.now()
        let answer = answerFromHit(request, found, now)
        if (!answer && mode.accept === 'fresh' && isBeingSet(found) && budget.mayLookAgain()) continue

        if (wasMiss === undefined) this.#observer.looked(mode, address.key, answer?.level)
        wasMiss ??= !answer
        if (!loader) {
          answer ??= answerFromNothing(request, found, authority !== undefined)
        } else if (!answer || !found.isCurrent) {
          const way = wayToValue(request, found, this.#loads.running(address) ?? before, memory, now)
          if (!answer)
            answer = await this.#await(request, found, this.#take(way, request, found, loader, budget), budget)
          else if (way.action === 'load') this.#loads.refresh(request, found, loader)
        }
        if (answer) return this.#observer.answered(mode, address.key, answer, wasMiss)
      }
    } catch (error) {
      this.#observer.failed(mode, address)
      throw error
    } finally {
      budget.end()
      rounds.leave()
    }
  }

  /** Joins a load, pauses for another process's, or starts one. */
  #take(way: WayToValue, request: ReadRequest, found: Found, loader: LoaderBatch, budget: WaitBudget): Wait {
    if ('load' in way) return { outcome: budget.join(way.load), load: way.load, mayShare: way.action === 'share' }
    const pause = way.action === 'poll' && budget.pauseFor(way.holder)
    if (pause) return { outcome: pause }
    const load = this.#loads.start(request, found, loader, budget.takesLease(way.action === 'poll'))
    return { outcome: load.outcome, load, mayShare: true }
  }

  /** Gives `undefined` if the read has to look again. Throws the loader's error, unless a stale entry may stand in. */
  async #await(request: ReadRequest, found: Found, wait: Wait, budget: WaitBudget): Promise<Answer | undefined> {
    const { load, mayShare = false } = wait
    const { memory, authority } = this.#levels
    const standIn = (reason: 'error' | 'timeout', from = found) =>
      answerInPlaceOfLoad(request, from, reason, memory, this.#settings.clock.now())

    const mayGiveUp = Number.isFinite(request.policy.softTimeout) && standIn('timeout')
    let answer = mayGiveUp && !(await budget.untilSoftTimeout(wait.outcome)) ? standIn('timeout') : undefined
    if (!answer) {
      const outcome = await wait.outcome
      if (!load || outcome.kind === 'retry') return undefined
      if (outcome.kind === 'loaded') return answerFromLoad(request, load, outcome, mayShare, authority !== undefined)
      if (!found.hit || request.accept !== 'servable') throw outcome.error
      // Another process may have invalidated the stale entry while the loader ran.
      const again = await this.#levels.lookup(request, found)
      answer = standIn('error', again.hit || again.snapshot ? again : found)
      if (!answer) throw outcome.error
    }
    if (load) this.#loads.reportFailureOf(load)
    return answer
  }
}

const isBeingSet = ({ snapshot }: Found): boolean => snapshot?.lease !== undefined && isSetInProgress(snapshot.lease)

import type { Address, Locator } from '../entry/keys.ts'
import type { ReadRequest } from '../entry/read-request.ts'
import type { Found } from '../levels/found.ts'
import { isSetInProgress } from '../levels/shared/leasing.ts'
import { LoaderBatch } from '../load/loader-batch.ts'
import type { Loader } from '../load/loader-context.ts'
import type { Policy } from '../options/entry-options.ts'
import { momentOf } from '../support/clock.ts'
import { Crowds } from './crowds.ts'
import { MissHandler, type MissParts } from './miss-handler.ts'
import type { ReadMode } from './modes.ts'
import type { ReadObserver } from './observer.ts'
import { ALONE, BatchRounds, type Rounds } from './rounds.ts'
import { answerFromHit, answerFromNothing } from './serving.ts'

/** A `set` leaves its key empty for a round trip or two. A `get` looks this often before it calls that a miss. */
const LOOKS_DURING_SET = 4
/** With this many reads under way, callers of one key begin to share them. */
const CROWDED = 10_000

/** What a read needs if memory cannot answer it at once. */
interface Details {
  readonly address: Address
  /** Missing for a read that does not load, such as `get`. */
  readonly loader?: LoaderBatch | undefined
  readonly rounds?: Rounds
}

const isBeingSet = ({ snapshot }: Found): boolean => snapshot?.lease !== undefined && isSetInProgress(snapshot.lease)

/** The one read path. Every kind of read is a `ReadMode` that goes through `read`. */
export class Reader {
  readonly #parts: MissParts
  readonly #observer: ReadObserver
  readonly #crowds: Crowds
  #underWay = 0

  constructor(parts: MissParts, observer: ReadObserver) {
    this.#parts = parts
    this.#observer = observer
    this.#crowds = new Crowds(parts, observer)
  }

  /** Takes one synchronous look into memory. Only if that has no answer does it ask for the `details`. */
  read<Result>(mode: ReadMode<Result>, policy: Readonly<Policy>, at: Locator, details: () => Details): Promise<Result> {
    const { levels, settings } = this.#parts
    const { accept } = mode
    const mayLag = !(levels.sharedAuthority && this.#observer.isCollecting)
    const hit = mayLag && accept !== 'newer' ? levels.peek(at, policy.schema) : undefined
    if (hit) {
      this.#observer.looked(mode, at.key, hit.level)
      return Promise.resolve(this.#observer.answered(mode, at.key, hit, false))
    }
    const { address, loader, rounds = ALONE } = details()
    const request = { address, policy, accept, mayLag, arrivedAt: momentOf(settings.clock) }
    const inCrowd = this.#underWay >= CROWDED && rounds === ALONE && this.#joinCrowd(mode, request, loader)
    return inCrowd || this.#loop(mode, request, loader, rounds)
  }

  /** `read` for distinct addresses, with one call of the loader for all that are missing. */
  readEach<Result>(mode: ReadMode<Result>, policy: Readonly<Policy>, addresses: readonly Address[], load: Loader) {
    const [loader, rounds] = [new LoaderBatch(load), addresses.length > 1 ? new BatchRounds() : ALONE]
    return addresses.map((address) => this.read(mode, policy, address, () => ({ address, loader, rounds })))
  }

  #joinCrowd<Result>(mode: ReadMode<Result>, request: ReadRequest, loader: LoaderBatch | undefined) {
    const { clock } = this.#parts.settings
    return this.#crowds.join(mode, request, (shared) =>
      this.#loop(shared, { ...request, arrivedAt: momentOf(clock) }, loader, ALONE),
    )
  }

  /** It goes round again if the read lost the lease, waited for another process, or came too late to share a load. */
  async #loop<Result>(mode: ReadMode<Result>, request: ReadRequest, loader: LoaderBatch | undefined, rounds: Rounds) {
    const { levels, loads, settings } = this.#parts
    const { address } = request
    const onMiss = loader && new MissHandler(this.#parts, request, loader)
    let found: Found | undefined
    let wasMiss: boolean | undefined
    this.#underWay++
    rounds.enter()
    try {
      for (let looks = 1; ; looks++) {
        // Look through the levels.
        const loadAtLookup = loads.running(address)
        found = await rounds.together(levels.lookup(request, found))
        let answer = answerFromHit(request, found, settings.clock.now())
        if (!answer && mode.accept === 'fresh' && isBeingSet(found) && looks < LOOKS_DURING_SET) continue

        // Count a hit or a miss, once.
        if (wasMiss === undefined) this.#observer.looked(mode, address.key, answer?.level)
        wasMiss ??= !answer

        // Refresh a hit that is due. On a miss, load, join a load, or wait for another process.
        if (answer && !found.isCurrent) onMiss?.refresh(found, loadAtLookup)
        answer ??= onMiss ? await onMiss.obtain(found, loadAtLookup) : answerFromNothing(request, found, levels)

        if (answer) return this.#observer.answered(mode, address.key, answer, wasMiss)
        await rounds.next()
      }
    } catch (error) {
      this.#observer.failed(mode, address)
      throw error
    } finally {
      onMiss?.end()
      rounds.leave()
      this.#underWay--
    }
  }
}

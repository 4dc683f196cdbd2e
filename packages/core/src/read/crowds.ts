import type { Address } from '../entry/keys.ts'
import type { ReadRequest } from '../entry/read-request.ts'
import type { Policy } from '../options/entry-options.ts'
import { Task } from '../support/task.ts'
import { endOfTurn } from '../support/timers.ts'
import type { MissParts } from './miss-handler.ts'
import { type Answer, type ReadMode, SILENT } from './modes.ts'
import type { ReadObserver } from './observer.ts'

/** Callers beyond this many kinds for one key read alone, so that finding a crowd stays quick. */
const MAX_CROWDS_OF_KEY = 16

/** How the shared read ended. */
interface Ending {
  readonly answer: Answer
  readonly wasMiss: boolean
}

type SharedRead = (mode: ReadMode<Ending>) => Promise<Ending>

interface Crowd {
  readonly mode: ReadMode<unknown>
  readonly request: ReadRequest
  /** The read of a loader has to appear in the wait-for graph under that loader. */
  readonly caller: Task | undefined
  readonly join: () => Promise<unknown>
}

/** The crowds of one key, which others can join until their reads `begin`. */
interface Gathering {
  readonly crowds: Crowd[]
  readonly begin: Promise<unknown>
}

const haveSameTags = ({ tags }: Address, other: Address) =>
  tags.length === other.tags.length && tags.every((tag, index) => tag === other.tags[index])

const areEqual = (policy: Readonly<Policy>, other: Readonly<Policy>) =>
  policy === other ||
  (Object.keys(policy) as Array<keyof Policy>).every((name) => name === 'tags' || policy[name] === other[name])

const areAlike = (request: ReadRequest, other: ReadRequest) =>
  request.mayLag === other.mayLag &&
  haveSameTags(request.address, other.address) &&
  areEqual(request.policy, other.policy)

/**
 * Bounds the memory of a stampede. A read under way takes a few KB, so callers who ask for the same thing at about the same
 * time share one, and each holds only a promise. It begins after all of them arrived, so it is as fresh as their own.
 */
export class Crowds {
  readonly #parts: Pick<MissParts, 'loads' | 'pauses'>
  readonly #observer: ReadObserver
  readonly #gatherings = new Map<string, Gathering>()

  constructor(parts: Pick<MissParts, 'loads' | 'pauses'>, observer: ReadObserver) {
    this.#parts = parts
    this.#observer = observer
  }

  /** Gives `undefined` if the caller is to read alone, as the first of a key does that nobody is loading. */
  join<Result>(mode: ReadMode<Result>, request: ReadRequest, read: SharedRead): Promise<Result> | undefined {
    const gathering = request.policy.isUncoalesced ? undefined : this.#gatheringAt(request.address)
    if (!gathering) return undefined
    const { crowds, begin } = gathering
    const caller = Task.current
    let crowd = crowds.find(
      (crowd) => crowd.mode === mode && crowd.caller === caller && areAlike(crowd.request, request),
    )
    if (!crowd && crowds.length < MAX_CROWDS_OF_KEY) {
      crowd = { mode, request, caller, join: this.#share(mode, request.address, begin, read) }
      crowds.push(crowd)
    }
    return crowd?.join() as Promise<Result> | undefined
  }

  /** Callers gather for one turn. While the key is being loaded they would wait anyway, so they gather for a pause. */
  #gatheringAt(address: Address): Gathering | undefined {
    const { id } = address
    const known = this.#gatherings.get(id)
    if (known) return known
    const { loads, pauses } = this.#parts
    const load = loads.running(address)
    const pause = load ? Promise.race([load.outcome, pauses.pause(id, 0)]) : pauses.current(id)
    const gathering = { crowds: [], begin: (pause ?? endOfTurn()).then(() => this.#gatherings.delete(id)) }
    this.#gatherings.set(id, gathering)
    return pause && gathering
  }

  /** The shared read is silent. Each caller is counted, inherits the tags and gets its own value when that has ended. */
  #share(mode: ReadMode<unknown>, address: Address, begin: Promise<unknown>, read: SharedRead): Crowd['join'] {
    const observer = this.#observer
    const ending = begin.then(() =>
      read({ ...SILENT, accept: mode.accept, resultOf: (answer, _isolate, wasMiss) => ({ answer, wasMiss }) }),
    )
    const answered = ({ answer, wasMiss }: Ending) => {
      observer.looked(mode, address.key, wasMiss ? undefined : answer.level)
      return observer.answered(mode, address.key, answer, wasMiss)
    }
    const failed = (error: unknown) => {
      observer.looked(mode, address.key, undefined)
      observer.failed(mode, address)
      throw error
    }
    return () => ending.then(answered, failed)
  }
}

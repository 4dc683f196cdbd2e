import type { Address } from '../entry/keys.ts'
import type { ReadRequest } from '../entry/read-request.ts'
import type { Policy } from '../options/entry-options.ts'
import { Task } from '../support/task.ts'
import { endOfTurn } from '../support/timers.ts'
import { type Answer, type ReadMode, SILENT } from './modes.ts'
import type { ReadObserver } from './observer.ts'

/** Callers beyond this many kinds for one key read alone, so that finding a crowd stays quick. */
const MAX_CROWDS_OF_KEY = 16

/** How the shared read ended. */
interface Ending {
  readonly answer: Answer
  readonly wasMiss: boolean
}

interface Crowd {
  readonly mode: ReadMode<unknown>
  readonly request: ReadRequest
  readonly join: () => Promise<unknown>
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
 * Bounds the memory of a stampede. A read under way takes a few KB, so callers who ask for the same thing in one turn share
 * one, and each holds only a promise. It begins after all of them arrived, so it is as fresh as their own would have been.
 */
export class Crowds {
  readonly #observer: ReadObserver
  /** Those of this turn, by id. */
  readonly #gathering = new Map<string, Crowd[]>()
  #turnEnd: Promise<void> = Promise.resolve()

  constructor(observer: ReadObserver) {
    this.#observer = observer
  }

  /** Gives `undefined` if the caller is to read alone, as the first of each key is. */
  join<Result>(
    mode: ReadMode<Result>,
    request: ReadRequest,
    read: (mode: ReadMode<Ending>) => Promise<Ending>,
  ): Promise<Result> | undefined {
    // The read of a loader has to appear in the wait-for graph under that loader.
    if (request.policy.isUncoalesced || Task.current?.hasEnded === false) return undefined
    if (this.#gathering.size === 0) this.#turnEnd = endOfTurn().then(() => this.#gathering.clear())
    const crowds = this.#gathering.get(request.address.id)
    if (!crowds) this.#gathering.set(request.address.id, [])
    let crowd = crowds?.find((crowd) => crowd.mode === mode && areAlike(crowd.request, request))
    if (!crowd && crowds && crowds.length < MAX_CROWDS_OF_KEY) {
      crowd = { mode, request, join: this.#share(mode, request.address, read) }
      crowds.push(crowd)
    }
    return crowd?.join() as Promise<Result> | undefined
  }

  /** The shared read is silent. Each caller is counted, inherits the tags and gets its own value when that has ended. */
  #share(mode: ReadMode<unknown>, address: Address, read: (mode: ReadMode<Ending>) => Promise<Ending>): Crowd['join'] {
    const observer = this.#observer
    const ending = this.#turnEnd.then(() =>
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

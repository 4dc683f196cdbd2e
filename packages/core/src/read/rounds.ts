import { type Deferred, deferred } from '../support/deferred.ts'

/** Keeps the keys of one call in step, so that each round takes one batch of lookups and one loader call. */
export interface Rounds {
  enter(): void
  /** Resolves when all lookups of this round have. All keys then go on in the same turn. */
  together<Result>(lookup: Promise<Result>): Promise<Result>
  /** Resolves when every key that has not left is waiting here. */
  next(): Promise<void> | undefined
  leave(): void
}

/** For a key that has nobody to wait for. */
export const ALONE: Rounds = { enter() {}, together: (lookup) => lookup, next: () => undefined, leave() {} }

export class BatchRounds implements Rounds {
  readonly #lookups: Array<Promise<unknown>> = []
  #allLookups: Deferred<unknown> | undefined
  #nextRound: Deferred<void> | undefined
  #keys = 0
  #waiting = 0

  enter(): void {
    this.#keys++
  }

  together<Result>(lookup: Promise<Result>): Promise<Result> {
    this.#lookups.push(lookup)
    this.#allLookups ??= deferred()
    const { promise } = this.#allLookups
    // Not at once: in the first round, the other keys have yet to enter.
    void Promise.resolve().then(this.#awaitLookups)
    return promise.then(() => lookup)
  }

  next(): Promise<void> {
    this.#nextRound ??= deferred()
    const { promise } = this.#nextRound
    this.#waiting++
    this.#advance()
    return promise
  }

  leave(): void {
    this.#keys--
    this.#advance()
  }

  readonly #awaitLookups = (): void => {
    if (this.#lookups.length < this.#keys) return
    this.#allLookups?.resolve(Promise.allSettled(this.#lookups.splice(0)))
    this.#allLookups = undefined
  }

  #advance(): void {
    if (this.#waiting < this.#keys) return
    this.#nextRound?.resolve()
    this.#nextRound = undefined
    this.#waiting = 0
  }
}

import type { Address } from '../entry/keys.ts'
import type { WatchedId } from '../levels/memory/invalidation-log.ts'
import type { Lease } from '../levels/shared/lease.ts'
import type { Moment } from '../support/clock.ts'
import { type Deferred, deferred } from '../support/deferred.ts'
import { startTimer, type Timer } from '../support/timers.ts'
import type { CachedValue } from '../values/cached-value.ts'
import { type Draft, newDraft } from './loader-context.ts'

export type Outcome =
  | {
      readonly kind: 'loaded'
      readonly value: CachedValue
      /** False if a tag added while loading may have been invalidated, so that a late caller must not have it. */
      readonly isShareable: boolean
      /** In the authority, if that is shared. */
      readonly isStored: boolean
    }
  | { readonly kind: 'failed'; readonly error: unknown }
  /** Look again: someone else got the lease, or the wait is over. */
  | { readonly kind: 'retry' }

export const RETRY: Outcome = { kind: 'retry' }

/** The load of one key in this process, which other callers can join. */
export class Load {
  readonly address: Address
  /** May the entry enter the upper levels? */
  readonly admitted: boolean
  readonly timeout: number
  readonly draft: Draft
  /** The tags whose marks were read before the loader ran. */
  capturedTags: readonly string[]
  /** When the loader was called. */
  startedAt: Moment | undefined
  /** Resolves once the lease has been taken, lost or done without. */
  claimed: boolean | Promise<boolean> = false
  lease: Lease | undefined
  /** Held while the loader runs and its value is stored. */
  watches: readonly WatchedId[] = []
  /** Set by the first to report its failure as an event. */
  isReported = false
  readonly #overdueAt: number
  readonly #outcome = deferred<Outcome>()
  #forJoiners: Deferred<Outcome> | undefined
  #patience: Timer | undefined
  #isDismissed = false
  #isFinished = false

  constructor(address: Address, admitted: boolean, timeout: number, overdueAt: number) {
    this.address = address
    this.admitted = admitted
    this.timeout = timeout
    this.capturedTags = address.tags
    this.draft = newDraft(address.tags, address.space)
    this.#overdueAt = overdueAt
  }

  get outcome(): Promise<Outcome> {
    return this.#outcome.promise
  }

  /** The tags that only this process knows of, as they are not in the lease. */
  get lateTags(): readonly string[] {
    if (this.draft.tags === this.address.tags) return []
    const captured = new Set(this.capturedTags)
    return this.draft.tags.filter((tag) => !captured.has(tag))
  }

  /** An overdue load is taken to hang. It goes on for the caller that began it, but nobody else waits for it. */
  isOverdue(now: number): boolean {
    return this.#isDismissed || now >= this.#overdueAt
  }

  /** The outcome, or `RETRY` when the load becomes overdue. */
  join(now: number): Promise<Outcome> {
    if (this.#isFinished) return this.outcome
    if (!this.#forJoiners) {
      this.#forJoiners = deferred()
      this.#patience = startTimer(this.#overdueAt - now, () => this.dismissJoiners())
    }
    return this.#forJoiners.promise
  }

  dismissJoiners(): void {
    this.#isDismissed = true
    this.#forJoiners?.resolve(RETRY)
    clearTimeout(this.#patience)
  }

  /** Lets the joiners wait with no timer, as the cache is closing. */
  waitForEver(): void {
    this.#forJoiners ??= deferred()
    clearTimeout(this.#patience)
  }

  finish(outcome: Outcome): void {
    this.#isFinished = true
    this.#outcome.resolve(outcome)
    this.#forJoiners?.resolve(outcome)
    clearTimeout(this.#patience)
  }
}

import { isWarming, type ReadRequest } from '../entry/read-request.ts'
import { CacheError, describe, loadTimeoutError } from '../errors.ts'
import { type Load, type Outcome, RETRY } from '../load/load.ts'
import type { Settings } from '../options/cache-options.ts'
import { startTimer, type Timer, withDeadline } from '../support/timers.ts'
import type { Pauses } from './pauses.ts'

/**
 * After this many leases of others that brought no value, a caller loads without one. Otherwise processes would take
 * turns for a value that is never stored, such as `undefined`, and a busy one could starve the rest.
 */
const MAX_LEASES_AWAITED = 2
/** The same for lost races, in case a store never lets a swap through. */
const MAX_CLAIMS = 8
/** How long loaders that seem to be in a cycle are given to show that they are not. */
const CYCLE_GRACE = 500

/** How long and how often one read may still wait for others. It is why the read loop ends. */
export class WaitBudget {
  readonly #request: ReadRequest
  readonly #settings: Pick<Settings, 'clock' | 'maxWait'>
  readonly #pauses: Pauses
  #claims = 0
  /** The other process that the read waits for, since when, and how many it has waited for so far. */
  #awaited: { readonly holder: number; readonly since: number; readonly count: number } | undefined
  #softTimeout: Promise<boolean> | undefined
  #softTimer: Timer | undefined

  constructor(request: ReadRequest, settings: Pick<Settings, 'clock' | 'maxWait'>, pauses: Pauses) {
    this.#request = request
    this.#settings = settings
    this.#pauses = pauses
  }

  /** A short wait for another process's lease, or `undefined` if the read has waited enough and is to load. */
  pauseFor(holder: number): Promise<Outcome> | undefined {
    const { address, policy } = this.#request
    const now = this.#settings.clock.now()
    if (this.#awaited?.holder !== holder) this.#awaited = { holder, since: now, count: (this.#awaited?.count ?? 0) + 1 }
    const waited = now - this.#awaited.since
    if (this.#awaited.count > MAX_LEASES_AWAITED || waited >= Math.min(this.#settings.maxWait, policy.timeout))
      return undefined
    return this.#pauses.pause(address.id, waited).then(() => RETRY)
  }

  /** Should the load that the read now starts try for the lease? `isHeld` says that another process has it. */
  takesLease(isHeld: boolean): boolean {
    // Warming is for the sake of the entry, so it takes the lease over.
    const hasWaitedInVain = isHeld && (this.#awaited?.count ?? 0) > MAX_LEASES_AWAITED && !isWarming(this.#request)
    return ++this.#claims <= MAX_CLAIMS && !hasWaitedInVain
  }

  /** The read's `timeout` holds even if the one who began the load gave it longer. */
  join(load: Load): Promise<Outcome> {
    const { timeout } = this.#request.policy
    if (timeout >= load.policy.timeout) return load.join(this.#settings.clock.now())
    return this.#joinFor(load, timeout, () => loadTimeoutError(load.address.key, timeout))
  }

  /** A loader may have made a read without awaiting it, as a prefetch does. Then the load ends after all. */
  joinInCycle(load: Load): Promise<Outcome> {
    const key = describe(load.address.key)
    const message = `Loading ${key} needs ${key} itself. Its loader reads it, directly or through others.`
    return this.#joinFor(
      load,
      Math.min(CYCLE_GRACE, this.#settings.maxWait / 2),
      () => new CacheError('LOAD_CYCLE', message),
    )
  }

  /** Waits for the outcome, but only until the read's `softTimeout`. True if that came first. */
  isTooSlow(outcome: Promise<Outcome>): Promise<boolean> {
    this.#softTimeout ??= new Promise((resolve) => {
      const { arrivedAt, policy } = this.#request
      const left = arrivedAt.time + policy.softTimeout - this.#settings.clock.now()
      this.#softTimer = startTimer(Math.max(0, left), () => resolve(true))
    })
    return Promise.race([outcome.then(() => false), this.#softTimeout])
  }

  end(): void {
    clearTimeout(this.#softTimer)
  }

  #joinFor(load: Load, limit: number, giveUp: () => Error): Promise<Outcome> {
    const join = () => load.join(this.#settings.clock.now())
    return withDeadline(join, limit, giveUp).catch((error) => ({ kind: 'failed', error }))
  }
}

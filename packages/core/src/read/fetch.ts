import type { Schema } from '../contracts/schema.ts'
import type { Entry } from '../entry/entry.ts'
import { loadTimeoutError } from '../errors.ts'
import { lookup } from '../levels/lookup.ts'
import type { Stack } from '../levels/stack.ts'
import { type Load, type Outcome, RETRY } from '../load/load.ts'
import type { Loader, Loads } from '../load/loads.ts'
import { inheritFrom } from '../load/tag-collector.ts'
import type { Policy } from '../options/entry-options.ts'
import { type Deferred, deferred } from '../support/deferred.ts'
import { startTimer, type Timer, withDeadline } from '../support/timers.ts'
import type { Value } from '../values/value.ts'
import { beganAfter, nextStep, type Read, type Step } from './joining.ts'
import type { Pauses } from './pauses.ts'

export interface FetchContext {
  readonly stack: Stack
  readonly loads: Loads
  readonly pauses: Pauses
}

/**
 * After this many leases of others that brought no value, a caller loads without one. Otherwise processes would take
 * turns for a value that is never stored, such as `undefined`, and a busy one could starve the rest.
 */
const MAX_LEASES_AWAITED = 2
/** The same for lost races, in case a store never lets a swap through. */
const MAX_LOST_CLAIMS = 8

async function lookAgain({ stack, loads }: FetchContext, read: Read, schema: Schema | undefined): Promise<void> {
  read.running = loads.latest(read.address.id)
  read.found = await (read.look?.() ?? lookup(stack, read.address, schema, read.found.admitted))
}

/** One `getOrSet` or `getOrSetMany` call that could not be answered at first sight. It works in rounds. */
export class Fetch {
  readonly #context: FetchContext
  readonly #policy: Readonly<Policy>
  readonly #loader: Loader
  /** The reads that have no answer yet. */
  readonly #open = new Map<Read, Deferred<Value>>()
  #softTimeout: Promise<undefined> | undefined
  #softTimer: Timer | undefined

  constructor(context: FetchContext, policy: Readonly<Policy>, loader: Loader) {
    this.#context = context
    this.#policy = policy
    this.#loader = loader
  }

  /** Gives a value for each read, each as soon as it is there. Warming is not `counted` in hits and misses. */
  run(reads: readonly Read[], counted: boolean): Array<Promise<Value>> {
    const answers = reads.map((read) => {
      const answer = deferred<Value>()
      this.#open.set(read, answer)
      return answer.promise
    })
    this.#runRounds(counted).catch((error) => {
      for (const read of this.#open.keys()) this.#fail(read, error)
    })
    return answers
  }

  async #runRounds(counted: boolean): Promise<void> {
    this.#serve(counted)
    while (this.#open.size > 0) {
      await Promise.all(this.#obtain([...this.#open.keys()]))
      if (this.#open.size === 0) return
      await Promise.all(Array.from(this.#open.keys(), (read) => lookAgain(this.#context, read, this.#policy.schema)))
      this.#serve(false)
    }
  }

  #answer(read: Read, value: Value, tags: readonly string[], isUncacheable = false): void {
    inheritFrom(this.#context.stack, read.address, tags, isUncacheable)
    this.#close(read)?.resolve(value)
  }

  #fail(read: Read, error: unknown): void {
    inheritFrom(this.#context.stack, read.address, read.address.tags, true)
    this.#close(read)?.reject(error)
  }

  #close(read: Read): Deferred<Value> | undefined {
    const answer = this.#open.get(read)
    this.#open.delete(read)
    if (this.#open.size === 0) clearTimeout(this.#softTimer)
    return answer
  }

  /** Answers what the cache can answer now, and refreshes what is due. */
  #serve(counted: boolean): void {
    const { stack, loads } = this.#context
    const now = stack.settings.clock.now()
    const due: Read[] = []
    for (const read of this.#open.keys()) {
      const { address, found } = read
      if (!found.hit || !(found.isCurrent || this.#isWithin(found.hit.entry, 'staleWhileRevalidate', now))) {
        if (counted) stack.monitor.miss(address.key)
        continue
      }
      const { entry, level } = found.hit
      this.#answer(read, entry.value, entry.tags, now >= entry.lifetime.freshUntil)
      if (counted) stack.monitor.hit(address.key, level)
      if (found.isCurrent) continue
      if (now >= entry.lifetime.freshUntil) stack.monitor.stale(address.key, 'revalidating')
      if (this.#stepFor(read, now).action === 'load') due.push(read)
    }
    if (due.length === 0) return
    for (const load of loads.start(due, this.#policy, this.#loader, true)) loads.reportFailureOf(load)
  }

  /** Loads, joins or waits, once for each read. */
  #obtain(reads: readonly Read[]): Array<Promise<void>> {
    const { stack, loads, pauses } = this.#context
    const now = stack.settings.clock.now()
    const waits: Array<Promise<void>> = []
    const own: Read[] = []
    for (const read of reads) {
      const step = this.#stepFor(read, now)
      const waited = step.action === 'poll' ? this.#timeWaited(read, step.holder, now) : undefined
      if (step.action === 'share' || step.action === 'queue') {
        waits.push(this.#await(read, this.#join(step.load, now), step.load, step.action === 'share'))
      } else if (waited !== undefined) {
        const pause = pauses.pause(read.address.id, waited).then(() => RETRY)
        waits.push(this.#await(read, pause))
      } else {
        read.claims = (read.claims ?? 0) + 1
        if (read.claims > MAX_LOST_CLAIMS) read.found = { ...read.found, snapshot: undefined }
        own.push(read)
      }
    }
    const started = own.length > 0 ? loads.start(own, this.#policy, this.#loader) : []
    return waits.concat(started.map((load, index) => this.#await(own[index] as Read, load.outcome, load, true)))
  }

  /** How long the read has waited for this holder, or `undefined` if it is to wait no more. */
  #timeWaited(read: Read, holder: number, now: number): number | undefined {
    if (read.awaited?.holder !== holder) read.awaited = { holder, since: now, count: (read.awaited?.count ?? 0) + 1 }
    if (read.awaited.count > MAX_LEASES_AWAITED) {
      // Warming is for the sake of the entry, so it takes the lease over.
      if (!read.look) read.found = { ...read.found, snapshot: undefined }
      return undefined
    }
    const waited = now - read.awaited.since
    return waited < Math.min(this.#context.stack.settings.maxWait, this.#policy.timeout) ? waited : undefined
  }

  /** The caller's `timeout` holds even if the one who began the load gave it longer. */
  #join(load: Load, now: number): Promise<Outcome> {
    const { timeout } = this.#policy
    if (timeout >= load.timeout) return load.join(now)
    const giveUp = () => loadTimeoutError(load.address.key, timeout)
    return withDeadline(() => load.join(now), timeout, giveUp).catch((error) => ({ kind: 'failed', error }))
  }

  async #await(read: Read, pending: Promise<Outcome>, load?: Load, mayShare = false): Promise<void> {
    const { stack, loads } = this.#context
    const mayGiveUp = Number.isFinite(this.#policy.softTimeout) && this.#fallbackOf(read) !== undefined
    let outcome = await (mayGiveUp ? Promise.race([pending, this.#softTimeoutOf(read)]) : pending)
    if (!outcome) {
      if (this.#answerStale(read, 'timeout')) return load && loads.reportFailureOf(load)
      outcome = await pending
    }
    if (!load || outcome.kind === 'retry') return
    if (outcome.kind === 'loaded') {
      const isLate = !beganAfter(load, read.arrivedAt)
      // Only the authority can vouch that no other process invalidated it before this caller came.
      const mayLag = isLate && stack.authority !== undefined && !outcome.isStored
      if (!isLate || (mayShare && outcome.isShareable))
        this.#answer(read, outcome.value, load.draft.tags, load.draft.skipped || mayLag)
      return
    }
    if (!read.found.hit) return this.#fail(read, outcome.error)
    // Another process may have invalidated the stale value while the loader ran.
    const found = await lookup(stack, read.address, this.#policy.schema, read.found.admitted)
    if (found.hit || found.snapshot) read.found = found
    if (!this.#answerStale(read, 'error')) return this.#fail(read, outcome.error)
    loads.reportFailureOf(load)
  }

  #answerStale(read: Read, reason: 'error' | 'timeout'): boolean {
    const entry = this.#fallbackOf(read)
    if (!entry) return false
    this.#answer(read, entry.value, entry.tags, !read.found.isCurrent)
    if (!read.found.isCurrent) this.#context.stack.monitor.stale(read.address.key, reason)
    return true
  }

  /** The stale entry that may stand in for a load that fails or is slow. */
  #fallbackOf({ found, address, arrivedAt }: Read): Entry | undefined {
    const { memory, settings } = this.#context.stack
    const entry = found.hit?.entry
    if (!entry || found.isCurrent) return entry
    const mayServe = this.#isWithin(entry, 'staleIfError', settings.clock.now())
    return mayServe && !memory.changedSince(arrivedAt.tick, address, entry.tags) ? entry : undefined
  }

  #isWithin({ lifetime }: Entry, window: 'staleWhileRevalidate' | 'staleIfError', now: number): boolean {
    return now < lifetime.freshUntil + (this.#policy[window] ?? lifetime[window])
  }

  #stepFor(read: Read, now: number): Step {
    if (this.#policy.isUncoalesced) return { action: 'load' }
    const { stack, loads } = this.#context
    return nextStep(stack, read, loads.latest(read.address.id) ?? read.running, now)
  }

  #softTimeoutOf({ arrivedAt }: Read): Promise<undefined> {
    if (!this.#softTimeout) {
      const { promise, resolve } = deferred<undefined>()
      const left = arrivedAt.time + this.#policy.softTimeout - this.#context.stack.settings.clock.now()
      this.#softTimeout = promise
      this.#softTimer = startTimer(Math.max(0, left), () => resolve(undefined))
    }
    return this.#softTimeout
  }
}

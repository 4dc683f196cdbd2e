import type { BatchLoadContext } from '../contracts/loader.ts'
import type { Address } from '../entry/keys.ts'
import { closedError, describe, failure, loadTimeoutError } from '../errors.ts'
import { abandon, entryFor, type Filling, fill } from '../levels/fill.ts'
import type { Ledger } from '../levels/local/ledger.ts'
import type { Found } from '../levels/lookup.ts'
import type { Stack } from '../levels/stack.ts'
import { MAX_TAGS } from '../limits.ts'
import { lifeOf, type Policy } from '../options/entry-options.ts'
import { momentOf } from '../support/clock.ts'
import { Heir } from '../support/inheritance.ts'
import { RecentMap } from '../support/recent-map.ts'
import { withDeadline } from '../support/timers.ts'
import { Load, type Outcome, RETRY } from './load.ts'
import { type Draft, LazyAbort, LoaderCall } from './load-context.ts'

/** Gives one value for each address, in order. */
export type Loader = (addresses: readonly Address[], context: BatchLoadContext) => Promise<readonly unknown[]>

export interface LoadRequest {
  readonly address: Address
  readonly found: Found
}

/** A loader with no `timeout` keeps its lease for this long at most. */
const MAX_LEASE = 600_000
const REMEMBERED_TAG_LISTS = 5000

/** Caches whose authority is one memory store share their loads, as they would through leases in a shared store. */
const loadsByLedger = new WeakMap<Ledger, Map<string, Load>>()

/** Runs loaders: takes the leases, calls the loader once, and fills the levels. */
export class Loads {
  readonly #stack: Stack
  /** The newest load of each id. */
  readonly #latest: Map<string, Load>
  readonly #running = new Set<Load>()
  readonly #refreshes = new Set<LazyAbort>()
  /** The tags of loads that were rejected for their late tags. The key's next load captures them first. */
  readonly #rememberedTags = new RecentMap<readonly string[]>(REMEMBERED_TAG_LISTS)
  #closed = false

  constructor(stack: Stack) {
    const { authority } = stack.locals
    this.#stack = stack
    this.#latest = (authority && loadsByLedger.get(authority.ledger)) ?? new Map()
    if (authority) loadsByLedger.set(authority.ledger, this.#latest)
  }

  latest(id: string): Load | undefined {
    return this.#latest.size === 0 ? undefined : this.#latest.get(id)
  }

  /** Begins a load for each request. Others can join them from this instant. */
  start(requests: readonly LoadRequest[], policy: Readonly<Policy>, loader: Loader, inBackground = false): Load[] {
    const { clock, maxWait } = this.#stack.settings
    const overdueAt = clock.now() + maxWait
    const jobs = requests.map(({ address, found }) => {
      const load = new Load(address, policy.timeout, overdueAt)
      if (this.#closed) load.waitForEver()
      this.#latest.set(address.id, load)
      this.#running.add(load)
      return { load, found }
    })
    const abort = new LazyAbort()
    if (inBackground) this.#refreshes.add(abort)
    void this.#run(jobs, policy, loader, abort).finally(() => this.#refreshes.delete(abort))
    return jobs.map(({ load }) => load)
  }

  /** Tells the `error` listeners of a failure that a caller will not see, once. */
  reportFailureOf(load: Load): void {
    if (load.isReported) return
    load.isReported = true
    void load.outcome.then((outcome) => {
      if (outcome.kind !== 'failed' || this.#closed) return
      this.#stack.monitor.error(failure('LOAD_FAILED', `Loading ${describe(load.address.key)} failed`, outcome.error))
    })
  }

  /** Gives up the leases. A load that a caller waits for goes on, and its value is not stored in a shared level. */
  async close(): Promise<void> {
    this.#closed = true
    for (const abort of this.#refreshes) abort.abort(closedError())
    await Promise.all(
      [...this.#running].map(async (load) => {
        load.waitForEver()
        await load.claimed
        await load.lease?.release()
      }),
    )
  }

  async #run(jobs: Array<{ load: Load; found: Found }>, policy: Readonly<Policy>, loader: Loader, abort: LazyAbort) {
    const { locals, settings } = this.#stack
    for (const { load, found } of jobs) load.claimed = this.#claim(load, found, policy)
    const claimed = await Promise.all(jobs.map(({ load }) => load.claimed))
    const won = jobs.filter((_, index) => claimed[index])
    if (won.length === 0) return
    const loads = won.map(({ load }) => load)
    const watches = locals.watch(loads.map(({ address, capturedTags }) => [address, capturedTags]))
    const startedAt = momentOf(settings.clock)
    for (const load of loads) load.startedAt = startedAt
    const values = this.#call(loads, policy, loader, abort)
    await Promise.all(
      won.map(async ({ load, found }, index) => {
        const filling = { address: load.address, startedAt, lease: load.lease, admitted: found.admitted }
        try {
          this.#finish(load, await this.#keep(load, filling, (await values)[index], policy))
        } catch (error) {
          await abandon(this.#stack, filling, false)
          // A caller who had joined a refresh that `close` aborted still needs an answer.
          this.#finish(load, this.#closed && this.#refreshes.has(abort) ? RETRY : { kind: 'failed', error })
        }
      }),
    )
    locals.ledger.unwatch(watches)
  }

  /** False if someone else got the lease. With the authority down, the load goes ahead without one. */
  async #claim(load: Load, { sighting }: Found, policy: Readonly<Policy>): Promise<boolean> {
    const { authority, settings } = this.#stack
    const { address } = load
    const remembered = this.#rememberedTags.get(address.id)
    if (remembered) load.capturedTags = [...address.tags, ...remembered.filter((tag) => !address.tags.includes(tag))]
    if (!authority || !sighting) return true
    const lease = await authority.claim(address, sighting, load.capturedTags, lifeOf(policy))
    if (lease === 'lost') {
      this.#finish(load, RETRY)
      return false
    }
    load.lease = lease
    const limit = settings.clock.now() + (Number.isFinite(policy.timeout) ? policy.timeout : MAX_LEASE)
    if (!this.#closed) lease?.keepAlive(limit)
    return true
  }

  async #call(loads: readonly Load[], { timeout, inheritTags }: Readonly<Policy>, loader: Loader, abort: LazyAbort) {
    const { monitor, settings } = this.#stack
    const addresses = loads.map((load) => load.address)
    const keys = addresses.map((address) => address.key)
    const drafts = loads.map((load) => load.draft)
    const call = () => loader(addresses, new LoaderCall(keys, drafts, abort))
    const run = () => abort.guard(inheritTags ? () => this.#inheriting(call, drafts) : call)
    const giveUp = () => {
      const error = loadTimeoutError(keys[0], timeout)
      abort.abort(error)
      return error
    }
    if (addresses[0]?.isNote) return run()
    const began = settings.clock.now()
    let ok = false
    monitor.loadStarted()
    try {
      const values = await (Number.isFinite(timeout) ? withDeadline(run, timeout, giveUp) : run())
      ok = true
      return values
    } finally {
      monitor.emit('load', { keys, duration: settings.clock.now() - began, ok })
    }
  }

  async #inheriting<Result>(call: () => Promise<Result>, drafts: readonly Draft[]): Promise<Result> {
    const heir = new Heir(this.#stack)
    const result = await heir.run(call)
    for (const draft of drafts) {
      draft.tags = [...new Set([...draft.tags, ...heir.tags])]
      // What was made of a stale value must not pass for fresh.
      draft.skipped ||= heir.hasStaleInput || draft.tags.length > MAX_TAGS
    }
    return result
  }

  async #keep(load: Load, filling: Filling, loaded: unknown, policy: Readonly<Policy>): Promise<Outcome> {
    const stack = this.#stack
    const { address, lateTags } = load
    const { tags, skipped } = load.draft
    const value = stack.encode(address, loaded)
    const entry = skipped ? undefined : entryFor(stack, { key: address.key, tags }, value, policy, load.draft)
    const result = entry ? await fill(stack, filling, entry) : await abandon(stack, filling, !skipped)
    if (result === 'rejected') {
      stack.monitor.rejectedFill(address.key)
      if (lateTags.length > 0) this.#rememberedTags.set(address.id, tags)
    }
    const { locals, settings } = stack
    const isShareable =
      lateTags.length === 0 ||
      result === 'stored' ||
      (result !== 'rejected' &&
        locals.trust.vouchesFor(filling.startedAt, settings.clock.now()) &&
        !locals.changedSince(filling.startedAt.tick, address, lateTags))
    // An overdue load came through after all, so those who wait for its replacement can look again.
    const replacement = this.#latest.get(address.id)
    if (entry && result !== 'rejected' && replacement !== load && load.isOverdue(settings.clock.now())) {
      replacement?.dismissJoiners()
    }
    return { kind: 'loaded', value, isShareable }
  }

  #finish(load: Load, outcome: Outcome): void {
    if (this.#latest.get(load.address.id) === load) this.#latest.delete(load.address.id)
    this.#running.delete(load)
    load.finish(outcome)
  }
}

import type { FillOutcome } from '../contracts/integration.ts'
import type { BatchLoadContext } from '../contracts/loader.ts'
import type { Address } from '../entry/keys.ts'
import { closedError, describe, failure, loadTimeoutError } from '../errors.ts'
import { abandon, entryFor, type Filling, fill } from '../levels/fill.ts'
import type { Found } from '../levels/lookup.ts'
import type { InvalidationLog } from '../levels/memory/invalidation-log.ts'
import type { FillResult } from '../levels/shared/lease.ts'
import type { Stack } from '../levels/stack.ts'
import { MAX_TAGS } from '../limits.ts'
import { lifeOf, type Policy } from '../options/entry-options.ts'
import { BusyMap } from '../support/busy-map.ts'
import { type Moment, momentOf } from '../support/clock.ts'
import { RecentMap } from '../support/recent-map.ts'
import { startBackgroundTimer, type Timer, withDeadline } from '../support/timers.ts'
import type { CachedValue } from '../values/cached-value.ts'
import { Load, type Outcome, RETRY } from './load.ts'
import { type Draft, LazyAbort, LoaderCall } from './loader-context.ts'
import { TagCollector } from './tag-collector.ts'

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
const loadsByLog = new WeakMap<InvalidationLog, BusyMap<string, Load>>()

/** Runs loaders: takes the leases, calls the loader once, and fills the levels. */
export class Loads {
  readonly #stack: Stack
  /** The newest load of each id. */
  readonly #latest: BusyMap<string, Load>
  readonly #running = new BusyMap<Load, true>()
  readonly #refreshes = new Set<LazyAbort>()
  /** The tags of loads that were rejected for their late tags. The key's next load captures them first. */
  readonly #rememberedTags = new RecentMap<readonly string[]>(REMEMBERED_TAG_LISTS)
  #leaseCheck: Timer | undefined
  #closed = false

  constructor(stack: Stack) {
    const { authority } = stack.memory
    this.#stack = stack
    this.#latest = (authority && loadsByLog.get(authority.log)) ?? new BusyMap()
    if (authority) loadsByLog.set(authority.log, this.#latest)
  }

  latest(id: string): Load | undefined {
    return this.#latest.get(id)
  }

  /** Begins a load for each request. Others can join them from this instant. */
  start(requests: readonly LoadRequest[], policy: Readonly<Policy>, loader: Loader, inBackground = false): Load[] {
    const { clock, maxWait } = this.#stack.settings
    const overdueAt = clock.now() + maxWait
    const loads = requests.map(({ address, found }) => {
      const load = new Load(address, found.admitted, policy.timeout, overdueAt)
      if (this.#closed) load.waitForEver()
      if (!policy.isUncoalesced) this.#latest.set(address.id, load)
      this.#running.set(load, true)
      load.claimed = this.#claim(load, found, policy)
      return load
    })
    void this.#run(loads, policy, loader, inBackground)
    return loads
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
    this.#endLeaseCheck()
    for (const abort of this.#refreshes) abort.abort(closedError())
    await Promise.all(
      this.#running.keys().map(async (load) => {
        load.waitForEver()
        await load.claimed
        await load.lease?.release()
      }),
    )
  }

  async #run(wanted: readonly Load[], policy: Readonly<Policy>, loader: Loader, inBackground: boolean) {
    const { memory, settings } = this.#stack
    const abort = new LazyAbort()
    if (inBackground) this.#refreshes.add(abort)
    const loads: Load[] = []
    for (const load of wanted) if (await load.claimed) loads.push(load)
    for (const load of loads) load.watches = memory.watch(load.address, load.capturedTags)
    const startedAt = momentOf(settings.clock)
    for (const load of loads) load.startedAt = startedAt
    try {
      const values = loads.length > 0 ? await this.#call(loads, policy, loader, abort, inBackground) : []
      this.#reportLoad(loads, startedAt, true)
      loads.forEach((load, index) => void this.#keep(load, values[index], policy))
    } catch (error) {
      this.#reportLoad(loads, startedAt, false)
      // A caller who had joined a refresh that `close` aborted still needs an answer.
      for (const load of loads)
        void this.#abandon(load, this.#closed && inBackground ? RETRY : { kind: 'failed', error })
    }
    if (inBackground) this.#refreshes.delete(abort)
  }

  /** False if someone else got the lease. With the authority down, the load goes ahead without one. */
  #claim(load: Load, { snapshot }: Found, policy: Readonly<Policy>): boolean | Promise<boolean> {
    const { authority, settings } = this.#stack
    const { address } = load
    const remembered = this.#rememberedTags.get(address.id)
    if (remembered) load.capturedTags = [...address.tags, ...remembered.filter((tag) => !address.tags.includes(tag))]
    const { isUncoalesced } = policy
    if (!authority || !snapshot || (isUncoalesced && snapshot.lease)) return true
    return authority.claim(address, snapshot, load.capturedTags, lifeOf(policy), isUncoalesced).then((lease) => {
      if (lease === 'lost') {
        if (isUncoalesced) return true
        this.#finish(load, RETRY)
        return false
      }
      load.lease = lease
      if (lease && !this.#closed)
        this.#leaseCheck ??= startBackgroundTimer(settings.leaseTtl / 3, this.#keepLeasesAlive)
      return true
    })
  }

  /** Nearly all leases have ended by now. A timer for each from its start would cost a miss 3% more. */
  readonly #keepLeasesAlive = (): void => {
    const now = this.#stack.settings.clock.now()
    this.#endLeaseCheck()
    for (const { lease, startedAt, timeout } of this.#running.keys())
      lease?.keepAlive((startedAt?.time ?? now) + (Number.isFinite(timeout) ? timeout : MAX_LEASE))
  }

  #endLeaseCheck(): void {
    clearTimeout(this.#leaseCheck)
    this.#leaseCheck = undefined
  }

  #call(loads: readonly Load[], policy: Readonly<Policy>, loader: Loader, abort: LazyAbort, mayAbort: boolean) {
    const { timeout, inheritTags } = policy
    const addresses = loads.map((load) => load.address)
    const keys = addresses.map((address) => address.key)
    const drafts = loads.map((load) => load.draft)
    const call = () => loader(addresses, new LoaderCall(keys, drafts, abort))
    const work = inheritTags ? () => this.#inheriting(call, drafts) : call
    const run = mayAbort ? () => abort.guard(work) : work
    if (addresses[0]?.isInternal) return run()
    this.#stack.monitor.loadStarted()
    return Number.isFinite(timeout)
      ? withDeadline(run, timeout, () => abort.abort(loadTimeoutError(keys[0], timeout)))
      : run()
  }

  #reportLoad(loads: readonly Load[], startedAt: Moment, ok: boolean): void {
    const { monitor, settings } = this.#stack
    if (!monitor.isHeard('load') || !loads[0] || loads[0].address.isInternal) return
    const keys = loads.map(({ address }) => address.key)
    monitor.emit('load', { keys, duration: settings.clock.now() - startedAt.time, ok })
  }

  async #inheriting<Result>(call: () => Promise<Result>, drafts: readonly Draft[]): Promise<Result> {
    const collector = new TagCollector(this.#stack)
    const result = await collector.run(call)
    for (const draft of drafts) {
      draft.tags = [...new Set([...draft.tags, ...collector.tags])]
      draft.skipped ||= collector.isUncacheable || draft.tags.length > MAX_TAGS
    }
    return result
  }

  async #keep(load: Load, loaded: unknown, policy: Readonly<Policy>): Promise<void> {
    const stack = this.#stack
    const { address, lateTags } = load
    const { tags, skipped } = load.draft
    try {
      const value = stack.encode(address, loaded)
      const entry = skipped ? undefined : entryFor(stack, { key: address.key, tags }, value, policy, load.draft)
      const result = entry ? await fill(stack, load as Filling, entry) : await abandon(stack, load as Filling, !skipped)
      load.draft.fill = this.#outcomeOf(load, value, result)
      if (result === 'rejected') {
        stack.monitor.rejectedFill(address.key)
        if (lateTags.length > 0) this.#rememberedTags.set(address.id, tags)
      } else if (entry) {
        this.#releaseWaiters(load)
      }
      const isShareable =
        lateTags.length === 0 || result === 'stored' || (result !== 'rejected' && this.#isUnchanged(load, lateTags))
      this.#finish(load, { kind: 'loaded', value, isShareable, isStored: result === 'stored' })
    } catch (error) {
      await this.#abandon(load, { kind: 'failed', error })
    }
  }

  #outcomeOf({ address, draft }: Load, { bytes }: CachedValue, result: FillResult | undefined): FillOutcome {
    const { memory, settings } = this.#stack
    if (draft.skipped) return 'skipped'
    if (result === 'unshared') return memory.authority?.find(address.id) ? 'stored' : 'not-kept'
    return result ?? ((bytes?.length ?? 0) > settings.maxValueBytes ? 'oversize' : 'not-kept')
  }

  #isUnchanged({ address, startedAt }: Load, tags: readonly string[]): boolean {
    const { memory, settings } = this.#stack
    if (!startedAt || !memory.lagGuard.isWithinLag(startedAt, settings.clock.now())) return false
    return !memory.changedSince(startedAt.tick, address, tags)
  }

  /** If an overdue load came through after all, those who wait for its replacement can look again. */
  #releaseWaiters(load: Load): void {
    const replacement = this.#latest.get(load.address.id)
    if (replacement !== load && load.isOverdue(this.#stack.settings.clock.now())) replacement?.dismissJoiners()
  }

  async #abandon(load: Load, outcome: Outcome): Promise<void> {
    await load.lease?.release()
    this.#finish(load, outcome)
  }

  #finish(load: Load, outcome: Outcome): void {
    if (this.#latest.get(load.address.id) === load) this.#latest.delete(load.address.id)
    this.#running.delete(load)
    if (this.#running.size === 0) this.#endLeaseCheck()
    this.#stack.memory.log.unwatch(load.watches)
    load.finish(outcome)
  }
}

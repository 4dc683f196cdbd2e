import type { EntryFactory } from '../entry/entry-factory.ts'
import type { Address } from '../entry/keys.ts'
import type { ReadRequest } from '../entry/read-request.ts'
import { describe, failure } from '../errors.ts'
import type { Found } from '../levels/found.ts'
import type { Levels } from '../levels/levels.ts'
import type { InvalidationLog } from '../levels/memory/invalidation-log.ts'
import type { Settings } from '../options/cache-options.ts'
import { BusyMap } from '../support/busy-map.ts'
import type { Monitor } from '../support/monitor.ts'
import { RecentMap } from '../support/recent-map.ts'
import { startBackgroundTimer, type Timer } from '../support/timers.ts'
import { Backoff } from './backoff.ts'
import { Load, type LoadServices, type Outcome, type Purpose } from './load.ts'
import type { LoaderBatch } from './loader-batch.ts'
import type { LoaderRunner } from './loader-runner.ts'

/** A loader with no `timeout` keeps its lease for this long at most. */
const MAX_LEASE = 600_000
const REMEMBERED_TAG_LISTS = 5000

/** Caches whose authority is one memory store share their loads, as they would through leases in a shared store. */
const loadsByLog = new WeakMap<InvalidationLog, BusyMap<string, Load>>()

/** The loads whose failure some cache has undertaken to report. */
const reported = new WeakSet<Load>()

interface Parts {
  readonly levels: Pick<Levels, 'claim' | 'memory'>
  readonly entries: EntryFactory
  readonly runner: LoaderRunner
  readonly monitor: Monitor
  readonly settings: Pick<Settings, 'clock' | 'maxWait' | 'leaseTtl'>
}

/** The loads that are under way in this process. It starts them, finds them for others to join, and renews their leases. */
export class Loads {
  readonly backoff: Backoff
  readonly #parts: Parts
  readonly #services: LoadServices
  /** The newest load of each id. */
  readonly #latest: BusyMap<string, Load>
  readonly #all = new BusyMap<Load, true>()
  /** The tags of loads that were rejected for their late tags, where no shared store has them for the next load. */
  readonly #rememberedTags = new RecentMap<readonly string[]>(REMEMBERED_TAG_LISTS)
  #leaseCheck: Timer | undefined
  #isClosed = false

  constructor(parts: Parts) {
    const { entries, settings, levels } = parts
    const { memory } = levels
    this.#parts = parts
    this.backoff = new Backoff(settings.clock)
    this.#services = {
      entries,
      memory,
      clock: settings.clock,
      onLease: () => this.#startLeaseCheck(),
      onEnd: (load, outcome) => this.#ended(load, outcome),
    }
    this.#latest = (memory.authority && loadsByLog.get(memory.log)) ?? new BusyMap()
    if (memory.authority) loadsByLog.set(memory.log, this.#latest)
  }

  running({ id }: Address): Load | undefined {
    return this.#latest.get(id)
  }

  /** Begins a load, which others can join from this instant. */
  start(request: ReadRequest, found: Found, batch: LoaderBatch, takesLease: boolean): Load {
    return this.#start(request, found, batch, takesLease, 'miss')
  }

  /** The same for an entry that is served meanwhile, so that nobody waits for the load. */
  refresh(request: ReadRequest, found: Found, batch: LoaderBatch): void {
    this.reportFailureOf(this.#start(request, found, batch, true, 'refresh'))
  }

  /** For a read that the key's load is waiting for, and that therefore cannot join it. */
  reenter(request: ReadRequest, found: Found, batch: LoaderBatch): Load {
    return this.#start(request, found, batch, false, 'reentry')
  }

  /** Tells the `error` listeners of a failure that a caller will not see, once. */
  reportFailureOf(load: Load): void {
    if (reported.has(load)) return
    reported.add(load)
    void load.outcome.then((outcome) => {
      if (outcome.kind !== 'failed' || this.#isClosed) return
      this.#parts.monitor.error(failure('LOAD_FAILED', `Loading ${describe(load.address.key)} failed`, outcome.error))
    })
  }

  /** Gives up the leases. A load that a caller waits for goes on, and its value is not stored in a shared level. */
  async close(): Promise<void> {
    this.#isClosed = true
    this.#endLeaseCheck()
    this.#parts.runner.close()
    await Promise.all(
      this.#all.keys().map(async (load) => {
        load.waitForEver()
        await load.whenClaimed
        await load.lease?.release()
      }),
    )
  }

  #start(request: ReadRequest, found: Found, batch: LoaderBatch, takesLease: boolean, purpose: Purpose): Load {
    const { levels, runner, settings } = this.#parts
    const { address, policy } = request
    const remembered = found.snapshot ? found.snapshot.leaseTags : this.#rememberedTags.get(address.id)
    const tags = remembered ? [...new Set([...address.tags, ...remembered])] : address.tags
    const claiming = levels.claim(request, found, tags, takesLease)
    const load = new Load(this.#services, request, purpose, tags, claiming, settings.clock.now() + settings.maxWait)
    if (this.#isClosed) load.waitForEver()
    if (!policy.isUncoalesced && purpose !== 'reentry') this.#latest.set(address.id, load)
    this.#all.set(load, true)
    if (batch.add(load)) void runner.run(batch, purpose)
    return load
  }

  #ended(load: Load, outcome: Outcome): void {
    const { id, key } = load.address
    const latest = this.#latest.get(id)
    if (latest === load) this.#latest.delete(id)
    this.#all.delete(load)
    if (this.#all.size === 0) this.#endLeaseCheck()
    if (outcome.kind === 'failed') this.backoff.failed(id)
    if (outcome.kind !== 'loaded') return
    this.backoff.succeeded(id)
    if (outcome.fill === 'rejected') {
      this.#parts.monitor.rejectedFill(key)
      if (load.lateTags.length > 0 && !load.lease) this.#rememberedTags.set(id, outcome.tags)
    } else if (outcome.isKept && latest !== load && load.isOverdue(this.#parts.settings.clock.now())) {
      // It came through after all, so those who wait for its replacement can look again.
      latest?.dismissJoiners()
    }
  }

  /** Nearly all leases end before their first renewal is due, so one timer serves all until then. */
  #startLeaseCheck(): void {
    if (this.#isClosed) return
    this.#leaseCheck ??= startBackgroundTimer(this.#parts.settings.leaseTtl / 3, () => {
      const now = this.#parts.settings.clock.now()
      this.#leaseCheck = undefined
      for (const load of this.#all.keys()) {
        // Its lease is meant to be overdue, so that nobody waits for it.
        if (load.policy.isUncoalesced) continue
        const life = Number.isFinite(load.policy.timeout) ? load.policy.timeout : MAX_LEASE
        load.lease?.keepAlive((load.startedAt?.time ?? now) + life)
      }
    })
  }

  #endLeaseCheck(): void {
    clearTimeout(this.#leaseCheck)
    this.#leaseCheck = undefined
  }
}

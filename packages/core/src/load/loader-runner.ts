import { closedError, loadTimeoutError } from '../errors.ts'
import { type Clock, type Moment, momentOf } from '../support/clock.ts'
import type { Monitor } from '../support/monitor.ts'
import { Task } from '../support/task.ts'
import { withDeadline } from '../support/timers.ts'
import { LazyAbort } from './lazy-abort.ts'
import { type Load, type Purpose, RETRY } from './load.ts'
import type { LoaderBatch } from './loader-batch.ts'
import { type Loader, LoaderContext } from './loader-context.ts'
import type { TagCollectors } from './tag-collector.ts'

/** What others wait for when they wait for the load: reads in other caches see only its lease. */
const resourcesOf = (load: Load) => (load.lease ? [load, load.lease.holder] : [load])

const addressOf = (load: Load) => load.address

/** Calls loaders, under their `timeout` and `inheritTags`, and gives each load its value. */
export class LoaderRunner {
  readonly #clock: Clock
  readonly #monitor: Monitor
  readonly #collectors: TagCollectors
  readonly #refreshes = new Set<LazyAbort>()
  #isClosed = false

  constructor(clock: Clock, monitor: Monitor, collectors: TagCollectors) {
    this.#clock = clock
    this.#monitor = monitor
    this.#collectors = collectors
  }

  /** Makes one call for the loads that this turn adds to the batch, and that get their claims. */
  async run(batch: LoaderBatch, purpose: Purpose): Promise<void> {
    const inBackground = purpose === 'refresh'
    const abort = new LazyAbort()
    if (inBackground) this.#refreshes.add(abort)
    // The other keys of the call add their loads before this goes on.
    await undefined
    const loads = batch.take(purpose)
    let claimed = 0
    for (let index = 0; index < loads.length; index++) {
      const load = loads[index] as Load
      if (await load.whenClaimed) loads[claimed++] = load
    }
    loads.length = claimed
    if (claimed === 0) return void this.#refreshes.delete(abort)
    const startedAt = momentOf(this.#clock)
    const task = new Task(() => loads.flatMap(resourcesOf), purpose === 'reentry')
    const values = task.begin(() => this.#call(loads, batch.loader, abort, startedAt))
    const end = (ok: boolean) => {
      task.end()
      if (inBackground) this.#refreshes.delete(abort)
      this.#report(loads, startedAt, ok)
    }
    values.then(
      (values) => {
        end(true)
        loads.forEach((load, index) => void load.keep(values[index]))
      },
      (error) => {
        end(false)
        // A caller who had joined a refresh that `close` aborted still needs an answer.
        for (const load of loads) void load.abandon(this.#isClosed && inBackground ? RETRY : { kind: 'failed', error })
      },
    )
  }

  /** Aborts the refreshes. A load that a caller waits for goes on. */
  close(): void {
    this.#isClosed = true
    for (const abort of this.#refreshes) abort.abort(closedError())
  }

  /** It never throws, but may reject. */
  #call(loads: readonly Load[], loader: Loader, abort: LazyAbort, startedAt: Moment): Promise<readonly unknown[]> {
    // The loads of a batch come from one call to the cache, and so have the same options.
    const { address, policy, purpose } = loads[0] as Load
    for (const load of loads) load.begin(startedAt, loads)
    const call = () => loader(loads.map(addressOf), new LoaderContext(loads, abort))
    const work = policy.inheritTags ? () => this.#inheriting(call, loads) : call
    const run = purpose === 'refresh' ? () => abort.guard(work) : work
    if (!address.isInternal) this.#monitor.loadStarted()
    try {
      if (!Number.isFinite(policy.timeout)) return run()
      return withDeadline(run, policy.timeout, () => abort.abort(loadTimeoutError(address.key, policy.timeout)))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  async #inheriting<Result>(call: () => Promise<Result>, loads: readonly Load[]): Promise<Result> {
    const collector = this.#collectors.create()
    const result = await collector.run(call)
    for (const { overrides } of loads) overrides.inherit(collector)
    return result
  }

  #report(loads: readonly Load[], startedAt: Moment, ok: boolean): void {
    if (!this.#monitor.isHeard('load') || loads[0]?.address.isInternal) return
    const keys = loads.map(({ address }) => address.key)
    this.#monitor.emit('load', { keys, duration: this.#clock.now() - startedAt.time, ok })
  }
}

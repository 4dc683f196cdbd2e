import type { EntryFactory } from '../entry/entry-factory.ts'
import type { Address } from '../entry/keys.ts'
import { closedError, describe, failure, loadTimeoutError } from '../errors.ts'
import type { Levels } from '../levels/levels.ts'
import { LazyAbort } from '../load/lazy-abort.ts'
import { type Loader, LoaderContext } from '../load/loader-context.ts'
import { LoaderOverrides } from '../load/loader-overrides.ts'
import type { Settings } from '../options/cache-options.ts'
import type { Policy } from '../options/entry-options.ts'
import { momentOf } from '../support/clock.ts'
import type { Monitor } from '../support/monitor.ts'
import type { Stop } from '../support/stop.ts'
import { withDeadline } from '../support/timers.ts'
import { isSameValue } from './same-value.ts'

const MAX_AT_ONCE = 8
/** How long after its commit a change may be invalidated, beyond `maxLag`, without being taken for forgotten. */
const GRACE = 1000

/** In place of a value that its loader would not have had cached. */
const SKIPPED = Symbol()

export const isSampled = ({ audit }: Readonly<Policy>): boolean => audit > 0 && Math.random() < audit

interface Parts {
  readonly levels: Pick<Levels, 'lookup'>
  readonly entries: EntryFactory
  readonly monitor: Monitor
  readonly settings: Pick<Settings, 'clock' | 'maxLag' | 'maxWait'>
  readonly closing: Stop
}

/** Loads hits again in the background, and reports those that differ. It leaves the entries as they are. */
export class Auditor {
  readonly #parts: Parts
  readonly #running = new Map<string, LazyAbort>()

  constructor(parts: Parts) {
    this.#parts = parts
    parts.closing.onStop(() => {
      for (const abort of this.#running.values()) abort.abort(closedError())
    })
  }

  /** Call it beside a read. It does nothing if that is a miss, or enough audits are running. */
  audit(address: Address, policy: Readonly<Policy>, loader: Loader): void {
    if (this.#running.size >= MAX_AT_ONCE || this.#running.has(address.id)) return
    const abort = new LazyAbort()
    this.#running.set(address.id, abort)
    void this.#audit(address, policy, () => this.#load(address, policy, loader, abort))
      .catch((cause) => {
        if (this.#parts.closing.isStopped) return
        this.#parts.monitor.error(failure('LOAD_FAILED', `Auditing ${describe(address.key)} failed`, cause))
      })
      .finally(() => this.#running.delete(address.id))
  }

  async #audit(address: Address, policy: Readonly<Policy>, load: () => Promise<unknown>): Promise<void> {
    const { monitor, settings } = this.#parts
    const first = await this.#cached(address, policy)
    if (!first) return
    const agrees = (loaded: unknown) => loaded === SKIPPED || isSameValue(first.cached, loaded)
    const stillCached = async () => {
      const now = await this.#cached(address, policy)
      return now?.storedAt === first.storedAt && isSameValue(first.cached, now.cached) ? now : undefined
    }
    if (agrees(await load())) return monitor.audited(undefined)
    // The source may have changed just now, with its invalidation still on the way.
    await this.#parts.closing.sleep(settings.maxLag + GRACE)
    const loaded = (await stillCached()) ? await load() : SKIPPED
    const last = agrees(loaded) ? undefined : await stillCached()
    if (!last) return monitor.audited(undefined)
    const { storedAt, ...facts } = last
    monitor.audited({ key: address.key, age: settings.clock.now() - storedAt, ...facts, loaded })
  }

  async #cached(address: Address, policy: Readonly<Policy>) {
    const { levels, settings } = this.#parts
    const request = { address, policy, accept: 'fresh', mayLag: true, arrivedAt: momentOf(settings.clock) } as const
    // An audit is no use of the key, and so promotes nothing.
    const { hit, isCurrent } = await levels.lookup(request, { admitted: false })
    if (!hit || !isCurrent || this.#parts.closing.isStopped) return undefined
    const { value, lifetime, tags } = hit.entry
    return { storedAt: lifetime.storedAt, level: hit.level.name, tags: [...tags], cached: value.take('copy') }
  }

  /** The value goes through the serializer, as the cached one did. */
  async #load(address: Address, policy: Readonly<Policy>, loader: Loader, abort: LazyAbort): Promise<unknown> {
    const timeout = Math.min(policy.timeout, this.#parts.settings.maxWait)
    const overrides = new LoaderOverrides(address.tags, address.space)
    const context = new LoaderContext([{ address, overrides }], abort)
    const [value] = await withDeadline(
      () => abort.guard(() => loader([address], context)),
      timeout,
      () => abort.abort(loadTimeoutError(address.key, timeout)),
    )
    return overrides.isSkipped ? SKIPPED : this.#parts.entries.encode(address, value).take('copy')
  }
}

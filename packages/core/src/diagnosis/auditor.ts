import type { Address } from '../entry/keys.ts'
import { closedError, describe, failure, loadTimeoutError } from '../errors.ts'
import { lookup } from '../levels/lookup.ts'
import type { Stack } from '../levels/stack.ts'
import { LazyAbort, LoaderCall, newDraft } from '../load/loader-context.ts'
import type { Loader } from '../load/loads.ts'
import type { Policy } from '../options/entry-options.ts'
import type { Stop } from '../support/stop.ts'
import { withDeadline } from '../support/timers.ts'
import { isSameValue } from './same-value.ts'

const MAX_AT_ONCE = 8
/** How long after its commit a change may be invalidated, beyond `maxLag`, without being taken for forgotten. */
const GRACE = 1000

/** In place of a value that its loader would not have had cached. */
const SKIPPED = Symbol()

export const isSampled = ({ audit }: Readonly<Policy>): boolean => audit > 0 && Math.random() < audit

/** Loads hits again in the background, and reports those that differ. It leaves the entries as they are. */
export class Auditor {
  readonly #stack: Stack
  readonly #closing: Stop
  readonly #running = new Map<string, LazyAbort>()

  constructor(stack: Stack, closing: Stop) {
    this.#stack = stack
    this.#closing = closing
    closing.onStop(() => {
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
        if (this.#closing.isStopped) return
        this.#stack.monitor.error(failure('LOAD_FAILED', `Auditing ${describe(address.key)} failed`, cause))
      })
      .finally(() => this.#running.delete(address.id))
  }

  async #audit(address: Address, policy: Readonly<Policy>, load: () => Promise<unknown>): Promise<void> {
    const { monitor, settings } = this.#stack
    const first = await this.#cached(address, policy)
    if (!first) return
    const agrees = (loaded: unknown) => loaded === SKIPPED || isSameValue(first.cached, loaded)
    const stillCached = async () => {
      const now = await this.#cached(address, policy)
      return now?.storedAt === first.storedAt && isSameValue(first.cached, now.cached) ? now : undefined
    }
    if (agrees(await load())) return monitor.audited(undefined)
    // The source may have changed just now, with its invalidation still on the way.
    await this.#closing.sleep(settings.maxLag + GRACE)
    const loaded = (await stillCached()) ? await load() : SKIPPED
    const last = agrees(loaded) ? undefined : await stillCached()
    if (!last) return monitor.audited(undefined)
    const { storedAt, ...facts } = last
    monitor.audited({ key: address.key, age: settings.clock.now() - storedAt, ...facts, loaded })
  }

  async #cached(address: Address, { schema }: Readonly<Policy>) {
    const { hit, isCurrent } = await lookup(this.#stack, address, schema, false)
    if (!hit || !isCurrent || this.#closing.isStopped) return undefined
    const { value, lifetime, tags } = hit.entry
    return { storedAt: lifetime.storedAt, level: hit.level.name, tags: [...tags], cached: value.take('copy') }
  }

  /** The value goes through the serializer, as the cached one did. */
  async #load(address: Address, policy: Readonly<Policy>, loader: Loader, abort: LazyAbort): Promise<unknown> {
    const timeout = Math.min(policy.timeout, this.#stack.settings.maxWait)
    const draft = newDraft(address.tags, address.space)
    const context = new LoaderCall([address.key], [draft], abort)
    const [value] = await withDeadline(
      () => abort.guard(() => loader([address], context)),
      timeout,
      () => abort.abort(loadTimeoutError(address.key, timeout)),
    )
    return draft.skipped ? SKIPPED : this.#stack.encode(address, value).take('copy')
  }
}

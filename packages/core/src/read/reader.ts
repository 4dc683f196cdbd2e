import type { Schema } from '../contracts/schema.ts'
import type { Address } from '../entry/keys.ts'
import { type Found, lookup } from '../levels/lookup.ts'
import type { MemoryEntry } from '../levels/memory/memory-entry.ts'
import type { MemoryLevel } from '../levels/memory/memory-level.ts'
import { isSetInProgress } from '../levels/shared/shared-level.ts'
import type { Stack } from '../levels/stack.ts'
import { type Loader, Loads } from '../load/loads.ts'
import { collectorOf, inheritFrom } from '../load/tag-collector.ts'
import type { Policy } from '../options/entry-options.ts'
import { momentOf } from '../support/clock.ts'
import type { Value } from '../values/value.ts'
import { Fetch, type FetchContext } from './fetch.ts'
import type { Read } from './joining.ts'
import { Pauses } from './pauses.ts'
import { lookForCurrent, lookForNew } from './warming-looks.ts'

/** A `set` leaves its key empty for a round trip or two. A `get` looks this often before it calls that a miss. */
const LOOKS_DURING_SET = 4

/** Answers reads: from the levels, or else by loading. */
export class Reader {
  readonly #context: FetchContext

  constructor(stack: Stack) {
    this.#context = { stack, loads: new Loads(stack), pauses: new Pauses() }
  }

  /** The fresh entry under an address, with the level that had it. A miss `isFinal` unless a load will follow. */
  async find(address: Address, schema: Schema | undefined, isFinal = true): Promise<Found['hit']> {
    const { stack } = this.#context
    let found = await lookup(stack, address, schema)
    for (let look = 1; look < LOOKS_DURING_SET; look++) {
      const lease = found.snapshot?.lease
      if (!lease || !isSetInProgress(lease)) break
      found = await lookup(stack, address, schema, found.admitted)
    }
    const isFresh = found.isCurrent || stack.settings.clock.now() < (found.hit?.entry.lifetime.freshUntil ?? 0)
    const hit = isFresh ? found.hit : undefined
    const hasFailed = !hit && isFinal && stack.authority !== undefined && !found.snapshot
    inheritFrom(stack, address, hit?.entry.tags ?? address.tags, hasFailed)
    return hit
  }

  async get(address: Address, schema: Schema | undefined, isFinal = true): Promise<unknown> {
    const { monitor, settings } = this.#context.stack
    const hit = await this.find(address, schema, isFinal)
    if (hit) monitor.hit(address.key, hit.level)
    else if (isFinal) monitor.miss(address.key)
    return hit?.entry.value.take(settings.isolation)
  }

  /** Counts and gives the hit, if what the fastest level had at hand can be served. It takes no waiting. */
  serveAtOnce(copy: MemoryEntry | undefined, key: string, schema: Schema | undefined): Promise<unknown> | undefined {
    if (copy === undefined || (schema !== undefined && copy.entry.passed !== schema)) return undefined
    const { stack } = this.#context
    const { monitor, memory, settings } = stack
    const collector = collectorOf(stack)
    if (collector && stack.authority) return undefined
    collector?.inherit(copy.entry.tags)
    monitor.hit(key, (memory.levels[0] as MemoryLevel).counter)
    return Promise.resolve(copy.entry.value.take(settings.isolation))
  }

  async getOrLoad(address: Address, policy: Readonly<Policy>, loader: Loader): Promise<unknown> {
    const [value] = this.getOrLoadEach([address], policy, loader)
    return (await value)?.take(this.#context.stack.settings.isolation)
  }

  /** The addresses must be distinct. One loader call serves all that are missing. */
  getOrLoadEach(addresses: readonly Address[], policy: Readonly<Policy>, loader: Loader): Array<Promise<Value>> {
    const values = this.#lookUpAll(addresses, policy).then((reads) =>
      new Fetch(this.#context, policy, loader).run(reads, true),
    )
    return addresses.map(async (_, index) => (await values)[index] as Promise<Value>)
  }

  /** The same, but what is due or stale is waited for, as with `refresh` is everything. All levels take the entries. */
  warmEach(addresses: readonly Address[], policy: Readonly<Policy>, loader: Loader, refresh: boolean) {
    const warmings = this.#lookUpAll(addresses, policy, refresh ? lookForNew : lookForCurrent).then((reads) => {
      const wasMissing = reads.map(({ found }) => !found.isCurrent)
      return { wasMissing, values: new Fetch(this.#context, policy, loader).run(reads, false) }
    })
    return addresses.map(async (_, index) => {
      const { wasMissing, values } = await warmings
      return { wasMissing: wasMissing[index] === true, value: await (values[index] as Promise<Value>) }
    })
  }

  isLoading({ id }: Address): boolean {
    return this.#context.loads.latest(id) !== undefined
  }

  /** Gives up the leases. */
  close(): Promise<void> {
    return this.#context.loads.close()
  }

  /** Wakes those who wait for another process. Call it once the stores are closed, so that they load for themselves. */
  stopWaiting(): void {
    this.#context.pauses.endAll()
  }

  #lookUpAll(
    addresses: readonly Address[],
    { schema }: Readonly<Policy>,
    lookFor?: typeof lookForNew,
  ): Promise<Read[]> {
    const { stack, loads } = this.#context
    const arrivedAt = momentOf(stack.settings.clock)
    return Promise.all(
      addresses.map(async (address) => {
        const look = lookFor?.(stack, address, schema)
        const running = loads.latest(address.id)
        return { address, arrivedAt, look, running, found: await (look?.() ?? lookup(stack, address, schema)) }
      }),
    )
  }
}

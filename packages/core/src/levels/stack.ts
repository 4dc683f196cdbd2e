import { type Address, Keyspace } from '../entry/keys.ts'
import { failure } from '../errors.ts'
import type { Settings } from '../options/cache-options.ts'
import type { Monitor } from '../support/monitor.ts'
import { CachedValue } from '../values/cached-value.ts'
import { Codec } from '../values/codec.ts'
import { createSerializer } from '../values/serializer.ts'
import { Replayer } from '../write/replayer.ts'
import { BusLink } from './bus/bus-link.ts'
import { LagGuard } from './memory/lag-guard.ts'
import { MemoryLevels } from './memory/memory-levels.ts'
import { DecodedValues } from './shared/decoded-values.ts'
import { SharedLevel } from './shared/shared-level.ts'

/** The levels of one cache, with what its reads and writes have in common. */
export class Stack {
  readonly settings: Settings
  readonly monitor: Monitor
  readonly root: Keyspace
  readonly memory: MemoryLevels
  /** Fastest first. */
  readonly shared: readonly SharedLevel[]
  /** The last store, unless that is in memory. */
  readonly authority: SharedLevel | undefined
  readonly bus: BusLink | undefined
  readonly replayer: Replayer
  readonly decoded: DecodedValues
  readonly #codec: Codec

  constructor(settings: Settings, monitor: Monitor) {
    const root = new Keyspace(settings.namespace, undefined, settings.hashKeys)
    const lagGuard = new LagGuard(settings.maxLag)
    const memory = new MemoryLevels(settings, root, monitor, lagGuard)
    this.settings = settings
    this.monitor = monitor
    this.root = root
    this.memory = memory
    const hasMemory = memory.levels.length > 0
    this.#codec = new Codec(settings.serializer ?? createSerializer(), monitor.warn)
    // A memory level spares its entries the decoding already.
    this.decoded = new DecodedValues(this.#codec, hasMemory ? 0 : settings.maxDecodedBytes)
    this.shared = settings.stores.slice(memory.levels.length).map((store) => {
      const context = { store, settings, monitor, counter: monitor.addLevel(store.name) }
      const level: SharedLevel = new SharedLevel(context, root, memory, () => this.#distrust(level))
      return level
    })
    this.authority = this.shared.at(-1)
    this.bus = settings.bus && new BusLink(settings.bus, { settings, monitor, root, memory, lagGuard })
    this.replayer = new Replayer([...this.shared.toReversed(), ...(this.bus ? [this.bus] : [])], root.mark)
  }

  /** Throws a `SerializationError`. */
  encode({ id }: Pick<Address, 'id'>, value: unknown): CachedValue {
    return CachedValue.of(value, this.#codec, id)
  }

  /** Throws what the serializer throws. */
  decode({ id }: Pick<Address, 'id'>, bytes: Uint8Array | undefined): CachedValue {
    return new CachedValue(bytes, this.#codec, id)
  }

  /** May the entry enter the levels above the authority? One that has a place there keeps it. */
  admits({ id }: Address): boolean {
    const { promotion, stores } = this.settings
    if (!promotion || stores.length === 1) return true
    try {
      return this.memory.levels[0]?.find(id) !== undefined || promotion.admit(id)
    } catch (cause) {
      this.monitor.error(failure('CALLBACK_FAILED', 'The promotion strategy failed', cause))
      return false
    }
  }

  async close(): Promise<void> {
    await this.replayer.close()
    const parts = [...this.shared, this.bus]
    for (const result of await Promise.allSettled(parts.map((part) => part?.close()))) {
      if (result.status === 'rejected') this.monitor.error(failure('STORE_FAILED', 'Closing failed', result.reason))
    }
    this.decoded.clear()
  }

  /** The store may have forgotten deletes, and nobody knows which. */
  #distrust(level: SharedLevel): void {
    this.monitor.warn(
      `Store "${level.counter.name}" may have lost deletes in a failover or restart. Clearing the cache.`,
    )
    this.memory.invalidate([this.root.mark])
    this.replayer.clearFrom(level)
  }
}

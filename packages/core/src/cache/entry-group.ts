import type { Confirmation } from '../contracts/confirmation.ts'
import { isSampled } from '../diagnosis/auditor.ts'
import type { Inspection } from '../diagnosis/inspect.ts'
import type { Address } from '../entry/keys.ts'
import { ArgumentIndex } from '../levels/memory/argument-index.ts'
import type { Loader } from '../load/loads.ts'
import type { Policy } from '../options/entry-options.ts'
import type { HotKeys } from '../warming/hot-keys.ts'
import { type Items, type WarmOptions, type WarmSummary, warm } from '../warming/warm.ts'
import type { Engine } from './engine.ts'
import { ItemLoaders, type Keying, type LoadItems, type Pinned } from './item-loader.ts'

export interface GroupDefinition<Item> extends Keying<Item> {
  readonly policy: Readonly<Policy>
  /** The values that the item's key is made of. */
  readonly valuesOf?: ((item: Item) => readonly unknown[]) | undefined
  readonly load: LoadItems<Item>
  /** Does one `load` of many items cost less than one for each? If not, each loads and fails on its own. */
  readonly loadsInBatches: boolean
  readonly hotKeys?: HotKeys<Item> | undefined
}

const WARM_BATCH = 100

/** Entries that are known by an id or by arguments, and share a loader and options. */
export class EntryGroup<Item> {
  readonly #engine: Engine
  readonly #definition: GroupDefinition<Item>
  readonly #argumentIndex = new ArgumentIndex()
  readonly #loaders: ItemLoaders<Item>

  constructor(engine: Engine, definition: GroupDefinition<Item>) {
    this.#engine = engine
    this.#definition = definition
    this.#loaders = new ItemLoaders(definition, engine.stack.monitor.warn)
  }

  /** Only for an address that is not a plain key of the root. A caller may bring a `load` of its own. */
  get(item: Item, load = this.#definition.load): Promise<unknown> {
    const { reader, stack } = this.#engine
    const { policy, addressOf, valuesOf, hotKeys } = this.#definition
    if (isSampled(policy)) this.#audit(item, load)
    const values = valuesOf?.(item)
    const known = values && this.#argumentIndex.get(values)
    const address = known ?? addressOf(item)
    hotKeys?.count(address.key, item)
    const copy = stack.memory.levels[0]?.peekById(address.id, stack.settings.clock.now())
    if (copy && values && !known) this.#argumentIndex.add(values, address, copy)
    // The user's function may give other tags than it did for the address that is known.
    return (
      reader.serveAtOnce(copy, address.key, policy.schema) ??
      reader.getOrLoad(known ? addressOf(item) : address, policy, this.#loaderOf(item, load))
    )
  }

  getEach(items: readonly Item[]): Array<Promise<unknown>> {
    const { reader, stack } = this.#engine
    const { policy } = this.#definition
    const values = this.#each(items, (addresses, loader) => reader.getOrLoadEach(addresses, policy, loader), true)
    return values.map(async (value) => (await value).take(stack.settings.isolation))
  }

  async inspect(item: Item): Promise<Inspection> {
    return this.#engine.inspect(this.#definition.addressOf(item))
  }

  invalidate(items: readonly Item[]): Promise<Confirmation> {
    return this.#engine.writer.invalidate(items.map((item) => this.#definition.addressOf(item).id))
  }

  async warm(items: Items<Item>, options: WarmOptions | undefined): Promise<WarmSummary<Item>> {
    const { reader, stack, closing } = this.#engine
    const { policy, loadsInBatches } = this.#definition
    this.#engine.checkOpen()
    const warmEach = (batch: readonly Item[], refresh: boolean) =>
      this.#each(batch, (addresses, loader) => reader.warmEach(addresses, policy, loader, refresh)).map(
        async (warming) => (await warming).wasMissing,
      )
    return warm(
      { batchSize: loadsInBatches ? WARM_BATCH : 1, closing, monitor: stack.monitor, warmEach },
      items,
      options,
    )
  }

  hotKeys(): Promise<Item[]> {
    return this.#engine.listHotKeys(this.#definition.hotKeys)
  }

  #loaderOf(item: Item, load: LoadItems<Item>): Loader {
    const pinned = this.#loaders.pin(item)
    return this.#loaders.loaderOf(load, () => pinned)
  }

  #audit(item: Item, load: LoadItems<Item>): void {
    const { addressOf, policy } = this.#definition
    this.#engine.auditor.audit(addressOf(item), policy, this.#loaderOf(item, load))
  }

  /** Reads each distinct item once. One that has no key fails alone. */
  #each<Result>(
    items: readonly Item[],
    read: (addresses: readonly Address[], loader: Loader) => Array<Promise<Result>>,
    isUsersRead = false,
  ): Array<Promise<Result>> {
    const { addressOf, load, loadsInBatches, hotKeys, policy } = this.#definition
    const distinct = new Map<string, { address: Address; pinned: Pinned<Item> }>()
    const ids = items.map((item) => {
      try {
        const address = addressOf(item)
        distinct.set(address.id, { address, pinned: this.#loaders.pin(item) })
        if (isUsersRead) hotKeys?.count(address.key, item)
        if (isUsersRead && isSampled(policy)) this.#audit(item, load)
        return address.id
      } catch (error) {
        return Promise.reject<Result>(error)
      }
    })
    const loader = this.#loaders.loaderOf(load, ({ id }) => distinct.get(id)?.pinned as Pinned<Item>)
    const addresses = Array.from(distinct.values(), ({ address }) => address)
    const results = loadsInBatches ? read(addresses, loader) : addresses.flatMap((address) => read([address], loader))
    const byId = new Map(addresses.map(({ id }, index) => [id, results[index] as Promise<Result>]))
    return ids.map((id) => (typeof id === 'string' ? (byId.get(id) as Promise<Result>) : id))
  }
}

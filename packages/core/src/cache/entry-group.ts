import type { Confirmation } from '../contracts/confirmation.ts'
import { isSampled } from '../diagnosis/auditor.ts'
import type { Inspection } from '../diagnosis/inspect.ts'
import type { Address } from '../entry/keys.ts'
import type { ArgumentIndex } from '../levels/memory/argument-index.ts'
import { LoaderBatch } from '../load/loader-batch.ts'
import type { Loader } from '../load/loader-context.ts'
import type { Policy } from '../options/entry-options.ts'
import { GET_OR_SET, GET_OR_SET_LISTED, type ReadMode, WARM, WARM_ANEW } from '../read/modes.ts'
import { mapInChunks } from '../support/chunks.ts'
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
  readonly #argumentIndex: ArgumentIndex
  readonly #loaders: ItemLoaders<Item>

  constructor(engine: Engine, definition: GroupDefinition<Item>) {
    this.#engine = engine
    this.#definition = definition
    this.#argumentIndex = engine.newArgumentIndex()
    this.#loaders = new ItemLoaders(definition, engine.monitor.warn)
  }

  /** A caller may bring a `load` of its own. */
  get(item: Item, load = this.#definition.load): Promise<unknown> {
    const { policy, addressOf, valuesOf, hotKeys } = this.#definition
    if (isSampled(policy)) this.#audit(item, load)
    const values = valuesOf?.(item)
    const known = values && this.#argumentIndex.get(values)
    const address = known ?? addressOf(item)
    if (values && !known) this.#argumentIndex.add(values, address)
    hotKeys?.count(address.key, item)
    return this.#engine.reader.read(GET_OR_SET, policy, address, () => ({
      // The user's function may give other tags than it did for the address that is known.
      address: known ? addressOf(item) : address,
      loader: new LoaderBatch(this.#loaderOf(item, load)),
    }))
  }

  getEach(items: readonly Item[]): Array<Promise<unknown>> {
    return this.#each(GET_OR_SET_LISTED, items, true).map((result) => result.then((take) => take()))
  }

  async inspect(item: Item): Promise<Inspection> {
    return this.#engine.inspect(this.#definition.addressOf(item))
  }

  invalidate(items: readonly Item[]): Promise<Confirmation> {
    return this.#engine.writer.invalidate(items.map((item) => this.#definition.addressOf(item).id))
  }

  async warm(items: Items<Item>, options: WarmOptions | undefined): Promise<WarmSummary<Item>> {
    const { monitor, closing } = this.#engine
    const batchSize = this.#definition.loadsInBatches ? WARM_BATCH : 1
    const warmEach = (batch: readonly Item[], refresh: boolean) => this.#each(refresh ? WARM_ANEW : WARM, batch)
    this.#engine.checkOpen()
    return warm({ batchSize, closing, monitor, warmEach }, items, options)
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
  #each<Result>(mode: ReadMode<Result>, items: readonly Item[], isUsersRead = false): Array<Promise<Result>> {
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
    const results = mapInChunks(addresses, (chunk) => {
      const batches = loadsInBatches ? [chunk] : chunk.map((address) => [address])
      return batches.flatMap((batch) => this.#engine.reader.readEach(mode, policy, batch, loader))
    })
    const byId = new Map(addresses.map(({ id }, index) => [id, results[index] as Promise<Result>]))
    return ids.map((id) => (typeof id === 'string' ? (byId.get(id) as Promise<Result>) : id))
  }
}

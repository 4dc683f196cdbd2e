import type { BatchLoadContext } from '../contracts/loader.ts'
import type { Address } from '../entry/keys.ts'
import { describe } from '../errors.ts'
import type { Loader } from '../load/loader-context.ts'
import { withControls } from '../load/loader-context.ts'
import { cloneTree, isCloneable, isPrimitive } from '../values/tree.ts'

/** Gives one value for each item, in order. */
export type LoadItems<Item> = (items: readonly Item[], context: BatchLoadContext<Item>) => Promise<readonly unknown[]>

export interface Keying<Item> {
  /** Throws for an item that has no key. */
  addressOf(item: Item): Address
  /** Is the key made of all that is in the item, so that an equal item does as well? */
  readonly isKeyedByContent?: boolean
}

/** An item as it was at the call. Unless it `isCopy`, the caller can still change it. */
export interface Pinned<Item> {
  readonly item: Item
  readonly isCopy: boolean
}

/**
 * Makes loaders for items. A load comes after the call, and a refresh even after its answer. Without care, the loop
 * `await list(query); query.page++` would store page 2 under the key of page 1.
 */
export class ItemLoaders<Item> {
  readonly #keying: Keying<Item>
  readonly #warn: (message: string) => void
  #hasWarned = false

  constructor(keying: Keying<Item>, warn: (message: string) => void) {
    this.#keying = keying
    this.#warn = warn
  }

  pin(item: Item): Pinned<Item> {
    if (isPrimitive(item) || (Array.isArray(item) && item.every(isPrimitive)))
      return { item: cloneTree(item) as Item, isCopy: true }
    const isCopy = this.#keying.isKeyedByContent === true && isCloneable(item)
    return { item: isCopy ? (cloneTree(item) as Item) : item, isCopy }
  }

  loaderOf(load: LoadItems<Item>, pinnedAt: (address: Address) => Pinned<Item>): Loader {
    return async (addresses, context) => {
      const items = addresses.map((address) => pinnedAt(address).item)
      const byItem = withControls(context, context, {
        for: (item: Item) => context.for(this.#keying.addressOf(item).key),
      })
      const leaveChangedUncached = () => {
        for (const address of addresses) {
          const { item, isCopy } = pinnedAt(address)
          if (!isCopy && !this.#isStillAt(address, item)) this.#leaveUncached(address, context)
        }
      }
      leaveChangedUncached()
      const values = await load(items, byItem)
      leaveChangedUncached()
      return values
    }
  }

  #isStillAt({ id }: Address, item: Item): boolean {
    try {
      return this.#keying.addressOf(item).id === id
    } catch {
      return false
    }
  }

  #leaveUncached({ key }: Address, context: BatchLoadContext): void {
    context.for(key).skip()
    if (this.#hasWarned) return
    this.#hasWarned = true
    this.#warn(`${describe(key)} was not cached, as its key changed during the call. Leave its arguments unchanged.`)
  }
}

import { LRUCache } from 'lru-cache'

export interface Bounds {
  readonly maxEntries: number
  readonly maxBytes: number
}

export interface Sized {
  readonly size: number
  release?(): void
}

/** A least-recently-used map within both bounds. */
export class BoundedMap<Item extends Sized> {
  readonly #items: LRUCache<string, Item>
  readonly #bounds: Bounds

  constructor(bounds: Bounds) {
    this.#bounds = bounds
    // Not `max`, for which lru-cache allocates every slot up front.
    this.#items = new LRUCache({ maxSize: bounds.maxBytes, dispose: (item) => item.release?.() })
  }

  get(key: string): Item | undefined {
    return this.#items.get(key)
  }

  set(key: string, item: Item): void {
    if (item.size > this.#bounds.maxBytes) {
      this.#items.delete(key)
      item.release?.()
      return
    }
    this.#items.set(key, item, { size: Math.max(1, item.size) })
    if (this.#items.size > this.#bounds.maxEntries) this.#items.pop()
  }

  delete(key: string): void {
    this.#items.delete(key)
  }
}

const LEAST_DELETES = 64

/**
 * A map for things that come and go at a high rate. V8 links each outgrown table of a Map to the next, so once one of
 * them is in the old generation, all that passes through the Map is promoted too. A fresh Map now and then cuts the chain.
 */
export class BusyMap<Key, Value> {
  #map = new Map<Key, Value>()
  #deletes = 0

  get size(): number {
    return this.#map.size
  }

  get(key: Key): Value | undefined {
    return this.#map.size === 0 ? undefined : this.#map.get(key)
  }

  set(key: Key, value: Value): void {
    this.#map.set(key, value)
  }

  delete(key: Key): void {
    this.#map.delete(key)
    if (++this.#deletes < LEAST_DELETES + 4 * this.#map.size) return
    this.#map = new Map(this.#map)
    this.#deletes = 0
  }

  keys(): Key[] {
    return [...this.#map.keys()]
  }
}

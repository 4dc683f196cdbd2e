/** Keeps at least the last `size` keys that were set, and at most twice as many. */
export class RecentMap<Value> {
  readonly #size: number
  #recent = new Map<string, Value>()
  #older = new Map<string, Value>()

  constructor(size: number) {
    this.#size = size
  }

  get(key: string): Value | undefined {
    return this.#recent.get(key) ?? this.#older.get(key)
  }

  /** True if this made the map forget its older half. */
  set(key: string, value: Value): boolean {
    if (this.#recent.set(key, value).size < this.#size) return false
    this.#older = this.#recent
    this.#recent = new Map()
    return true
  }
}

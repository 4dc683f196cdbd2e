import { nextTick } from '../../support/clock.ts'

const MAX_KEYS = 10_000
/**
 * The bound while the server may only be busy, perhaps with this process's own calls. Those must not cost the other
 * processes their cache, so the backlog then grows for as long as memory allows.
 */
const MAX_BYTES = 32 * 1024 * 1024
/** What the heap takes for a key, besides its text. */
const BYTES_PER_KEY = 64

export interface BacklogRules {
  /** Removing these clears the namespace. */
  readonly namespaceKeys: readonly string[]
  /** The mark whose removal clears a part of the namespace that includes the key. */
  groupMarkOf?(key: string): string | undefined
  mayBeBusy(): boolean
}

/** The invalidations that one store, or the bus, has not confirmed. */
export class Backlog {
  /** When each key was last added, in that order. So the replay of a long backlog comes round to every key. */
  readonly #keys = new Map<string, number>()
  readonly #rules: BacklogRules
  #bytes = 0
  /** Holds until the backlog is empty again, as the server's first answer would otherwise make it overflow. */
  #isStretched = false

  constructor(rules: BacklogRules) {
    this.#rules = rules
  }

  get size(): number {
    return this.#keys.size
  }

  keys(): string[] {
    return [...this.#keys.keys()]
  }

  has(key: string): boolean {
    return this.#keys.size > 0 && this.#keys.has(key)
  }

  add(key: string): void {
    this.#put(key)
    this.#isStretched ||= this.#rules.mayBeBusy()
    if (this.#bytes <= MAX_BYTES && (this.#isStretched || this.#keys.size <= MAX_KEYS)) return
    // One dead server should not cost the entries of the others.
    const fewer = new Set(this.keys().map((unconfirmed) => this.#rules.groupMarkOf?.(unconfirmed) ?? unconfirmed))
    const isShorter = fewer.size < Math.min(MAX_KEYS, this.#keys.size) / 2
    this.#keys.clear()
    this.#bytes = 0
    for (const unconfirmed of isShorter ? fewer : this.#rules.namespaceKeys) this.#put(unconfirmed)
  }

  addClear(): void {
    for (const key of this.#rules.namespaceKeys) this.#put(key)
  }

  /**
   * Only a removal that was sent after the key was last added settles it. Otherwise:
   *
   * 1. A replay removes the key, and its reply is slow.
   * 2. A reader fills the key. Another invalidation of it fails, and adds it here.
   * 3. The reply arrives, and the second invalidation is forgotten.
   */
  settle(key: string, sentAt: number): void {
    if ((this.#keys.get(key) ?? sentAt) < sentAt) this.#remove(key)
    if (this.#keys.size === 0) this.#isStretched = false
  }

  #put(key: string): void {
    this.#remove(key)
    this.#keys.set(key, nextTick())
    this.#bytes += BYTES_PER_KEY + key.length
  }

  #remove(key: string): void {
    if (this.#keys.delete(key)) this.#bytes -= BYTES_PER_KEY + key.length
  }
}

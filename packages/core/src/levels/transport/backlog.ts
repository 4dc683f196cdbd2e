import { nextTick } from '../../support/clock.ts'

const MAX_KEYS = 10_000

/** The invalidations that one store, or the bus, has not confirmed. */
export class Backlog {
  /** When each key was last added. */
  readonly #keys = new Map<string, number>()
  readonly #namespaceKeys: readonly string[]
  readonly #groupMarkOf: ((key: string) => string | undefined) | undefined

  /** Removing `namespaceKeys` clears the namespace. Removing a key's group mark clears a part that includes the key. */
  constructor(namespaceKeys: readonly string[], groupMarkOf?: (key: string) => string | undefined) {
    this.#namespaceKeys = namespaceKeys
    this.#groupMarkOf = groupMarkOf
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
    this.#keys.set(key, nextTick())
    if (this.#keys.size <= MAX_KEYS) return
    // One dead server should not cost the entries of the others.
    const fewer = new Set(this.keys().map((unconfirmed) => this.#groupMarkOf?.(unconfirmed) ?? unconfirmed))
    this.#keys.clear()
    for (const unconfirmed of fewer.size < MAX_KEYS / 2 ? fewer : this.#namespaceKeys)
      this.#keys.set(unconfirmed, nextTick())
  }

  addClear(): void {
    for (const key of this.#namespaceKeys) this.#keys.set(key, nextTick())
  }

  /**
   * Only a removal that was sent after the key was last added settles it. Otherwise:
   *
   * 1. A replay removes the key, and its reply is slow.
   * 2. A reader fills the key. Another invalidation of it fails, and adds it here.
   * 3. The reply arrives, and the second invalidation is forgotten.
   */
  settle(key: string, sentAt: number): void {
    if ((this.#keys.get(key) ?? sentAt) < sentAt) this.#keys.delete(key)
  }
}

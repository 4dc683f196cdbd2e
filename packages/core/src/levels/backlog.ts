import { nextTick } from '../support/clock.ts'

const MAX_KEYS = 10_000

/** The invalidations that one store, or the bus, has not confirmed. */
export class Backlog {
  /** When each key was last added. */
  readonly #keys = new Map<string, number>()
  readonly #namespaceKeys: readonly string[]

  /** Removing `namespaceKeys` clears the namespace. */
  constructor(namespaceKeys: readonly string[]) {
    this.#namespaceKeys = namespaceKeys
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
    this.#keys.clear()
    this.addClear()
  }

  addClear(): void {
    for (const key of this.#namespaceKeys) this.#keys.set(key, nextTick())
  }

  /** A removal that was sent before the key was last added may have come too early, and settles nothing. */
  settle(key: string, sentAt: number): void {
    if ((this.#keys.get(key) ?? sentAt) < sentAt) this.#keys.delete(key)
  }
}

import type { CacheError } from '../errors.ts'

/** What a package that caches for a driver or framework needs beyond the methods of a scope. */
export interface Integration {
  /** `get` that does not count a miss, for a look before the `getOrSet` that will. */
  peek(key: string, tags: readonly string[]): Promise<unknown>
  /**
   * A random text that all processes share until the tag is invalidated or `ttl` ends. It tells a process when to drop
   * what it has worked out. `undefined` means that the stores could not keep one.
   */
  sharedToken(tag: string, ttl: number): Promise<string | undefined>
  /** Emits an `error` event. */
  report(error: CacheError): void
}

/** A registered symbol, so that the ESM and CommonJS builds agree. */
export const INTEGRATION: unique symbol = Symbol.for('freshet.integration')

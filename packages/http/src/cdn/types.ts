import type { Duration } from '@freshet/core'
import type { CdnTagger } from '../tagger.ts'

/** Options of one purge. */
export interface PurgeOptions {
  /** Marks the responses as stale instead of removing them. A provider that cannot do so removes them. */
  soft?: boolean | undefined
  /** Ends the purge, with its retries. It then rejects like any other that failed. */
  signal?: AbortSignal | undefined
}

/** Tags and purges responses at a CDN. A purge resolves once accepted, or rejects with the code `PURGE_FAILED`. */
export interface Cdn extends CdnTagger {
  /** Purges the responses that have any of these tags. */
  purgeTags(tags: readonly string[], options?: PurgeOptions): Promise<void>
  /** Purges these absolute URLs. */
  purgeUrls(urls: readonly string[], options?: PurgeOptions): Promise<void>
  /** Removes everything, including what other applications have cached there. */
  purgeAll(options?: Pick<PurgeOptions, 'signal'>): Promise<void>
}

/** Options that every provider takes. */
export interface CdnRequestOptions {
  /** How long one request may take. Default `'10s'`. */
  timeout?: Duration | undefined
  /** How often a request is tried, in all. Default 4. */
  maxAttempts?: number | string | undefined
  /** The longest wait before the second attempt. It doubles for each later one. Default `'500ms'`. */
  backoff?: Duration | undefined
}

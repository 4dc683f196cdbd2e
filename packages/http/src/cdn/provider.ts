/** One try at one request. It throws a {@link Refusal} if the provider answered with anything but success. */
export type Attempt = (signal: AbortSignal) => Promise<void>

/** How much one request can carry. */
export interface BatchLimits {
  maxCount: number
  /** A second limit, such as bytes. */
  budget?: { total: number; costOf(item: string): number }
}

export interface Operation extends BatchLimits {
  /** The rate limit counts items, not requests, so it may admit a small batch while it refuses a large one. */
  isLimitedByItem?: boolean
  request(items: string[], soft: boolean): Attempt
}

/** All that sets one CDN apart from another. */
export interface Provider {
  name: string
  header: { name: string; separator: string; maxTags?: number; maxLength?: number }
  /** The longest tag that a purge may name. Needed only where the header can be `Cache-Tag`. */
  maxTagLength?: number
  /** The provider's own headers against caching, which it would obey before `Cache-Control`. */
  noStore: Record<string, string>
  tags: Operation
  urls: Operation & { itemOf(url: URL): string }
  all: Operation & { items: readonly string[] }
}

/** For a provider that purges everything with one request. */
export const inOneRequest = (request: () => Attempt): Provider['all'] => ({ items: ['*'], maxCount: 1, request })

/** `'limit'` asks for patience, and says nothing against the request. A `'fault'` may pass. `'final'` will not. */
type RefusalKind = 'limit' | 'fault' | 'final'

/** A provider's "no". Its message is ours alone, as a provider's text may quote the credentials. */
export class Refusal extends Error {
  readonly kind: RefusalKind
  /** Milliseconds for which the provider wants no request. */
  readonly retryAfter: number

  constructor(message: string, kind: RefusalKind = 'final', retryAfter = 0) {
    super(message)
    this.kind = kind
    this.retryAfter = retryAfter
  }
}

/** One try at one request. It throws a {@link Refusal} if the provider answered with anything but success. */
export type Attempt = (signal: AbortSignal) => Promise<void>

/** How much one request can carry. */
export interface BatchLimits {
  maxCount: number
  /** A second limit, such as bytes. */
  budget?: { total: number; costOf(item: string): number }
}

export interface Operation extends BatchLimits {
  request(items: string[], soft: boolean): Attempt
}

/** All that sets one CDN apart from another. */
export interface Provider {
  name: string
  header: { name: string; separator: string; maxTags?: number; maxLength?: number }
  /** The provider's own headers against caching, which it would obey before `Cache-Control`. */
  noStore: Record<string, string>
  tags: Operation
  urls: Operation & { itemOf(url: URL): string }
  all(): Attempt
}

/** A provider's "no". Its message is ours alone, as a provider's text may quote the credentials. */
export class Refusal extends Error {
  readonly isTransient: boolean
  /** Milliseconds for which the provider wants no request. */
  readonly retryAfter: number

  constructor(message: string, isTransient = false, retryAfter = 0) {
    super(message)
    this.isTransient = isTransient
    this.retryAfter = retryAfter
  }
}

/** The part of a CDN that the response cache needs. */
export interface CdnTagger {
  /** The headers, with names in lower case, that give a response these tags at the CDN. */
  headersFor(tags: readonly string[]): Record<string, string>
}

/** Starts the tag that all variants of one URL have. It is not sent to a CDN. */
export const URL_TAG_PREFIX = 'url:'

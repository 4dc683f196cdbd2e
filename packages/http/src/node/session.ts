function contentOf(session: unknown): string | undefined {
  try {
    // The cookie's remaining life changes by itself.
    return JSON.stringify(session, (name, value) => (name === 'cookie' ? undefined : value))
  } catch {
    return undefined
  }
}

/**
 * Gives a test of whether the session has been written to since this call. Session middleware before the cache does not
 * run for a refresh in the background, so it sets no cookie that would show the response to be personal.
 */
export function watchSession(session: () => unknown): () => boolean {
  const before = contentOf(session())
  // Session middleware behind the cache does run, and sets its own cookie.
  return () => before !== undefined && contentOf(session()) !== before
}

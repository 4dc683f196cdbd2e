const listeners = new Set<() => void>()

function runListeners(): void {
  for (const listener of [...listeners]) listener()
}

/**
 * Calls `listener` when a Node process has nothing left to do, and is about to end. Work that it starts keeps the
 * process alive. Gives a function that removes it.
 */
export function beforeExit(listener: () => void): () => void {
  // All caches share one listener on the process, which would warn of a leak from the eleventh on.
  if (listeners.size === 0) globalThis.process?.on?.('beforeExit', runListeners)
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
    if (listeners.size === 0) globalThis.process?.off?.('beforeExit', runListeners)
  }
}

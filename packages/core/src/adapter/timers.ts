import { MAX_DELAY, startBackgroundTimer } from '../support/timers.ts'

/** How long a connection that serves these caches may be silent before it is given up. */
export function patienceFor(hosts: Iterable<{ readonly timeout: number }>): number {
  return Math.min(Math.max(1000, ...Array.from(hosts, ({ timeout }) => 2 * timeout)), MAX_DELAY)
}

/** For a write whose connection was lost: the server may still apply it, as when it waits for a lock. */
export function repeatLater(invalidate: () => unknown): void {
  for (const delay of [1000, 5000, 30_000]) startBackgroundTimer(delay, invalidate)
}

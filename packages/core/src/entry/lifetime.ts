import { portionOf } from '../options/duration.ts'
import type { Policy } from '../options/entry-options.ts'

/** When an entry may be served. Instants are absolute, so that no copy of an entry outlives it. */
export interface Lifetime {
  readonly storedAt: number
  /** From then on a hit starts a refresh. Never after `freshUntil`. */
  readonly refreshAt: number
  readonly freshUntil: number
  readonly staleWhileRevalidate: number
  readonly staleIfError: number
}

export function lifetimeFrom(
  now: number,
  ttl: number,
  policy: Readonly<Policy>,
  staleIfError = policy.staleIfError,
): Lifetime {
  const fresh = policy.jitter === 0 ? ttl : ttl - Math.random() * portionOf(ttl, policy.jitter)
  return {
    storedAt: now,
    refreshAt: now + fresh - portionOf(fresh, policy.earlyRefresh),
    freshUntil: now + fresh,
    staleWhileRevalidate: policy.staleWhileRevalidate ?? 0,
    staleIfError: staleIfError ?? 0,
  }
}

/** When nothing can use the entry any more. */
export const endOf = (lifetime: Lifetime): number =>
  lifetime.freshUntil + Math.max(lifetime.staleWhileRevalidate, lifetime.staleIfError)

/** The lifetime as if the TTL had run out at `time`. It is due at once, even on a clock that is behind. */
export const expiredAt = (lifetime: Lifetime, time: number): Lifetime => ({
  ...lifetime,
  refreshAt: 0,
  freshUntil: Math.min(lifetime.freshUntil, time),
})

export const isPurged = ({ refreshAt }: Lifetime): boolean => refreshAt === 0

/** A TTL that a store accepts. */
export const storeTtl = (until: number, now: number): number =>
  until - now > Number.MAX_SAFE_INTEGER ? Number.POSITIVE_INFINITY : Math.max(1, Math.ceil(until - now))

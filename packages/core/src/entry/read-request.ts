import type { Policy } from '../options/entry-options.ts'
import type { Moment } from '../support/clock.ts'
import type { Address } from './keys.ts'

/**
 * Which entries will do for a read. None takes an entry that was invalidated.
 *
 * - `'any'`: also a stale one. The HTTP cache judges staleness by rules of its own.
 * - `'servable'`: a fresh one, or a stale one within `staleWhileRevalidate`. For `getOrSet`.
 * - `'fresh'`: one within its TTL. For `get`.
 * - `'current'`: a fresh one that is not yet due for an early refresh. For `warm`.
 * - `'newer'`: a current one that has replaced the entry of the read's first lookup. For `warm` with `refresh`.
 */
export type Accept = 'any' | 'servable' | 'fresh' | 'current' | 'newer'

/** One key of one call that memory could not answer at once. */
export interface ReadRequest {
  readonly address: Address
  readonly policy: Readonly<Policy>
  readonly arrivedAt: Moment
  readonly accept: Accept
  /**
   * May the answer trail another process's invalidation by `maxLag`? Not while another entry is being made from it:
   * that one would stay wrong for all its life.
   */
  readonly mayLag: boolean
}

/** Warming is for the sake of the entry, and not of a caller who waits for the value. */
export const isWarming = ({ accept }: ReadRequest): boolean => accept === 'current' || accept === 'newer'

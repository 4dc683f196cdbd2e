import type { Isolation } from '../contracts/isolation.ts'
import type { Lifetime } from '../entry/lifetime.ts'
import type { Accept } from '../entry/read-request.ts'
import type { CacheEvents } from '../support/events.ts'
import type { LevelCounter } from '../support/monitor.ts'
import type { Value } from '../values/value.ts'

/** How a read ended. A `Hit` is one. */
export interface Answer {
  /** It has no value where a read without a loader found nothing, and no lifetime where it was not read from a level. */
  readonly entry: { readonly value?: Value; readonly tags: readonly string[]; readonly lifetime?: Lifetime }
  readonly level?: LevelCounter
  /** Nothing that is made of it may be stored: it is stale, was skipped, or may have missed an invalidation. */
  readonly isUncacheable?: boolean
  /** Why an expired value is served. */
  readonly stale?: CacheEvents['stale']['reason'] | undefined
}

/** All that differs between the kinds of read. Each takes the same way through `Reader`. */
export interface ReadMode<Result> {
  readonly accept: Accept
  /** With `'hits'`, a miss is left to the read that follows. */
  readonly counts: 'hits and misses' | 'hits' | 'nothing'
  readonly passesTagsOn: boolean
  /** What the caller gets. `wasMiss` says that the first look had nothing to serve. */
  resultOf(answer: Answer, isolation: Isolation, wasMiss: boolean): Result
}

const isolatedValue = ({ entry }: Answer, isolation: Isolation): unknown => entry.value?.take(isolation)

const modeOf = <Result>(
  accept: Accept,
  counts: ReadMode<Result>['counts'],
  resultOf: ReadMode<Result>['resultOf'],
  passesTagsOn = true,
): ReadMode<Result> => ({ accept, counts, passesTagsOn, resultOf })

export const GET = modeOf('fresh', 'hits and misses', isolatedValue)
export const HAS = modeOf('fresh', 'nothing', ({ entry }) => entry.value?.isFound === true)
export const GET_OR_SET = modeOf('servable', 'hits and misses', isolatedValue)
/** A list may name one key twice. It is read once, and the result gives each position a value of its own. */
export const GET_OR_SET_LISTED = modeOf(
  'servable',
  'hits and misses',
  (answer, isolation) => () => isolatedValue(answer, isolation),
)

export const WARM = modeOf('current', 'nothing', (_answer, _isolation, wasMiss) => wasMiss)
export const WARM_ANEW = modeOf('newer', 'nothing', WARM.resultOf)

// For integrations. See their methods of the same names.
export const PEEK = modeOf('fresh', 'hits', isolatedValue)
export const FIND = modeOf('any', 'nothing', (answer) => answer, false)
export const RELOAD = modeOf('newer', 'nothing', isolatedValue)

// For the cache's own entries, which are no part of a user's work.
export const INTERNAL_GET = modeOf('fresh', 'nothing', (answer) => isolatedValue(answer, 'copy'), false)
export const INTERNAL_OFFER = modeOf('current', 'nothing', INTERNAL_GET.resultOf, false)

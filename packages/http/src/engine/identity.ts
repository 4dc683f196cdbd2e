import { badOption } from '@freshet/core/adapter'
import { URL_TAG_PREFIX } from '../tagger.ts'
import type { Exchange } from './exchange.ts'
import type { Settings } from './options.ts'
import type { Policy } from './policy.ts'

/** Where a request's response is kept, and who may have it. */
export interface Identity {
  readonly key: string
  /** The URL's tag, then the user's own. */
  readonly tags: readonly string[]
  /** It has credentials and no user, so it can have and leave only a public response. */
  readonly needsPublic: boolean
}

/** May this request have, or leave, a response with this policy? */
export const mayShare = (identity: Identity, policy: Policy): boolean => policy.isPublic || !identity.needsPublic

interface Audience {
  readonly user: string | null
  readonly segment: string | null
}

const EVERYONE: Audience = { user: null, segment: null }

/** A longer key would come near the cache's limit once a variant is added. */
export const MAX_KEY_LENGTH = 8000

/** The tag of a path. It leaves the query out, as routes may differ in the parameters that they heed. */
export const urlTag = (origin: string, target: string): string =>
  (URL_TAG_PREFIX + origin.slice(origin.indexOf('//') + 2) + (target.split('?', 1)[0] as string)).slice(
    0,
    MAX_KEY_LENGTH,
  )

function keyedTarget(target: string, isKeyed: ((name: string) => boolean) | undefined): string {
  const mark = target.indexOf('?')
  if (!isKeyed || mark < 0) return target
  const nameOf = (pair: string) => new URLSearchParams(pair).keys().next().value ?? ''
  // Frameworks read `ids[]` and `filter[a]` as parts of one parameter.
  const kept = target
    .slice(mark + 1)
    .split('&')
    .filter((pair) => isKeyed(nameOf(pair).replace(/\[.*/, '')))
  const sorted = kept.sort((one, other) => nameOf(one).localeCompare(nameOf(other), 'en'))
  return target.slice(0, mark) + (sorted.length > 0 ? `?${sorted.join('&')}` : '')
}

function textOf(option: string, given: unknown): string | null {
  if (given === undefined || given === null || given === '') return null
  if (typeof given === 'string' || Number.isFinite(given)) return String(given)
  // As text, every object would be the same user.
  throw badOption(option, given, 'a function that gives a string, a number, or undefined')
}

/** What the options say of who is asking. */
export async function audienceOf<Request>(request: Request, settings: Settings<Request>): Promise<Audience> {
  return {
    user: textOf('user', await settings.user?.(request)),
    segment: textOf('segment', await settings.segment?.(request)),
  }
}

export function identityOf<Request>(
  exchange: Exchange,
  request: Request,
  settings: Settings<Request>,
  { user, segment }: Audience = EVERYONE,
): Identity {
  const { origin, target } = exchange
  // Behind a proxy, applications build links from these, and any client can send them.
  const [host, scheme] = [exchange.field('x-forwarded-host'), exchange.field('x-forwarded-proto')]
  const hasCredentials = exchange.field('authorization') !== undefined || exchange.field('cookie') !== undefined
  return {
    key: `http:${JSON.stringify([origin, keyedTarget(target, settings.isKeyed), user, segment, host, scheme])}`,
    tags: [urlTag(origin, target), ...settings.tagsFor(request)],
    needsPublic: hasCredentials && user === null,
  }
}

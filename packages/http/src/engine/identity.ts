import { badOption } from '@freshet/core/adapter'
import { credentialsOf } from './credentials.ts'
import type { Exchange } from './exchange.ts'
import { type Fields, fieldIn, listIn } from './fields.ts'
import type { Settings } from './options.ts'
import type { Policy } from './policy.ts'
import { keyedTarget } from './query.ts'
import { urlTagsOf } from './url-tags.ts'

interface Audience {
  readonly user: string | null
  readonly segment: string | null
}

/** Where a request's response is kept, and who may have it. */
export interface Identity extends Audience {
  readonly key: string
  /** From the `tags` option. */
  readonly ownTags: readonly string[]
  /** Those, after the tags of the URL. */
  readonly tags: readonly string[]
  /** The headers in which it has credentials, unless it has a user. It then needs a response's consent. */
  readonly credentials: readonly string[]
}

export const needsConsent = ({ credentials }: Identity): boolean => credentials.length > 0

/**
 * May this request have, or leave, a response with this policy and these fields? One that varies by an API key is kept
 * apart for each key. That does not hold for a cookie or `Authorization`, which middleware names in `Vary` by default.
 */
export function mayShare({ credentials }: Identity, exchange: Exchange, policy: Policy, fields: Fields): boolean {
  const isKeptApart = (name: string) =>
    name !== 'cookie' &&
    name !== 'authorization' &&
    exchange.field(name) !== undefined &&
    listIn(fieldIn(fields, 'vary')?.toLowerCase()).includes(name)
  return policy.isPublic || credentials.every(isKeptApart)
}

const EVERYONE: Audience = { user: null, segment: null }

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

const both = (outer: string | null | undefined, inner: string | null): string | null =>
  outer && inner ? JSON.stringify([outer, inner]) : (outer ?? inner)

/** What an `enclosing` cache keeps apart stays apart, and its tags still invalidate. */
export function identityOf<Request>(
  exchange: Exchange,
  request: Request,
  settings: Settings<Request>,
  audience: Audience = EVERYONE,
  enclosing?: Identity,
): Identity {
  const user = both(enclosing?.user, audience.user)
  const segment = both(enclosing?.segment, audience.segment)
  const ownTags = [...(enclosing?.ownTags ?? []), ...settings.tagsFor(request)]
  const target = keyedTarget(exchange.target, settings.isKeyed)
  // Behind a proxy, applications build links from these, and any client can send them.
  const [host, scheme] = [exchange.field('x-forwarded-host'), exchange.field('x-forwarded-proto')]
  return {
    user,
    segment,
    key: `http:${JSON.stringify([exchange.origin, target, user, segment, host, scheme])}`,
    ownTags,
    tags: [...urlTagsOf(exchange), ...ownTags],
    credentials: user === null ? [...(enclosing?.credentials ?? []), ...credentialsOf(exchange, settings)] : [],
  }
}

import { badOption } from '@freshet/core/adapter'
import { hasCredentials } from './credentials.ts'
import type { Exchange } from './exchange.ts'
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
  /** It has credentials and no user, so it can have and leave only a public response. */
  readonly needsPublic: boolean
}

/** May this request have, or leave, a response with this policy? */
export const mayShare = (identity: Identity, policy: Policy): boolean => policy.isPublic || !identity.needsPublic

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
    needsPublic: user === null && (enclosing?.needsPublic === true || hasCredentials(exchange, settings)),
  }
}

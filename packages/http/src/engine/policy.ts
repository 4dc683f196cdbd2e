import CachePolicy from 'http-cache-semantics'
import { type Directives, durationIn, parseDate, parseDirectives, parseTargeted } from './directives.ts'
import { type Fields, fieldIn, type Head, listIn } from './exchange.ts'

/** How a response may be reused. Times are in milliseconds. */
export interface Policy {
  /** When its age was 0. */
  readonly bornAt: number
  readonly lifetime: number
  readonly staleWhileRevalidate: number
  readonly staleIfError: number
  readonly isNeverStale: boolean
  /** It may answer a request that has credentials. */
  readonly isPublic: boolean
}

export interface Lifetimes {
  readonly ttl: number | undefined
  readonly staleWhileRevalidate: number
  readonly staleIfError: number
}

/** Is it meant for one client alone? No directive for CDNs can override that here. */
export function isPersonal(fields: Fields): boolean {
  const directives = [
    parseDirectives(fieldIn(fields, 'cache-control')),
    parseDirectives(fieldIn(fields, 'cdn-cache-control')),
  ]
  return fields['set-cookie'] !== undefined || directives.some((given) => given.has('private') || given.has('no-store'))
}

/**
 * http-cache-semantics judges the status and the lifetime. It is given them in canonical form, as it would misread a
 * malformed date, a directive in upper case or in quotes, and takes `proxy-revalidate` for "never fresh".
 */
function judge({ status }: Head, directives: Directives, expires: number | undefined, date: number) {
  const seconds = ['s-maxage', 'max-age'].flatMap((name) => {
    const duration = durationIn(directives, name)
    return duration === undefined ? [] : `${name}=${duration / 1000}`
  })
  const headers = {
    'cache-control': [...seconds, ...(directives.has('public') ? ['public'] : [])].join(),
    date: new Date(date).toUTCString(),
    ...(expires !== undefined && { expires: new Date(expires).toUTCString() }),
  }
  const policy = new CachePolicy(
    { method: 'GET', headers: {} },
    { status, headers },
    { shared: true, cacheHeuristic: 0 },
  )
  const isStated = seconds.length > 0 || expires !== undefined
  return policy.storable() ? { stated: isStated ? policy.maxAge() * 1000 : undefined } : undefined
}

/** Gives `undefined` for a response that a shared cache must not store, or that could never be reused. */
export function policyOf(head: Head, defaults: Lifetimes, sentAt: number, now: number): Policy | undefined {
  const field = (name: string) => fieldIn(head.fields, name)
  if (
    isPersonal(head.fields) ||
    listIn(field('vary')).includes('*') ||
    /^text\/event-stream/i.test(field('content-type') ?? '')
  ) {
    return undefined
  }
  const general = parseDirectives(field('cache-control'))
  const targeted = parseTargeted(field('cdn-cache-control'))
  const directives = targeted ?? general
  const date = parseDate(field('date')) ?? now
  const expires = targeted || field('expires') === undefined ? undefined : (parseDate(field('expires')) ?? 0)
  const verdict = judge(head, directives, expires, date)
  if (!verdict) return undefined

  const mustValidate = directives.has('no-cache')
  const hasValidator = field('etag') !== undefined || field('last-modified') !== undefined
  const lifetime = mustValidate ? 0 : (verdict.stated ?? defaults.ttl)
  if (lifetime === undefined) return undefined
  const isNeverStale = mustValidate || ['must-revalidate', 'proxy-revalidate'].some((name) => directives.has(name))
  // s-maxage forbids stale answers too, unless the response itself allows them.
  const windowOf = (name: string, byDefault: number) =>
    isNeverStale ? 0 : (durationIn(directives, name) ?? (directives.has('s-maxage') ? 0 : byDefault))
  const staleWhileRevalidate = windowOf('stale-while-revalidate', defaults.staleWhileRevalidate)
  const staleIfError = windowOf('stale-if-error', defaults.staleIfError)
  if (lifetime + staleWhileRevalidate + staleIfError === 0 && !hasValidator) return undefined

  const [statedAge = ''] = listIn(field('age'))
  const apparentAge = Math.floor((now - date) / 1000) * 1000
  const age = Math.max(
    0,
    apparentAge,
    /^\d+$/.test(statedAge) ? Math.min(Number(statedAge), 2 ** 31) * 1000 + now - sentAt : 0,
  )
  return {
    bornAt: now - age,
    lifetime,
    staleWhileRevalidate,
    staleIfError,
    isNeverStale: isNeverStale || directives.has('s-maxage'),
    isPublic: directives.has('public') || general.has('public'),
  }
}

/** What may be done with a stored response. `staleFor` is negative while it is fresh. */
export function usability(policy: Policy, age: number, staleFor: number, request: Directives) {
  const maxAge = durationIn(request, 'max-age') ?? Number.POSITIVE_INFINITY
  const minFresh = durationIn(request, 'min-fresh')
  if (request.has('no-cache') || age >= maxAge || (minFresh !== undefined && -staleFor < minFresh)) return 'refused'
  if (staleFor < 0) return 'usable'
  if (staleFor < policy.staleWhileRevalidate) return 'revalidating'
  const maxStale = request.get('max-stale') === '' ? Number.POSITIVE_INFINITY : (durationIn(request, 'max-stale') ?? 0)
  return staleFor < maxStale && !policy.isNeverStale ? 'usable' : 'stale'
}

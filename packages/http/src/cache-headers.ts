import type { Duration } from '@freshet/core'
import { badOption, checkNames, checkOptionNames, parseDuration } from '@freshet/core/adapter'

/** The directives of Cache-Control. */
export interface CacheDirectives {
  /** `'public'` lets requests with credentials share the response. `'private'` keeps it out of shared caches. */
  visibility?: 'public' | 'private' | undefined
  /** Durations are as everywhere in Freshet: a number is milliseconds. They go out in whole seconds. */
  maxAge?: Duration | undefined
  sMaxAge?: Duration | undefined
  staleWhileRevalidate?: Duration | undefined
  staleIfError?: Duration | undefined
  noStore?: boolean | undefined
  noCache?: boolean | undefined
  mustRevalidate?: boolean | undefined
  noTransform?: boolean | undefined
  immutable?: boolean | undefined
}

/** The options of `cacheHeaders`. */
export interface CacheHeaderOptions extends CacheDirectives {
  /** For CDN-Cache-Control, which CDNs and the response cache follow in place of the rest. */
  cdn?: CacheDirectives | undefined
  /** The request headers that the response depends on. */
  vary?: readonly string[] | undefined
  /** Any text. The response cache reads them back, and invalidates by them. */
  tags?: readonly string[] | undefined
}

/** Starting points for `cacheHeaders`. */
export const presets = {
  /** A file whose URL changes with its content. */
  immutable: { visibility: 'public', maxAge: '365d', immutable: true },
  /** Shared caches keep it for a minute, and can be purged. Browsers, which cannot, ask each time. */
  api: { maxAge: 0, sMaxAge: '1m', staleWhileRevalidate: '30s', staleIfError: '10m' },
  /** Kept by nobody. */
  private: { visibility: 'private', noStore: true },
} as const satisfies Record<string, CacheHeaderOptions>

export const TAG_FIELD = 'cache-tag'

const DURATIONS = {
  maxAge: 'max-age',
  sMaxAge: 's-maxage',
  staleWhileRevalidate: 'stale-while-revalidate',
  staleIfError: 'stale-if-error',
}
const FLAGS = {
  noStore: 'no-store',
  noCache: 'no-cache',
  mustRevalidate: 'must-revalidate',
  noTransform: 'no-transform',
  immutable: 'immutable',
}
const DIRECTIVES = ['visibility', ...Object.keys(FLAGS), ...Object.keys(DURATIONS)]

const hex = (unit: string) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

/** All but letters, digits and `_ . : / -` is escaped by its UTF-16 code, so no tag can break out of the header. */
const encodeTag = (tag: string): string => tag.replace(/[^\w.:/-]/g, hex) || '%'

export const decodeTags = (field: string | undefined): string[] =>
  (field?.split(',') ?? [])
    .map((tag) => tag.trim())
    .filter(Boolean)
    .map((tag) =>
      tag === '%' ? '' : tag.replace(/%([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
    )

function directivesOf(given: CacheDirectives): string {
  const { visibility } = given
  if (![undefined, 'public', 'private'].includes(visibility))
    throw badOption('visibility', visibility, `'public' or 'private'`)
  const flags = Object.entries(FLAGS).flatMap(([option, directive]) => {
    const value = given[option as keyof typeof FLAGS] ?? false
    if (typeof value !== 'boolean') throw badOption(option, value, 'true or false')
    return value ? directive : []
  })
  const durations = Object.entries(DURATIONS).flatMap(([option, directive]) => {
    const value = given[option as keyof typeof DURATIONS]
    if (value === undefined) return []
    const duration = parseDuration(option, value)
    // Most likely meant as seconds, and would go out as 0.
    if (duration > 0 && duration < 1000)
      throw badOption(option, value, `0, or at least a second, such as '${duration}s'`)
    return `${directive}=${Math.min(Math.floor(duration / 1000), 2 ** 31)}`
  })
  return [...(visibility ? [visibility] : []), ...flags, ...durations].join(', ')
}

/** Builds the headers that say how a response may be cached. */
export function cacheHeaders(options: CacheHeaderOptions): Record<string, string> {
  checkOptionNames(options, [...DIRECTIVES, 'cdn', 'vary', 'tags'])
  const { cdn = {}, vary = [], tags = [] } = options
  checkOptionNames(cdn, DIRECTIVES, 'cdn')
  const odd = checkNames('vary', vary, badOption).find((name) => !/^[\w!#$%&'*+.^`|~-]+$/.test(name))
  if (odd !== undefined) throw badOption('vary', odd, 'the names of headers')
  const fields = {
    'cache-control': directivesOf(options),
    'cdn-cache-control': directivesOf(cdn),
    vary: vary.join(', '),
    [TAG_FIELD]: checkNames('tags', tags, badOption).map(encodeTag).join(),
  }
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''))
}

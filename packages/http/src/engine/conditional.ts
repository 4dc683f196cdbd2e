import { parseDate } from './directives.ts'
import { type Exchange, type Fields, fieldIn, type Head } from './exchange.ts'

const KEPT_IN_304 =
  /^(cache-control|cdn-cache-control|content-location|date|etag|expires|last-modified|vary|age|cache-status|set-cookie)$/

const opaque = (etag: string): string => etag.trim().replace(/^W\//, '')

/** Does the client already have this response? */
export function isNotModified(exchange: Exchange, { status, fields }: Head): boolean {
  if (status !== 200) return false
  const wanted = exchange.field('if-none-match')
  if (wanted !== undefined) {
    const etag = fieldIn(fields, 'etag')
    return (
      wanted === '*' ||
      (etag !== undefined && (wanted.match(/(W\/)?"[^"]*"|[^\s,]+/g) ?? []).some((one) => opaque(one) === opaque(etag)))
    )
  }
  const since = exchange.field('if-modified-since')
  const modified =
    since === undefined ? undefined : parseDate(fieldIn(fields, 'last-modified') ?? fieldIn(fields, 'date'))
  return modified !== undefined && modified <= (parseDate(since) ?? Number.NEGATIVE_INFINITY)
}

/** A CDN's tags are kept too, since it may replace its own by those of the 304. */
export const notModified = (fields: Fields, more: Fields): Head => ({
  status: 304,
  statusText: 'Not Modified',
  fields: { ...Object.fromEntries(Object.entries(fields).filter(([name]) => KEPT_IN_304.test(name))), ...more },
})

/** The part of a stored body that a plain request for one range asks for. Any other request gets all of it. */
export function rangeOf(
  exchange: Exchange,
  { status }: Head,
  length: number,
): [start: number, end: number] | undefined {
  const range = exchange.field('range')
  if (range === undefined || status !== 200 || exchange.method !== 'GET' || exchange.field('if-range') !== undefined)
    return undefined
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? []
  const start = first ? Number(first) : Math.max(0, length - Number(last || Number.NaN))
  const end = first && last ? Math.min(Number(last) + 1, length) : length
  return start < end ? [start, end] : undefined
}

import { parseDate } from './directives.ts'
import type { Exchange, Made, Reply } from './exchange.ts'
import { fieldIn, type Head, without } from './fields.ts'

/** A 304 keeps all other fields, as it does in Express: a browser checks CORS and takes up new policies from it. */
const OF_THE_CONTENT = ['content-type', 'content-length', 'content-encoding', 'content-range', 'transfer-encoding']

const opaque = (etag: string): string => etag.trim().replace(/^W\//, '')

/** Does the client already have this response? */
export function isNotModified(exchange: Exchange, { status, fields }: Head): boolean {
  if (status < 200 || status >= 300) return false
  const wanted = exchange.field('if-none-match')
  if (wanted !== undefined) {
    const etag = fieldIn(fields, 'etag')
    const known = wanted.match(/(W\/)?"[^"]*"|[^\s,]+/g) ?? []
    return etag !== undefined && (wanted === '*' || known.some((one) => opaque(one) === opaque(etag)))
  }
  const since = exchange.field('if-modified-since')
  const modified = since === undefined ? undefined : parseDate(fieldIn(fields, 'last-modified'))
  return modified !== undefined && modified <= (parseDate(since) ?? Number.NEGATIVE_INFINITY)
}

export const notModified = ({ fields, removed = [], form }: Made): Reply => ({
  status: 304,
  statusText: 'Not Modified',
  fields: without(fields, OF_THE_CONTENT),
  removed: [...removed, 'content-type'],
  form,
  body: undefined,
})

/** The part of a stored body that a plain request for one range asks for. */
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

import { URL_TAG_PREFIX } from '../tagger.ts'
import type { Exchange } from './exchange.ts'
import { type Fields, fieldIn, listIn } from './fields.ts'

const MAX_TAG_LENGTH = 8000
const CANONICAL_PATH = /^(\/[a-z\d_-]+)+$/
/** Stands for the request's own host, which need not be fit for a URL. */
const OWN_ORIGIN = 'http://own.invalid'

const tagOf = (host: string, path: string): string => (URL_TAG_PREFIX + host + path).slice(0, MAX_TAG_LENGTH)
const hostOf = ({ origin }: Exchange): string => origin.slice(origin.indexOf('//') + 2)
const pathOf = (target: string): string => target.split('?', 1)[0] as string
const withoutOrigin = (target: string): string => target.replace(/^[a-z]+:\/\/[^/?#]*/i, '')
const canonicalHost = (host: string): string => host.toLowerCase().replace(/\.?(:(80|443)?)?$/, '')

function decoded(escapes: string): string {
  try {
    return decodeURIComponent(escapes)
  } catch {
    return escapes
  }
}

/** One spelling for all that some router takes for the same path. To join too many costs only a miss. */
function canonicalPath(target: string): string {
  const path = pathOf(target)
  if (CANONICAL_PATH.test(path)) return path
  const plain = withoutOrigin(path)
    .replace(/[#;].*/, '')
    .replace(/(%[\da-f]{2})+/gi, decoded)
  const segments: string[] = []
  for (const segment of plain.toLowerCase().split(/[/\\]/)) {
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  return `/${segments.join('/')}`
}

/** A parameter of the first proxy in `Forwarded`. */
export const forwardedParameter = (exchange: Exchange, name: 'host' | 'proto'): string | undefined =>
  exchange.field('forwarded')?.match(new RegExp(`(?:^|[;,])\\s*${name}="?([^";,]+)`, 'i'))?.[1]

/** The host that the request came to, and those that proxies say it was sent to. */
function hostsOf(exchange: Exchange): string[] {
  const hosts = [hostOf(exchange), listIn(exchange.field('x-forwarded-host'))[0], forwardedParameter(exchange, 'host')]
  return hosts.filter((host) => host !== undefined).map(canonicalHost)
}

/** The first tag is the path as it was spelled, which is the only one that format 1 knows. */
function tagsOf(exchange: Exchange, target: string, rewritten?: string): string[] {
  const paths = (rewritten === undefined ? [target] : [target, rewritten]).map(canonicalPath)
  const canonical = hostsOf(exchange).flatMap((host) => paths.map((path) => tagOf(host, path)))
  return [...new Set([tagOf(hostOf(exchange), pathOf(target)), ...canonical])]
}

/** The tags of a request's path. They leave the query out, as routes may differ in the parameters that they heed. */
export const urlTagsOf = (exchange: Exchange): string[] => tagsOf(exchange, exchange.target, exchange.route.rewritten)

/** The tags of the paths on the same site that a response points to. */
export function urlTagsIn(fields: Fields, exchange: Exchange): string[] {
  const base = OWN_ORIGIN + withoutOrigin(exchange.target)
  return ['location', 'content-location'].flatMap((name) => {
    const reference = fieldIn(fields, name)
    if (reference === undefined || !URL.canParse(reference, base)) return []
    const { origin, host, pathname } = new URL(reference, base)
    return origin === OWN_ORIGIN || hostsOf(exchange).includes(canonicalHost(host)) ? tagsOf(exchange, pathname) : []
  })
}

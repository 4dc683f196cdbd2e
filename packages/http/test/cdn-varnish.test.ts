import { once } from 'node:events'
import { createServer } from 'node:http'
import { cacheHeaders } from '@freshet/http'
import { attachCdn, varnish } from '@freshet/http/cdn'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { eventually, times } from '#support/gates'
import { freePort } from '#support/process'
import { startVarnish } from '#support/varnish'

const token = 'purge-token'
const pages = new Map()
const ownHeaders = new Map()
let server
let cdn
let version

const origin = createServer((request, response) => {
  const headers = { 'cache-control': 'max-age=600, stale-while-revalidate=600', vary: 'accept-language' }
  const own = ownHeaders.get(request.url)
  response.writeHead(200, own ?? { ...headers, ...cdn.headersFor(pages.get(request.url)) }).end(version)
})

beforeAll(async () => {
  await once(origin.listen(0, '127.0.0.1'), 'listening')
  server = await startVarnish({ originPort: origin.address().port, token })
  cdn = varnish({ baseUrl: server.url, token })
})

afterAll(async () => {
  await server?.stop()
  origin.close()
})

beforeEach(() => {
  version = 'old'
})

const read = async (url, language = 'en') => (await fetch(url, { headers: { 'accept-language': language } })).text()

/** Has Varnish fetch a page for each list of tags, and then changes them all at the origin. */
async function cached(...tagLists) {
  const urls = []
  for (const tags of tagLists) {
    const path = `/page?id=${pages.size}`
    pages.set(path, tags)
    urls.push(server.url + path)
    for (const language of ['en', 'de']) await read(server.url + path, language)
  }
  version = 'new'
  return urls
}

const readAll = (urls) => Promise.all(urls.map((url) => read(url)))

test('an invalidation purges the pages with that tag, and no others', async () => {
  const odd = 'a b,c\r\n"é'
  const urls = await cached([odd, 'x'], ['a'], ['x'.repeat(500)], ['x'])
  const cache = testCache()
  const purges = attachCdn(cache, cdn)
  await cache.invalidateTags([odd, 'x'.repeat(500)])
  expect(await purges.close()).toEqual({ confirmed: true })
  expect(await readAll(urls)).toEqual(['new', 'old', 'new', 'old'])
  expect((await fetch(urls[0])).headers.has('xkey')).toBe(false)
})

test('a URL is purged in every variant', async () => {
  const urls = await cached([], [])
  await cdn.purgeUrls([urls[0]])
  expect([await read(urls[0], 'de'), ...(await readAll(urls))]).toEqual(['new', 'new', 'old'])
})

test('purgeAll reaches pages without tags', async () => {
  const urls = await cached([], ['a'])
  await cdn.purgeAll()
  expect(await readAll(urls)).toEqual(['new', 'new'])
})

const WAYS = [
  ['tag', (_url, options) => cdn.purgeTags(['soft'], options)],
  ['URL', (url, options) => cdn.purgeUrls([url], options)],
]

test.each(WAYS)('a soft purge by %s serves the old page while it refreshes', async (_, purge) => {
  const [url] = await cached(['soft'])
  await purge(url, { soft: true })
  expect(await read(url)).toBe('old')
  await eventually(async () => expect(await read(url)).toBe('new'))
})

test.each(WAYS)('a hard purge by %s removes what a soft one left', async (_, purge) => {
  const [url] = await cached(['soft'])
  await purge(url, { soft: true })
  await purge(url)
  expect(await read(url)).toBe('new')
})

test('full headers and batches fit, and a page with more tags is not cached', async () => {
  const tags = times(5000, (index) => `${index}`.padStart(7, 't'))
  const urls = await cached(tags.slice(-1000), tags.slice(-1001))
  expect(await readAll(urls)).toEqual(['old', 'new'])
  await cdn.purgeTags(tags)
  expect(await read(urls[0])).toBe('new')
})

const FOR_AN_HOUR = cacheHeaders({ maxAge: 0, cdn: { maxAge: '1h' } })

test.each([
  ['a lifetime for CDNs', FOR_AN_HOUR, 'old'],
  ['no-store for CDNs', cacheHeaders({ maxAge: '1h', cdn: { noStore: true } }), 'new'],
  ['no-cache for CDNs', cacheHeaders({ maxAge: '1h', cdn: { noCache: true } }), 'new'],
  ['a response that is made private later', { ...FOR_AN_HOUR, 'cache-control': 'private, max-age=60' }, 'new'],
])('follows %s', async (_, headers, expected) => {
  const path = `/own?id=${ownHeaders.size}`
  ownHeaders.set(path, headers)
  await read(server.url + path)
  version = 'new'
  expect(await read(server.url + path)).toBe(expected)
})

test('a wrong or missing token purges nothing', async () => {
  const [url] = await cached(['a'])
  await expect(varnish({ baseUrl: server.url, token: 'wrong' }).purgeAll()).rejects.toThrow('403')
  expect((await fetch(url, { method: 'PURGE', headers: { 'freshet-purge': 'all' } })).status).toBe(403)
  expect(await read(url)).toBe('old')
})

test('a server that is down fails the purge, and the others still get it', async () => {
  const [url] = await cached(['a'])
  const both = varnish({ baseUrl: [`http://127.0.0.1:${await freePort()}`, server.url], token, maxAttempts: 1 })
  await expect(both.purgeTags(['a'])).rejects.toThrow('ECONNREFUSED')
  expect(await read(url)).toBe('new')
})

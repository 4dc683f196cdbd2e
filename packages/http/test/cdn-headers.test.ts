import { cacheHandler, cacheHeaders, presets } from '@freshet/http'
import { cloudflare } from '@freshet/http/cdn'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { times } from '#support/gates'
import { limitedCdn, PROVIDER_NAMES, startClock } from './cdn-stand-ins.mjs'

const SHORT = ['plain', 'product:7', 'user:42', 'a/be', 'a b', 'a,b', '50%', 'a%20b', '€', 'é', '学', '😀', '\r\n', '~']
const LOSSY = ['', '\0', '\ud800', 'x'.repeat(101), 'user:'.repeat(20), '\u3a42'.repeat(15), 'é'.repeat(3000)]
const anyTag = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 40 }),
  fc.string({ unit: fc.constantFrom(...'%:/ ,~03a2f\0\u3a42\ud800'), maxLength: 60 }),
)

const tagger = cloudflare({ zoneId: 'z', token: 'token', baseUrl: 'http://127.0.0.1:1' })
const fieldFor = (...tags) => cacheHeaders({ tags })['cache-tag']

function siteWith(field, options) {
  const cache = testCache()
  const handler = vi.fn(() => new Response('page', { headers: { 'cache-control': 'max-age=60', 'cache-tag': field } }))
  const handle = cacheHandler(cache, handler, options)
  async function ask() {
    const response = await handle(new Request('https://shop.example/'))
    await response.text()
    return response.headers
  }
  return { cache, handler, ask }
}

async function expectEndedBy(tag, field) {
  const { cache, handler, ask } = siteWith(field)
  await ask()
  await ask()
  expect(handler).toHaveBeenCalledTimes(1)
  await cache.invalidateTags([tag])
  await ask()
  expect(handler).toHaveBeenCalledTimes(2)
}

describe('tags', () => {
  test.each(SHORT)('%j has one spelling', (tag) => {
    expect(cacheHeaders({ tags: [tag] })).toEqual(tagger.headersFor([tag]))
  })

  test('any tag has the spelling of its purge, and the response cache reads it back', async () => {
    async function check(tag) {
      expect(fieldFor(tag).split(',')).toContain(tagger.headersFor([tag])['cache-tag'])
      await expectEndedBy(tag, fieldFor(tag))
    }
    for (const tag of [...SHORT, ...LOSSY]) await check(tag)
    await fc.assert(fc.asyncProperty(anyTag, check), { numRuns: 300 })
  })

  test.each([
    ['product:7', 'product:7,a%0020b'],
    ['a b', 'product:7,a%0020b'],
    ['€', '%20ac'],
    ['学', '%5b66'],
    ['', '%'],
    ['me@shop.example', 'first , me@shop.example'],
    ['me%40shop.example', 'me%40shop.example'],
    ['a%3Ab', 'a%3Ab'],
    ['50%', '50%'],
    ['v~0123abcd', 'v~0123abcd'],
    ['x'.repeat(300), 'x'.repeat(300)],
  ])('the response cache reads %j from the plain form', expectEndedBy)

  describe.each(PROVIDER_NAMES)('%s', (name) => {
    test('purges what headersFor writes', async () => {
      const run = startClock()
      const { cdn, purged } = await limitedCdn(name)
      await run(cdn.purgeTags([...SHORT, ...LOSSY]))
      for (const tag of [...SHORT, ...LOSSY]) expect(purged()).toContain(Object.values(cdn.headersFor([tag]))[0])
    })

    test(`joins a handler's Cache-Tag with the other tags, each spelled once`, async () => {
      const { cdn } = await limitedCdn(name)
      const tags = ['user:42', 'é', 'x'.repeat(200)]
      const { ask } = siteWith(fieldFor(...tags), { cdn, tags: ['pages'] })
      const [[header, value]] = Object.entries(cdn.headersFor([...tags, 'pages']))
      for (const headers of [await ask(), await ask()]) {
        expect(headers.get(header).split(/[, ]/).sort()).toEqual(value.split(/[, ]/).sort())
      }
    })
  })

  test.each([
    ['Cloudflare Pro', 1024],
    ['CloudFront', 256],
  ])('%s reads Cache-Tag, so its purges name the plain form too, up to %i characters', async (name, longest) => {
    const run = startClock()
    const { cdn, purged } = await limitedCdn(name)
    const [long, tooLong] = ['x'.repeat(longest), 'x'.repeat(longest + 1)]
    await run(cdn.purgeTags(['plain', 'a b', long, tooLong, ...times(200, (index) => `product:${index}`)]))
    expect(purged()).toEqual(expect.arrayContaining(['a%20b', 'a%0020b', long, 'product%3a199', 'product:199']))
    expect(purged()).toHaveLength(406)
  })

  test('tags that Cloudflare has no room for keep the response from it', () => {
    const headersWith = (count, length) =>
      cacheHeaders({ tags: times(count, (index) => `${index}`.padEnd(length, 't')) })
    expect(headersWith(1000, 10)).not.toHaveProperty('cloudflare-cdn-cache-control')
    expect(headersWith(1001, 10)).toHaveProperty('cloudflare-cdn-cache-control', 'no-store')
    expect(headersWith(200, 90)).toHaveProperty('cloudflare-cdn-cache-control', 'no-store')
  })
})

describe('directives', () => {
  test('the api preset reaches Cloudflare without s-maxage, and follows an override', () => {
    expect(cacheHeaders({ ...presets.api, sMaxAge: '5m' })).toEqual({
      'cache-control': 'max-age=0, s-maxage=300, stale-while-revalidate=30, stale-if-error=600',
      'cdn-cache-control': 'max-age=300, stale-while-revalidate=30, stale-if-error=600',
    })
  })

  test.each([
    [{ visibility: 'private' }, { 'cdn-cache-control': 'no-store' }],
    [{ noStore: true }, { 'cdn-cache-control': 'no-store' }],
    [{ noCache: true }, {}],
    [{ mustRevalidate: true }, {}],
  ])('the api preset with %o gives a CDN no leave of its own', (override, forCdns) =>
    expect(cacheHeaders({ ...presets.api, ...override })).toEqual({ 'cache-control': expect.any(String), ...forCdns }),
  )

  const SHUT = 'stale-while-revalidate=0, stale-if-error=0'

  test.each([
    [{ maxAge: '1h', visibility: 'public' }, 'public, max-age=3600', 'max-age=3600'],
    [{ maxAge: '1s', sMaxAge: '1m' }, 'max-age=1, s-maxage=60', 'max-age=60'],
    [
      { sMaxAge: '1m', staleIfError: '1h' },
      'max-age=60, stale-while-revalidate=0, stale-if-error=3600',
      'max-age=60, stale-if-error=3600',
    ],
    [{ maxAge: '1m', mustRevalidate: true }, 'must-revalidate, max-age=60', `max-age=60, ${SHUT}`],
    [{ noCache: true }, 'no-cache', `max-age=0, ${SHUT}`],
    [{ noStore: true }, 'no-store', `no-store, max-age=0, ${SHUT}`],
    [{ visibility: 'private', maxAge: '1h' }, 'private, max-age=3600', `no-store, max-age=0, ${SHUT}`],
  ])('cdn: %o reaches Cloudflare and Fastly', (cdn, forCloudflare, forFastly) => {
    expect(cacheHeaders({ cdn })).toEqual({ 'cdn-cache-control': forCloudflare, 'surrogate-control': forFastly })
  })

  test('a private response gets no Surrogate-Control that would let Varnish keep it', () => {
    expect(cacheHeaders({ ...presets.private, cdn: { maxAge: '1h' } })).not.toHaveProperty('surrogate-control')
  })

  test.each([
    ['Cloudflare Pro', ['cdn-cache-control', 'cloudflare-cdn-cache-control', 'surrogate-control']],
    ['Fastly', ['surrogate-control']],
    ['Varnish', ['surrogate-control']],
    ['Akamai', ['edge-control']],
    ['CloudFront', []],
  ])('too many tags override each header that %s reads', async (name, ownHeaders) => {
    const { cdn } = await limitedCdn(name)
    const headers = {
      ...cacheHeaders({ ...presets.api, cdn: { maxAge: '1h' } }),
      ...cdn.headersFor(times(4000, (index) => `t${index}`)),
    }
    for (const header of ['cache-control', ...ownHeaders]) expect(headers[header]).toContain('no-store')
  })
})

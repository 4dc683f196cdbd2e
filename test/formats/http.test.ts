import { cacheHandler } from '@freshet/http'
import { fastly } from '@freshet/http/cdn'
import { expect, test } from 'vitest'
import { clockAt, fixture, readerOf, storeWith } from './support.mjs'

const ENGLISH = { 'accept-language': 'en' }

async function open(elapsed, options = {}) {
  const cache = readerOf({ stores: [await storeWith(fixture('v1/http.json'))], clock: clockAt(elapsed) })
  const handle = cacheHandler(cache, () => new Response(null, { status: 204 }), {
    user: ({ headers }) => headers.get('x-user'),
    segment: ({ headers }) => headers.get('x-plan'),
    ...options,
  })
  const ask = (headers, method = 'GET') =>
    handle(new Request('https://shop.example/products/7?view=full', { headers, method }))
  return { cache, ask }
}

test.each([
  ENGLISH,
  { 'accept-language': 'de' },
  {
    'accept-language': 'fr',
    'x-user': '7',
    'x-plan': 'pro',
    'x-forwarded-host': 'www.shop.example',
    'x-forwarded-proto': 'http',
  },
])('a stored response to %o', async (headers) => {
  const response = await (await open(5000)).ask(headers)
  expect([response.status, response.statusText]).toEqual([200, 'Fine'])
  expect(Buffer.from(await response.arrayBuffer()).toString('latin1')).toBe(`${headers['accept-language']}\x00\xff`)
  expect(Object.fromEntries(response.headers)).toMatchObject({
    age: '5',
    'content-type': 'application/octet-stream',
    etag: expect.stringMatching(/^W\//),
  })
})

test('its lifetime', async () => {
  expect((await (await open(59_000)).ask(ENGLISH)).status).toBe(200)
  expect((await (await open(61_000)).ask(ENGLISH)).status).toBe(204)
})

test('its tags, as a CDN knows them', async () => {
  const { ask } = await open(0, { cdn: fastly({ serviceId: 'service', token: 'token' }) })
  expect((await ask(ENGLISH)).headers.get('surrogate-key')).toBe('product%3a7 a%20b')
})

test.each([
  ['a tag', ({ cache }) => cache.invalidateTags('a b')],
  ['a write to its URL', ({ ask }) => ask({}, 'POST')],
])('%s ends it', async (_what, invalidate) => {
  const site = await open(0)
  expect((await site.ask(ENGLISH)).status).toBe(200)
  await invalidate(site)
  expect((await site.ask(ENGLISH)).status).toBe(204)
})

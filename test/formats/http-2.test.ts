import { expect, test } from 'vitest'
import { clockAt, fixture, readerOf, storeWith } from './support.mjs'
import { format2Site } from './v2/site.mjs'

async function open() {
  const cache = readerOf({ stores: [await storeWith(fixture('v2/http.json'))], clock: clockAt(5000) })
  return { cache, ask: await format2Site(cache, (_request, response) => response.writeHead(204).end()) }
}

test('a stored response, with what its handler did to the headers of earlier middleware', async () => {
  const { text, headers } = await (await open()).ask()
  expect([text, headers['x-powered-by']]).toEqual(['page', undefined])
  expect(headers).toMatchObject({ age: '5', link: '</first>, </next>', 'transfer-encoding': 'chunked' })
})

test('its variants', async () => {
  const { ask } = await open()
  expect((await ask({ origin: 'https://friend.example' })).text).toBe('https://friend.example')
  expect((await ask({ 'x-link': '</other>' })).status).toBe(204)
})

test.each([
  ['a tag', ({ cache }) => cache.invalidateTags('product:7')],
  ['a write to its URL in another spelling', ({ ask }) => ask({}, 'POST', '/products/7')],
  ['the URL tag of format 1', ({ cache }) => cache.invalidateTags('url:shop.example/Products/7/')],
])('%s ends it', async (_what, invalidate) => {
  const site = await open()
  expect((await site.ask()).status).toBe(200)
  await invalidate(site)
  expect((await site.ask()).status).toBe(204)
})

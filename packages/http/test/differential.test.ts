import fc from 'fast-check'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { testCache, testClock } from '../../../test-support/caches.mjs'
import { collect } from '../../../test-support/gates.mjs'
import { tempFolder } from '../../../test-support/process.mjs'
import { apps, MIDDLEWARE } from './differential/apps.mjs'
import { Client } from './differential/client.mjs'
import { pagesOf, userOf, writeFiles } from './differential/pages.mjs'
import { serve } from './servers.mjs'

const SEED = Number(process.env.SEED ?? 14)
const APPS = Number(process.env.APPS ?? 12)
const CREDENTIALS = [
  {},
  {},
  { cookie: '_ga=GA1.1.7' },
  { cookie: '_ga=GA1.1.8; login=ann' },
  { 'x-api-key': 'bo' },
  { authorization: 'Bearer cy' },
]
const PATHS = [
  ...Object.keys(pagesOf()),
  '/large?page=2',
  '/large?utm=x',
  '/Price/',
  '/logo.txt',
  '/app.js',
  '/nowhere',
]

const rarely = (...values) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values))
const step = fc.record({
  client: fc.nat(CREDENTIALS.length - 1),
  method: fc.constantFrom(...Array(8).fill('GET'), 'HEAD', 'POST'),
  path: fc.nat(3),
  headers: fc.record({
    'accept-encoding': fc.constantFrom(undefined, 'gzip', 'gzip', 'br'),
    'accept-language': rarely('de', 'en'),
    origin: rarely('https://friend.test', 'https://stranger.test'),
    'cache-control': rarely('no-cache', 'max-stale', 'max-age=0', 'no-store'),
  }),
  revalidates: fc.boolean(),
  seconds: rarely(1, 20, 70),
})
const story = fc.record({
  order: fc
    .shuffledSubarray(MIDDLEWARE, { minLength: MIDDLEWARE.length })
    // Behind the cache, it would make a page differ by user that says it is public.
    .filter((order) => order.indexOf('editor') < order.indexOf('cache')),
  hasNonce: rarely(true).map(Boolean),
  knowsUsers: rarely(true),
  staleWhileRevalidate: fc.constantFrom(0, '1m'),
  // A few paths, so that requests meet each other's entries.
  paths: fc.shuffledSubarray(PATHS, { minLength: 4, maxLength: 4 }),
  steps: fc.array(step, { minLength: 80, maxLength: 80 }),
})

let files
beforeAll(() => {
  files = tempFolder()
  writeFiles(files.path)
})
afterAll(() => files.remove())

/** Takes out what the cache may change. */
function allowingForTheCache({ status, headers, text }, { isBodiless, isForOneUser }) {
  const { vary, 'cache-control': control, ...others } = headers
  // Compression does not see that a 304 stands for a body. Whether its name is in the `Vary` depends on who made the 304.
  const names = vary?.split(/, */).filter((name) => !isBodiless || !/^accept-encoding$/i.test(name))
  // The cache marks a user's response as private.
  const directives = control?.split(', ').filter((one) => !isForOneUser || !/^(public|private)$/.test(one))
  return { status, text, headers: others, vary: names ?? [], control: directives ?? [] }
}

it.each(Object.keys(apps))('no client can tell that %s has a cache', { timeout: 600_000 }, async (name) => {
  let hits = 0
  for (const { steps, paths, ...setup } of fc.sample(story, { seed: SEED, numRuns: APPS })) {
    const clock = testClock()
    // The session is part of who a user is, so the cart is nobody's to keep.
    const user = (headerOf) => (request) =>
      /cart/.test(request.url ?? request.req.url) ? undefined : userOf((name) => headerOf(request, name))
    const options = (headerOf) => ({
      ttl: '1m',
      staleWhileRevalidate: setup.staleWhileRevalidate,
      query: ['page'],
      ignoreCookies: ['_ga'],
      user: setup.knowsUsers && user(headerOf),
    })
    const sites = []
    const freshet = testCache({ clock })
    const errors = collect(freshet, 'error')
    for (const cache of [undefined, freshet]) {
      const send = await serve(await apps[name]({ ...setup, root: files.path, cache, options }))
      sites.push(CREDENTIALS.map((credentials) => new Client(send, credentials)))
    }
    for (const [index, { client, seconds = 0, ...given }] of steps.entries()) {
      clock.advance(seconds * 1000)
      const request = { ...given, path: paths[given.path], headers: JSON.parse(JSON.stringify(given.headers)) }
      const where = JSON.stringify({ ...setup, index, client, request })
      const ask = (clients, at) =>
        clients[client].ask(request).catch((cause) => expect.fail(`${at} ${cause} ${where} ${errors[0]?.cause.stack}`))
      const [plain, cached] = await Promise.all(sites.map(ask))
      const allowed = { isBodiless: cached.response.status === 304, isForOneUser: setup.knowsUsers && client > 2 }
      expect(allowingForTheCache(cached.seen, allowed), where).toEqual(allowingForTheCache(plain.seen, allowed))
      expect(cached.response.headers['cache-status'] ?? 'hit', where).toMatch(/hit|stored|collapsed|detail=|fwd=method/)
      if (plain.response.status === 304) expect(cached.response.status, where).toBe(304)
      hits += cached.response.isHit
    }
    expect(errors).toEqual([])
  }
  // A cache that never answered would pass all of the above.
  expect(hits).toBeGreaterThan(APPS * 4)
})

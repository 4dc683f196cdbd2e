import { describe, expect, it } from 'vitest'
import { collect } from '../../../test-support/gates.mjs'
import { control, names, site } from './sites.mjs'

const whose = ({ headers }) => `of ${headers.cookie ?? 'nobody'}`

describe.each(names)('on %s', (framework) => {
  it.each([
    ['a default stale window', control('public, max-age=0'), {}],
    ['its own stale window', control('public, max-age=0, stale-while-revalidate=60'), {}],
    ['max-stale', control('public, max-age=0'), { 'cache-control': 'max-stale' }],
    ['no-cache', control('public, no-cache'), {}],
    ['a past Expires', control('public', { expires: '0' }), {}],
    ['a lifetime for CDNs', control('public, max-age=0', { 'cdn-cache-control': 'max-age=60' }), {}],
  ])('takes `public` without a lifetime for no consent, despite %s', async (_name, answer, headers) => {
    const respond = (request) =>
      request.headers['if-modified-since']
        ? { status: 304 }
        : { headers: { ...answer.headers, 'last-modified': 'Wed, 01 Jan 2025 00:00:00 GMT' }, body: whose(request) }
    const { text } = await site(framework, respond, { ttl: '1m', staleWhileRevalidate: '1m' })
    await text('/', { cookie: 'ann' })
    expect([await text('/', { cookie: 'bo', ...headers }), await text('/', headers)]).toEqual(['of bo', 'of nobody'])
  })

  it('takes the usual headers for credentials, and those that an option names', async () => {
    const { send } = await site(framework, undefined, { ttl: '1m', credentialHeaders: ['X-Member'] })
    const credentials = ['x-api-key', 'apikey', 'x-auth-token', 'private-token', 'x-access-token', 'x-goog-api-key']
    credentials.push('proxy-authorization', 'cf-access-jwt-assertion', 'x-forwarded-user', 'x-session-id', 'x-member')
    credentials.push('x-idtoken', 'x-amzn-oidc-data', 'x-consumer-username', 'x-hasura-user-id')
    for (const name of credentials) {
      expect((await send(`/${name}`, { [name]: 'secret' })).headers['cache-status']).toMatch(/detail=credentials$/)
      expect((await send(`/${name}`)).isHit).toBe(false)
      expect((await send(`/${name}`, { [name]: 'secret' })).isHit).toBe(false)
    }
    await send()
    const harmless = { 'user-agent': 'a', 'sec-fetch-user': '?1', 'idempotency-key': '1', 'x-monkey': '1' }
    expect((await send('/', harmless)).isHit).toBe(true)
  })

  it('keeps a response apart for each API key that it varies by, and never for a cookie', async () => {
    const { text } = await site(framework, () => ({ headers: { vary: 'X-Api-Key, Cookie' } }))
    const bodies = []
    for (const key of ['a', 'b', 'a']) bodies.push(await text('/', { 'x-api-key': key }))
    for (const cookie of ['id=1', 'id=1']) bodies.push(await text('/', { 'x-api-key': 'a', cookie }))
    expect([...bodies, await text()]).toEqual([1, 2, 1, 3, 4, 5].map((run) => `run ${run}`))
  })

  it('lets a function clear a header of suspicion', async () => {
    const credentialHeaders = (name) => (name === 'x-origin-secret' ? false : undefined)
    const { send } = await site(framework, undefined, { ttl: '1m', credentialHeaders })
    await send('/', { 'x-origin-secret': 's' })
    expect([(await send()).isHit, (await send('/', { 'x-api-key': 'k' })).isHit]).toEqual([true, false])
  })

  it('gives hits to browsers whose cookies mean nothing, also under Vary: Cookie', async () => {
    const options = { ttl: '1m', ignoreCookies: (name) => name.startsWith('_ga') }
    const { text } = await site(framework, () => ({ headers: { vary: 'Cookie' } }), options)
    const bodies = []
    for (const cookie of ['_ga=1; _ga_X=2', '_ga=3', '_ga=3; id=7', '_ga=3, id=7', 'x_ga=3'])
      bodies.push(await text('/', { cookie }))
    expect([...bodies, await text()]).toEqual([1, 1, 2, 3, 4, 1].map((run) => `run ${run}`))
  })

  it.each([
    [400, true],
    [503, true],
    [599, true],
    [401, false],
    [403, false],
    [429, false],
  ])('stores a %i that states a lifetime: %s', async (status, isHit) => {
    const { send } = await site(framework, () => ({ status, ...control('max-age=60') }))
    await send()
    expect(await send()).toMatchObject({ status, isHit })
  })

  it.each([
    ['set-cookie', { headers: { 'set-cookie': 'id=1' } }],
    ['private', control('private')],
    ['no-store', control('no-store')],
    ['vary-all', { headers: { vary: '*' } }],
    ['status', { status: 500 }],
    ['no-lifetime', control('must-revalidate')],
    ['nonce', { headers: { 'content-security-policy': "script-src 'nonce-abc'" } }],
    ['too-large', { body: 'x'.repeat(9000) }],
    // Within `maxBodyBytes`, and over the cache's `maxValueBytes`.
    ['too-large', { body: 'x'.repeat(4000) }],
    ['credentials', {}, { cookie: 'id=1' }],
    ['request-no-store', {}, { 'cache-control': 'no-store' }],
    ['precondition', {}, { 'if-match': '*' }],
    ['range', {}, { range: 'bytes=0-1' }],
  ])('says so when it does not store because of %s', async (reason, answer, headers = {}) => {
    const options = { ttl: reason === 'no-lifetime' ? undefined : '1m', maxBodyBytes: 8000 }
    const { send, cache } = await site(framework, () => answer, options, { maxValueBytes: 3000 })
    const events = collect(cache, 'bypass')
    const status = (await send('/page?token=secret', headers)).headers['cache-status']
    expect(status).toMatch(new RegExp(`fwd-status=\\d+; detail=${reason}$`))
    expect(events).toEqual([{ integration: 'http', reason, subject: 'GET /page' }])
    expect(cache.stats().bypassed).toBe(1)
  })

  it.each([
    ['invalidated', (cache) => cache.invalidateTags(['page'])],
    ['uncacheable-read', (cache) => cache.getOrSet('row', (load) => load.skip())],
  ])('does not say `stored` of a fill that was refused: %s', async (reason, during) => {
    const respond = async (_request, run, cache) => void (run === 1 && (await during(cache)))
    const { send } = await site(framework, respond, { ttl: '1m', tags: ['page'] })
    expect((await send()).headers['cache-status']).toBe(`freshet; fwd=uri-miss; fwd-status=200; detail=${reason}`)
    expect((await send()).headers['cache-status']).toBe('freshet; fwd=uri-miss; fwd-status=200; stored')
    expect((await send()).isHit).toBe(true)
  })
})

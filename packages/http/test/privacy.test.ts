import { cacheMiddleware } from '@freshet/http/express'
import express from 'express'
import session from 'express-session'
import { describe, expect, it, vi } from 'vitest'
import { testCache } from '../../../test-support/caches.mjs'
import { eventually, gate } from '../../../test-support/gates.mjs'
import { serve } from './servers.mjs'
import { control, headerOf, names, site } from './sites.mjs'

/** Sends the requests while the first one's handler is held, and gives the bodies. */
async function together(framework, answer, requests) {
  const held = gate()
  const respond = async ({ headers }, run) => {
    if (run === 1) await held.promise
    return { ...answer, body: headers['x-name'] }
  }
  const { cache, text, handler } = await site(framework, respond)
  const loads = vi.spyOn(cache, 'getOrSet')
  const bodies = []
  for (const headers of requests) {
    bodies.push(text('/', headers))
    await eventually(() => expect(loads).toHaveBeenCalledTimes(bodies.length))
  }
  held.open()
  return { bodies: await Promise.all(bodies), runs: handler.mock.calls.length }
}

describe.each(names)('on %s', (framework) => {
  it.each(['authorization', 'cookie'])('neither answers nor stores a request with %s', async (name) => {
    const { text } = await site(framework, () => control('max-age=60, s-maxage=60'))
    const credentials = { [name]: 'secret' }
    expect([await text('/', credentials), await text()]).toEqual(['run 1', 'run 2'])
    expect([await text('/', credentials), await text()]).toEqual(['run 3', 'run 2'])
  })

  it('shares a public response, whatever the credentials', async () => {
    const { text } = await site(framework, () => control('public, max-age=60'))
    await text('/', { authorization: 'ann' })
    expect([await text('/', { cookie: 'bo' }), await text()]).toEqual(['run 1', 'run 1'])
  })

  it('gives each user entries of their own, and none to credentials without a user', async () => {
    const user = (request) => ({ a: 'ann', b: 'bo' })[headerOf(request, 'authorization')]
    const { text } = await site(framework, undefined, { ttl: '1m', user })
    const bodies = []
    for (const authorization of 'abab??') bodies.push(await text('/', { authorization }))
    expect([...bodies, await text()]).toEqual([1, 2, 1, 2, 3, 4, 5].map((run) => `run ${run}`))
  })

  it("keeps a user's response from caches further out", async () => {
    const answer = control('public, max-age=5, s-maxage=60', { 'cdn-cache-control': 'max-age=60' })
    const { send } = await site(framework, () => answer, { user: () => 'ann' })
    const headers = { 'cache-control': 'private, max-age=5', 'cdn-cache-control': 'no-store' }
    expect(await send()).toMatchObject({ isHit: false, headers })
    expect(await send()).toMatchObject({ isHit: true, headers })
  })

  it('fails a request whose user is an object, which as text would be every user', async () => {
    const { send, handler } = await site(framework, undefined, { ttl: '1m', user: () => ({ id: 1 }) })
    expect((await send()).status).toBe(500)
    expect(handler).not.toHaveBeenCalled()
  })

  it.each([
    control('public, max-age=60', { 'set-cookie': 'id=1' }),
    control('Private, max-age=60'),
    control('no-store', { 'cdn-cache-control': 'max-age=60' }),
    control('max-age=60', { vary: '*' }),
  ])('neither stores nor shares a response with $headers', async (answer) => {
    const { text } = await site(framework, () => answer)
    expect([await text(), await text()]).toEqual(['run 1', 'run 2'])
    expect((await together(framework, answer, [{ 'x-name': 'ann' }, { 'x-name': 'bo' }])).bodies).toEqual(['ann', 'bo'])
  })

  it('coalesces only the requests that the response is for', async () => {
    const requests = [
      { 'x-name': 'ann', 'accept-language': 'en' },
      { 'x-name': 'bo', 'accept-language': 'en' },
      { 'x-name': 'cy', 'accept-language': 'de' },
      { 'x-name': 'di', 'accept-language': 'en', cookie: 'di' },
    ]
    const answer = { headers: { vary: 'accept-language' } }
    expect(await together(framework, answer, requests)).toEqual({ bodies: ['ann', 'ann', 'cy', 'di'], runs: 3 })
  })

  it('does not share what a leader with credentials got', async () => {
    const requests = [{ 'x-name': 'ann', cookie: 'ann' }, { 'x-name': 'bo' }]
    expect((await together(framework, {}, requests)).bodies).toEqual(['ann', 'bo'])
  })
})

it('does not store a response on which session middleware around the cache sets a cookie', async () => {
  let runs = 0
  const app = express()
    .use(session({ secret: 'test', resave: false, saveUninitialized: false }))
    .use(cacheMiddleware(testCache(), { ttl: '1m' }))
    .use((request, response) => {
      request.session.token = ++runs
      response.send(`token ${runs}`)
    })
  const send = await serve(app)
  expect(await send()).toMatchObject({ text: 'token 1', headers: { 'set-cookie': [expect.any(String)] } })
  expect((await send()).text).toBe('token 2')
})

it('does not replay the headers that earlier middleware set for another request', async () => {
  const app = express()
    .use((request, response, next) => response.set('x-request-id', request.get('x-id')) && next())
    .use(cacheMiddleware(testCache(), { ttl: '1m' }))
    .use((_request, response) => response.send('page'))
  const send = await serve(app)
  await send('/', { 'x-id': '1' })
  expect(await send('/', { 'x-id': '2' })).toMatchObject({ isHit: true, headers: { 'x-request-id': '2' } })
})

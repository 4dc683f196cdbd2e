import { once } from 'node:events'
import { connect } from 'node:http2'
import { text } from 'node:stream/consumers'
import { cacheMiddleware } from '@freshet/http/express'
import { cacheHook } from '@freshet/http/fastify'
import compression from 'compression'
import express from 'express'
import express4 from 'express-4'
import session from 'express-session'
import Fastify from 'fastify'
import { expect, it, onTestFinished, vi } from 'vitest'
import { testCache, testClock } from '../../../test-support/caches.mjs'
import { eventually, gate } from '../../../test-support/gates.mjs'
import { serve } from './servers.mjs'

const TTL = { ttl: '1m' }
const REVALIDATING = { ttl: '1m', staleWhileRevalidate: '1h' }
const showCode = (error, _request, response, _next) =>
  response.headersSent || response.status(500).send(`${error.code}`)

it("leaves a handler's mistakes to the framework", async () => {
  const app = express4()
    .use(cacheMiddleware(testCache(), TTL))
    .get('/status', (_request, response) => Object.assign(response, { statusCode: 'ENOENT' }).end())
    .get('/twice', (_request, response) => response.status(403).send('no').status(200).send('secret'))
  const send = await serve(app.use(showCode))
  expect((await send('/status')).status).toBe(500)
  expect(await send('/twice')).toMatchObject({ status: 403, text: 'no' })
})

it('does not store a header that the handler has added to', async () => {
  const app = express()
    .use((request, response, next) => response.set('link', `</${request.get('x-name')}>`) && next())
    .use(cacheMiddleware(testCache(), TTL), (_request, response) => response.append('link', '</next>').send('page'))
  const send = await serve(app)
  await send('/', { 'x-name': 'ann' })
  expect((await send('/', { 'x-name': 'bo' })).headers.link).toBe('</bo>, </next>')
})

/** An Express app whose one response is stale, and whose second run of the handler is `again`. */
async function staleSite(before, again) {
  const clock = testClock()
  const revalidated = gate()
  const handler = vi.fn((_request, response) => response.send('new'))
  handler.mockImplementationOnce((_request, response) => response.send('old'))
  handler.mockImplementationOnce((request, response) => again(request, response.once('close', revalidated.open)))
  const app = express().set('env', 'test').use(before)
  const send = await serve(app.get('/', cacheMiddleware(testCache({ clock }), REVALIDATING), handler))
  await send()
  clock.advance(61_000)
  return { app, send, revalidated: revalidated.promise }
}

it('does not store a revalidated response that got a session cookie', async () => {
  const sessions = session({ secret: 'test', resave: false, saveUninitialized: false })
  const { send, revalidated } = await staleSite(sessions, (request, response) => {
    request.session.token = 'token'
    response.send('token')
  })
  expect((await send()).text).toBe('old')
  await revalidated
  expect((await send()).text).not.toBe('token')
})

it("does not break the client's next request when revalidating fails", async () => {
  const paying = gate()
  const { app, send, revalidated } = await staleSite(compression(), async (_request, response) => {
    await paying.promise
    response.write('half')
    throw new Error('broken')
  })
  app.post('/pay', async (_request, response) => {
    paying.open()
    await revalidated
    response.send('paid')
  })
  await send()
  expect((await send('/pay', {}, 'POST')).text).toBe('paid')
})

it('revalidates with the address and headers of the client', async () => {
  const { send } = await staleSite(compression(), (request, response) =>
    response.send(request.ip + request.get('x-own')),
  )
  await send('/', { 'x-own': 'own' })
  await eventually(async () => expect((await send()).text).toBe('127.0.0.1own'))
})

it.each(['inject', 'HTTP/2'])('works in Fastify by %s, where it revalidates in the foreground', async (way) => {
  const clock = testClock()
  let runs = 0
  const app = Fastify(way === 'inject' ? {} : { http2: true })
  app.get('/', { preHandler: cacheHook(testCache({ clock }), REVALIDATING) }, async () => `run ${++runs}`)
  onTestFinished(() => app.close())
  let get = async () => (await app.inject('/')).body
  if (way !== 'inject') {
    const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
    onTestFinished(() => client.destroy())
    await once(client, 'connect')
    get = () => text(client.request({ ':path': '/' }))
  }
  expect([await get(), await get()]).toEqual(['run 1', 'run 1'])
  clock.advance(61_000)
  expect([await get(), await get()]).toEqual(['run 2', 'run 2'])
})

import { once } from 'node:events'
import fastifyRateLimit from '@fastify/rate-limit'
import { cacheMiddleware } from '@freshet/http/express'
import { cachePlugin } from '@freshet/http/fastify'
import { cacheMiddleware as honoMiddleware } from '@freshet/http/hono'
import express5 from 'express'
import express4 from 'express-4'
import { rateLimit } from 'express-rate-limit'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, it, vi } from 'vitest'
import { sharedMemory, testCache, testClock } from '../../../test-support/caches.mjs'
import { eventually, gate, times } from '../../../test-support/gates.mjs'
import { listenerOf, serve } from './servers.mjs'
import { control, headerOf, names, site } from './sites.mjs'

// A request that waited for a held one would outlast the test.
const PATIENT = { maxWait: '1h', leaseTtl: '1h' }
const REFRESHING = { ttl: '1m', staleWhileRevalidate: '1h' }

describe.each(names)('on %s', (framework) => {
  it.each([
    ['a user for another', { cookie: 'ann' }, { cookie: 'bo' }],
    ['a guest for a user', { cookie: 'ann' }, {}],
    ['a user for a guest', {}, { cookie: 'bo' }],
    ['a known user for another', { authorization: 'ann' }, { authorization: 'bo' }],
  ])('never keeps %s waiting, in any process', async (_who, first, second) => {
    const held = gate()
    const respond = async ({ headers }) => ({ ...(headers['x-hold'] && (await held.promise)), ...control('private') })
    const options = { ttl: '1m', user: (request) => headerOf(request, 'authorization') }
    const stores = [sharedMemory()]
    const [one, other] = await Promise.all(times(2, () => site(framework, respond, options, { stores, ...PATIENT })))
    const poll = one.send('/', { ...first, host: 'shop.test', 'x-hold': '1' })
    await eventually(() => expect(one.handler).toHaveBeenCalled())
    for (const { send } of [one, other]) expect((await send('/', { ...second, host: 'shop.test' })).status).toBe(200)
    held.open()
    await poll
  })

  /** Has 10 requests wait for one whose handler is held. */
  async function herd(answer, headersOf) {
    const held = gate()
    const made = await site(framework, async (_request, run) => (run === 1 ? held.promise : answer), undefined, PATIENT)
    const loads = vi.spyOn(made.cache, 'getOrSet')
    const first = made.send.start().on('error', () => {})
    await eventually(() => expect(made.handler).toHaveBeenCalled())
    const others = Promise.all(times(10, (index) => made.send('/', headersOf(index))))
    await eventually(() => expect(loads).toHaveBeenCalledTimes(11))
    return { ...made, first, others, open: () => held.open(answer) }
  }

  it('keeps a herd together when its first client leaves', async () => {
    const { first, others, handler, open } = await herd({}, () => ({}))
    first.destroy()
    expect((await others).map((response) => response.text)).toEqual(Array(10).fill('run 2'))
    expect(handler).toHaveBeenCalledTimes(2)
    open()
  })

  it('runs the handler once for each variant of a herd', async () => {
    const { others, handler, open } = await herd({ headers: { vary: 'x-plan' } }, (index) => ({ 'x-plan': index % 2 }))
    open()
    expect(new Set((await others).map((response, index) => `${index % 2} ${response.text}`)).size).toBe(2)
    expect(handler).toHaveBeenCalledTimes(3)
  })

  it('makes no guest wait for a page that it has seen to be for nobody else', async () => {
    const held = gate()
    const respond = async (_request, run) => ({ ...(run === 2 && (await held.promise)), ...control('no-store') })
    const { send, text, handler } = await site(framework, respond, undefined, PATIENT)
    await send()
    const poll = send()
    await eventually(() => expect(handler).toHaveBeenCalledTimes(2))
    expect(await text()).toBe('run 3')
    held.open()
    await poll
  })

  it('coalesces users on a page that it knows to be public', async () => {
    const held = gate()
    const respond = async (_request, run) => ({
      ...(run > 1 && (await held.promise)),
      ...control('public, max-age=60'),
    })
    const { send, text, cache } = await site(framework, respond)
    await send('/', { cookie: 'ann' })
    await cache.clear()
    const loads = vi.spyOn(cache, 'getOrSet')
    const bodies = Promise.all(times(5, (index) => text('/', { cookie: `user${index}` })))
    await eventually(() => expect(loads).toHaveBeenCalledTimes(5))
    held.open()
    expect(await bodies).toEqual(Array(5).fill('run 2'))
  })
})

const onExpress = (express) => (cache, page) =>
  express().use(rateLimit({ limit: 3 }), cacheMiddleware(cache, REFRESHING), (_request, response) =>
    response.send(page()),
  )

it.each(
  Object.entries({
    'Express 4': onExpress(express4),
    'Express 5': onExpress(express5),
    async Fastify(cache, page) {
      const app = await Fastify()
        .register(fastifyRateLimit, { max: 3 })
        .register(cachePlugin, { cache, ...REFRESHING })
      await app.get('/', async () => page()).ready()
      return app.routing
    },
  }),
)('refreshes in the background on %s without spending the rate limit', async (_name, make) => {
  const clock = testClock()
  const cache = testCache({ clock })
  const loads = vi.spyOn(cache, 'getOrSet')
  let runs = 0
  const send = await serve(await make(cache, () => `run ${++runs}`))
  await send()
  clock.advance(61_000)
  expect((await send()).text).toBe('run 1')
  await eventually(() => expect(loads.mock.settledResults[1]?.type).toBe('fulfilled'))
  expect(await send()).toMatchObject({ status: 200, text: 'run 2', isHit: true })
  expect((await send()).status).toBe(429)
})

it('keeps what middleware lent a request until its refresh is done, and shows a logger what the client got', async () => {
  const clock = testClock()
  const [logged, lent] = [[], []]
  const app = express5().use((request, response, next) => {
    request.connectionIsOpen = true
    response.on('finish', () => {
      request.connectionIsOpen = false
      logged.push(response.statusCode)
    })
    next()
  })
  app.use(cacheMiddleware(testCache({ clock }), REFRESHING), (request, response) =>
    response.status(lent.push(request.connectionIsOpen) > 1 ? 500 : 200).send('page'),
  )
  const send = await serve(app)
  await send()
  clock.advance(61_000)
  await once(send.start(), 'response')
  await eventually(() => expect(logged).toEqual([200, 200]))
  expect(lent).toEqual([true, true])
})

/** An Express app whose one response is stale. `page` gets the number of its run. */
async function staleExpress(before, page) {
  const clock = testClock()
  const cache = testCache({ clock })
  const loads = vi.spyOn(cache, 'getOrSet')
  let runs = 0
  const app = express5().use(before, cacheMiddleware(cache, REFRESHING))
  const send = await serve(app.use((request, response) => page(request, response, ++runs)))
  await send()
  clock.advance(61_000)
  return { send, refreshed: () => eventually(() => expect(loads.mock.settledResults[1]?.type).toBe('fulfilled')) }
}
const nothing = (_request, _response, next) => next()

it('refreshes in the foreground on Hono, with what middleware has lent, while others get the stale response', async () => {
  const [clock, held] = [testClock(), gate()]
  let [runs, lent] = [0, 0]
  const app = new Hono().use(async (_context, next) => {
    lent++
    await next()
    lent--
  })
  app.get('/', honoMiddleware(testCache({ clock }), REFRESHING), async (context) => {
    if (++runs > 1) await held.promise
    return context.text(`run ${runs} with ${lent}`)
  })
  const send = await serve(listenerOf(app.fetch))
  await send()
  clock.advance(61_000)
  const refreshing = send()
  await eventually(() => expect(runs).toBe(2))
  expect((await send()).text).toBe('run 1 with 1')
  held.open()
  expect([(await refreshing).text, (await send()).text]).toEqual(['run 2 with 1', 'run 2 with 1'])
})

it('refreshes in the foreground where earlier middleware adds a Vary as the head goes out', async () => {
  const varying = (_request, response, next) => {
    const { writeHead } = response
    response.writeHead = (...args) => writeHead.apply(response.vary('x-tenant'), args)
    next()
  }
  const { send } = await staleExpress(varying, (request, response, run) =>
    response.send(`${request.get('x-tenant')} ${run}`),
  )
  expect([(await send()).text, (await send('/', { 'x-tenant': 'acme' })).text]).toEqual(['undefined 2', 'acme 3'])
})

it('gives a refresh a request that is still alive, and can be read to its end', async () => {
  const { send, refreshed } = await staleExpress(nothing, (request, response, run) => {
    const state = `${request.destroyed} ${request.socket.address().address}`
    request.resume().on('end', () => response.send(`${run} ${state}`))
  })
  await send()
  await refreshed()
  expect((await send()).text).toBe('2 false 127.0.0.1')
})

it('lets a refresh that was given up answer to nobody', async () => {
  const late = gate()
  const { send } = await staleExpress(nothing, (_request, response, run) =>
    run === 1 ? response.send('old') : late.open(response),
  )
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  await send()
  const response = await late.promise
  const closed = once(response, 'close')
  vi.advanceTimersByTime(30_000)
  await closed
  await new Promise(setImmediate)
  expect(() => response.json('late')).not.toThrow()
})

it('goes on refreshing after a client has left before it reached the cache', async () => {
  const passed = gate()
  const slow = (request, response, next) => {
    if (!request.get('x-leave')) return next()
    response.once('close', () => passed.open(next()))
    request.socket.destroy()
  }
  const { send } = await staleExpress(slow, (_request, response, run) => response.send(run > 1 ? 'new' : 'old'))
  send.start('/', { 'x-leave': '1' }).on('error', () => {})
  await passed.promise
  await eventually(async () => expect(await send()).toMatchObject({ text: 'new', isHit: true }))
})

it('leaves a waiting request alone that earlier middleware has answered meanwhile', async () => {
  const [held, cache, responses, errors] = [gate(), testCache(), [], []]
  const loads = vi.spyOn(cache, 'getOrSet')
  const app = express5().use((_request, response, next) => responses.push(response) && next())
  app.use(cacheMiddleware(cache, { ttl: '1m' }), async (_request, response) => response.send(await held.promise))
  const send = await serve(app.use((error, _request, _response, _next) => errors.push(error)))
  const answers = Promise.all([send(), send()])
  await eventually(() => expect(loads).toHaveBeenCalledTimes(2))
  responses[1].sendStatus(503)
  held.open('page')
  expect([(await answers).map(({ status }) => status).sort(), errors]).toEqual([[200, 503], []])
})

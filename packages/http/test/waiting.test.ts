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
    expect((await others).map(({ text }) => text)).toEqual(Array(10).fill('run 2'))
    expect(handler).toHaveBeenCalledTimes(2)
    open()
  })

  it('runs the handler once for each variant of a herd', async () => {
    const { others, handler, open } = await herd({ headers: { vary: 'x-plan' } }, (index) => ({ 'x-plan': index % 2 }))
    open()
    expect(new Set((await others).map(({ text }, index) => `${index % 2} ${text}`)).size).toBe(2)
    expect(handler).toHaveBeenCalledTimes(3)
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
    Hono(cache, page) {
      let count = 0
      const app = new Hono().use((context, next) => (++count > 3 ? context.text('no', 429) : next()))
      return listenerOf(app.get('/', honoMiddleware(cache, REFRESHING), (context) => context.text(page())).fetch)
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

import { cacheHandler } from '@freshet/http'
import { cacheMiddleware } from '@freshet/http/express'
import { cacheHook, cachePlugin } from '@freshet/http/fastify'
import { cacheMiddleware as honoMiddleware } from '@freshet/http/hono'
import express5 from 'express'
import express4 from 'express-4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { Hono as Hono4 } from 'hono-4'
import { describe, expect, it } from 'vitest'
import { testCache } from '../../../test-support/caches.mjs'
import { listenerOf, serve } from './servers.mjs'

const TTL = { ttl: '1m' }
// A request that waited for its own lease would outlast the test.
const patientCache = () => testCache({ maxWait: '1h' })
/** The cache cannot know this header for a credential. */
const PASS = { 'x-pass': 'yes' }

describe.each(Object.entries({ 'Express 4': express4, 'Express 5': express5 }))('on %s', (_name, express) => {
  const page = (request, response) => response.send(request.originalUrl)
  const onwards = (_request, _response, next) => next()
  const guard = (request, response, next) => (request.get('x-pass') ? next() : response.sendStatus(401))

  it.each([
    ['a later router', (cached) => [express.Router().use(cached), express.Router().use(guard).get('/orders', page)]],
    ['later middleware', (cached) => [express.Router().use(cached, express.Router()), guard, page]],
    ['middleware after a route', (cached) => express.Router().get('/:any', cached, onwards).use(guard, page)],
    [
      'a route after one that wraps the cache',
      (cached) =>
        express
          .Router()
          .get('/:any', (...args) => cached(...args), onwards)
          .get('/orders', guard, page),
    ],
    ['a later app', (cached) => [express().use(cached), express().use(guard, page)]],
    [
      'a later route',
      (cached) =>
        express
          .Router()
          .get('/:any', cached, (_request, _response, next) => next())
          .get('/orders', guard, page),
    ],
  ])('does not store what %s answers', async (_what, make) => {
    const send = await serve(express().use('/api', make(cacheMiddleware(patientCache(), TTL))))
    expect((await send('/api/orders', PASS)).headers['cache-status']).toMatch(/detail=other-router$/)
    expect((await send('/api/orders')).status).toBe(401)
  })

  it('stores the answer of a route whose middleware replaces its parameters', async () => {
    const validate = (request, _response, next) => {
      request.params = { id: Number(request.params.id) }
      next()
    }
    const send = await serve(express().get('/:id', cacheMiddleware(testCache(), TTL), validate, page))
    expect([(await send('/7')).isHit, (await send('/7')).isHit]).toEqual([false, true])
  })

  it('stores what the routers and apps within its own answer', async () => {
    const inner = [express.Router(), express().get('/app', page), express.Router().get('/router', page)]
    const own = express.Router().use(cacheMiddleware(testCache(), TTL), ...inner)
    const send = await serve(express().use('/api', own.get('/own', page)))
    for (const path of ['/api/app', '/api/router', '/api/own'])
      expect([(await send(path)).isHit, (await send(path)).isHit], path).toEqual([false, true])
  })

  it.each(['one middleware', 'one each'])('caches two routers with %s, each behind its own guard', async (way) => {
    const cache = patientCache()
    const first = cacheMiddleware(cache, TTL)
    const second = way === 'one each' ? cacheMiddleware(cache, { ttl: '1h' }) : first
    const routers = [express.Router().use(first).get('/news', page), express.Router().use(guard, second, page)]
    const send = await serve(express().use('/api', routers))
    expect((await send('/api/orders', PASS)).headers['cache-status']).toBe(
      'freshet; fwd=uri-miss; fwd-status=200; stored',
    )
    expect(await send('/api/orders', PASS)).toMatchObject({ text: '/api/orders', isHit: true })
    expect((await send('/api/orders')).status).toBe(401)
    await send('/api/orders', PASS, 'POST')
    expect((await send('/api/orders', PASS)).isHit).toBe(false)
  })

  it('does not store an error under the lifetime that was meant for the page', async () => {
    const app = express().set('env', 'test').use(cacheMiddleware(testCache(), TTL))
    app.get('/', (_request, response) => {
      response.set('cache-control', 'max-age=3600')
      throw new Error('down')
    })
    const send = await serve(app.use((_error, _request, response, _next) => response.sendStatus(500)))
    expect((await send()).headers['cache-status']).toMatch(/detail=status$/)
  })
})

describe.each(Object.entries({ 'Hono 4': Hono4, 'Hono 5': Hono }))('on %s', (_name, App) => {
  const guard = (context, next) => (context.req.header('x-pass') ? next() : context.text('no', 401))
  const page = (context) => context.text('page')

  it.each([
    [
      'route',
      (cached) => new App().get('/api/:any', cached, (_context, next) => next()).get('/api/orders', guard, page),
    ],
    ['app', (cached) => new App().route('/api', new App().use(cached)).get('/api/orders', guard, page)],
  ])('does not store what a later %s answers', async (_what, make) => {
    const app = make(honoMiddleware(testCache(), TTL))
    expect((await app.request('/api/orders', { headers: PASS })).headers.get('cache-status')).toMatch(/other-router$/)
    expect((await app.request('/api/orders')).status).toBe(401)
  })

  it('leaves a handler that gives no response to Hono', async () => {
    const app = new App().onError((_error, context) => context.text('failed', 500))
    app.get('/', honoMiddleware(testCache(), TTL), async (_context, _next) => {})
    expect([(await app.request('/')).status, (await app.request('/')).status]).toEqual([500, 500])
  })
})

const tenantOf = (request) => (request.req?.raw ?? request).headers.get?.('x-tenant') ?? request.headers['x-tenant']
const OUTER = { ...TTL, segment: tenantOf, tags: ['site'] }

it.each(
  Object.entries({
    Express: (cache) =>
      express5()
        .use(cacheMiddleware(cache, OUTER))
        .get('/', cacheMiddleware(cache, { ttl: '1h' }), (request, response) => response.send(tenantOf(request))),
    async Fastify(cache) {
      const app = Fastify().addHook('preHandler', cacheHook(cache, OUTER))
      await app.get('/', { preHandler: cacheHook(cache, { ttl: '1h' }) }, async (request) => tenantOf(request)).ready()
      return app.routing
    },
    Hono(cache) {
      const app = new Hono().use(honoMiddleware(cache, OUTER))
      return listenerOf(app.get('/', honoMiddleware(cache, { ttl: '1h' }), (c) => c.text(tenantOf(c))).fetch)
    },
    cacheHandler(cache) {
      const inner = cacheHandler(cache, (request) => new Response(tenantOf(request)), { ttl: '1h' })
      return listenerOf(cacheHandler(cache, inner, OUTER))
    },
  }),
)('lets the inner of two caches decide on %s, within the segments and tags of the outer', async (_name, make) => {
  const cache = patientCache()
  const send = await serve(await make(cache))
  const ask = (tenant) => send('/', { 'x-tenant': tenant })
  await ask('a')
  expect(await ask('b')).toMatchObject({ text: 'b', isHit: false })
  const hit = await ask('a')
  expect([hit.text, hit.headers['cache-status']]).toEqual(['a', expect.stringMatching(/^freshet; hit; ttl=3\d{3}$/)])
  await cache.invalidateTags(['site'])
  expect((await ask('a')).isHit).toBe(false)
  expect(cache.stats().bypassed).toBe(0)
})

it('takes one Request that is given twice at once for no nesting', async () => {
  let runs = 0
  const cached = cacheHandler(testCache(), async () => new Response(`run ${++runs}`), TTL)
  const request = new Request('http://shop.test/')
  const responses = await Promise.all([cached(request), cached(request)])
  expect(await Promise.all(responses.map((response) => response.text()))).toEqual(['run 1', 'run 1'])
})

describe('the Fastify plugin', () => {
  const guard = async (request, reply) => (request.headers['x-pass'] ? undefined : reply.code(401).send())
  const statusOf = async (app, url) => (await app.inject({ url, headers: PASS })).headers['cache-status']

  it('stands behind every access check, wherever that was added', async () => {
    const app = Fastify().register(cachePlugin, { cache: testCache(), ...TTL })
    app.get('/route', { preHandler: guard }, async () => 'secret')
    app.register(async (scope) => scope.addHook('preHandler', guard).get('/scope', async () => 'secret'))
    for (const url of ['/route', '/scope']) {
      expect([await statusOf(app, url), await statusOf(app, url)]).toEqual([
        expect.stringMatching(/stored$/),
        expect.stringMatching(/hit/),
      ])
      expect((await app.inject(url)).statusCode).toBe(401)
    }
  })

  it('lets a route change the options, or opt out', async () => {
    const cache = testCache()
    const app = await Fastify().register(cachePlugin, { cache, ...TTL })
    app.get('/long', { config: { responseCache: { ttl: '1h' } } }, async () => 'page')
    app.get('/hook', { preHandler: cacheHook(cache, { ttl: '1h' }) }, async () => 'page')
    app.get('/never', { config: { responseCache: false } }, async () => 'page')
    for (const url of ['/long', '/hook', '/never']) await statusOf(app, url)
    expect(await statusOf(app, '/long')).toMatch(/ttl=3\d{3}$/)
    expect(await statusOf(app, '/hook')).toMatch(/ttl=3\d{3}$/)
    expect(await statusOf(app, '/never')).toBeUndefined()
  })

  it('refuses bad options before the server starts', async () => {
    const refusal = { code: 'INVALID_OPTION' }
    await expect(Fastify().register(cachePlugin, TTL).ready()).rejects.toMatchObject(refusal)
    const app = await Fastify().register(cachePlugin, { cache: testCache() })
    for (const responseCache of [{ tll: 1 }, true])
      expect(() => app.get('/', { config: { responseCache } }, () => '')).toThrow(expect.objectContaining(refusal))
  })
})

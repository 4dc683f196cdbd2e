import type { Cache } from '@freshet/core'
import { cacheMiddleware } from '@freshet/http/express'
import express, { type RequestHandler, type Router } from 'express'
import type { Catalog } from './catalog.ts'
import type { ViewCounter } from './view-counter.ts'
import type { ViewTotals } from './view-totals.ts'

const fitsInteger = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < 2 ** 31

export function productRoutes(cache: Cache, catalog: Catalog, counter: ViewCounter, totals: ViewTotals): Router {
  const router = express.Router()

  // A page gets the tags of the reads that made it. No query string or reload gets a client past the cache.
  const cached = cacheMiddleware(cache, { ttl: '5m', query: [], ignoreRequestDirectives: true })

  // This comes before the cache, as a hit skips all that is behind it.
  const countView: RequestHandler = (request, response, next) => {
    const id = Number(request.params.id)
    response.on('finish', () => {
      if (request.method === 'GET' && [200, 304].includes(response.statusCode)) counter.count(id)
    })
    next()
  }

  router.param('id', (_request, response, next, id) => {
    if (/^[1-9]\d{0,8}$/.test(id)) next()
    else response.sendStatus(404)
  })

  router.get('/products', cached, async (_request, response) => {
    response.json(await catalog.list())
  })

  router.get('/products/:id', countView, cached, async (request, response) => {
    const details = await catalog.details(Number(request.params.id))
    if (details) response.json(details)
    else response.sendStatus(404)
  })

  router.get('/products/:id/views', async (request, response) => {
    response.json({ views: await totals.sumFor(Number(request.params.id)) })
  })

  router.patch('/products/:id', express.json(), async (request, response) => {
    const priceCents: unknown = request.body?.priceCents
    if (!fitsInteger(priceCents)) response.status(400).json({ error: 'priceCents must be a whole number, 0 or more' })
    else response.sendStatus((await catalog.setPrice(Number(request.params.id), priceCents)) ? 204 : 404)
  })

  return router
}

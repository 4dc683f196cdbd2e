import type { Cache } from '@freshet/core'
import { prometheusMetrics } from '@freshet/telemetry/prometheus'
import express, { type Router } from 'express'
import { Registry } from 'prom-client'

export function monitoringRoutes(cache: Cache): Router {
  const router = express.Router()
  const registry = new Registry()
  prometheusMetrics(cache, { registry })

  // A degraded cache still answers. A probe that failed with Redis would take all processes out at once.
  router.get('/ready', async (_request, response) => {
    const health = await cache.health()
    response.status(health.status === 'closed' ? 503 : 200).json(health)
  })

  router.get('/metrics', async (_request, response) => {
    response.type(registry.contentType).send(await registry.metrics())
  })

  return router
}

import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { cachedPool } from '@freshet/postgres'
import { redisBus, redisQueue, redisStore } from '@freshet/redis'
import express from 'express'
import pg from 'pg'
import { openCatalog } from './catalog.ts'
import { setting } from './config.ts'
import { monitoringRoutes } from './monitoring-routes.ts'
import { productRoutes } from './product-routes.ts'
import { serve } from './server.ts'
import { startViewCounter } from './view-counter.ts'
import { openViewTotals } from './view-totals.ts'

const PRODUCTS_TO_WARM = 20

const redisUrl = setting('REDIS_URL')
const cache = createCache({
  stores: [memoryStore({ maxEntries: 10_000 }), redisStore(redisUrl)],
  bus: redisBus(redisUrl),
  namespace: 'shop',
  ttl: '5m',
  storeTimeout: setting('STORE_TIMEOUT', '250ms'),
})
cache.on('error', (error) => console.error(`${error.code}: ${error.message}`))

// The timeout is below write-behind's `claimTtl`, so that no save outlives its claim.
const pool = new pg.Pool({ connectionString: setting('DATABASE_URL'), statement_timeout: 4000 })
pool.on('error', (error) => console.error(`Lost an idle connection to Postgres: ${error.message}`))
const db = cachedPool(pool, { cache, listen: true })

const catalog = openCatalog(cache, db)
const totals = openViewTotals(db)
const counter = startViewCounter(cache, redisQueue(redisUrl), totals)

const popular = await totals.mostViewed(PRODUCTS_TO_WARM)
const warmed = await catalog.details.warm(popular.map((id) => [id]))
console.log(`Warmed ${warmed.loaded + warmed.cached} of ${popular.length} products`)

const app = express().use(monitoringRoutes(cache), productRoutes(cache, catalog, counter, totals))
const server = await serve(app, setting('HOST', '127.0.0.1'), Number(setting('PORT', '3000')))
const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))
console.log(`Listening on ${server.url}`)
await signalled

// Each step needs those after it: requests count views, views go to the cache's queue, and that is saved to Postgres.
await server.close()
await counter.stop().catch((error) => console.error(`Views were lost: ${error.message}`))
const { unconfirmed, unsaved } = await cache.close()
await db.end()
console.log(`Stopped, with ${unconfirmed} invalidations unconfirmed and ${unsaved} writes unsaved`)
process.exitCode = unconfirmed + unsaved === 0 ? 0 : 1

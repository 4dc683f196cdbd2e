// One Express app for the `http` suite, in a process of its own.
import { createCache } from '@freshet/core'
import { cacheMiddleware } from '@freshet/http/express'
import { memoryStore } from '@freshet/memory'
import apicache from 'apicache'
import express from 'express'

const middleware = {
  freshet: () => cacheMiddleware(createCache({ stores: [memoryStore()] }), { ttl: '1h' }),
  apicache: () => apicache.middleware('1 hour'),
}
const products = Array.from({ length: 20 }, (_, id) => ({ id, name: `Product ${id}`, price: id * 1.5, stocked: true }))
let runs = 0

const server = express()
  .get('/runs', (_request, response) => response.json(runs))
  .get('/products', middleware[process.argv[2]](), (_request, response) => {
    runs++
    response.json(products)
  })
  .listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())

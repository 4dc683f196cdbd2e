import { createCache } from '@freshet/core'
import { cacheHandler, cacheHeaders } from '@freshet/http'
import { cacheHook } from '@freshet/http/fastify'
import Fastify, { type FastifyRequest } from 'fastify'
import { Hono } from 'hono'

const cache = createCache({ stores: [] })

Fastify().get('/', { preHandler: cacheHook(cache, { ttl: '1m' }) }, () => 'page')
Fastify({ http2: true }).addHook('preHandler', cacheHook(cache, { user: (request) => request.id }))
cacheHook(cache, { tags: ({ params }: FastifyRequest<{ Params: { id: string } }>) => [params.id] })
cacheHandler(cache, new Hono().fetch, { segment: (request) => request.headers.get('x-plan') })

// @ts-expect-error An object is no user.
cacheHook(cache, { user: (request) => request.headers })
// @ts-expect-error There is no such visibility.
cacheHeaders({ visibility: 'all' })

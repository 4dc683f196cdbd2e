import type { Scope } from '@freshet/core'
import { badOption } from '@freshet/core/adapter'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { Engine } from './engine/engine.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { FastifyExchange } from './fastify/fastify-exchange.ts'
import { CONSTRAINTS, contextOf, type PreHandler } from './fastify/route.ts'
import { respond } from './node/respond.ts'

export type { HttpCacheOptions }

/** Only what the hook uses, so that it fits every route and kind of server. */
type Hook = (
  request: { readonly raw: object },
  reply: { readonly raw: object } & Pick<FastifyReply, 'getHeaders'>,
  done: (error?: Error) => void,
) => void

/** The options of `cachePlugin`. A route changes them with `config: { responseCache: { … } }`, or opts out with `false`. */
export interface CachePluginOptions extends HttpCacheOptions<FastifyRequest> {
  cache: Scope
}

/** The requests that have met a `cacheHook`, whose options then hold in place of the plugin's. */
const hooked = new WeakSet<object>()

const preHandlerOf =
  <Request>(engine: Engine<Request>): PreHandler =>
  (request, reply, done) =>
    respond(engine, new FastifyExchange(request, reply, done), request as Request, done)

/** A `preHandler` hook for Fastify. A hit skips the `preHandler` hooks after it, so prefer `cachePlugin`. */
export function cacheHook<Request = FastifyRequest>(cache: Scope, options: HttpCacheOptions<Request> = {}): Hook {
  const preHandler = preHandlerOf(new Engine(cache, options))
  return (request, reply, done) => {
    hooked.add(request)
    preHandler(request as FastifyRequest, reply as FastifyReply, done as Parameters<PreHandler>[2])
  }
}

async function plugin(fastify: FastifyInstance, given: CachePluginOptions): Promise<void> {
  // Fastify hands on its own options for `register` too.
  const { cache, prefix, logLevel, logSerializers, ...options } = given as CachePluginOptions & Record<string, unknown>
  const common = new Engine(cache, options)
  const routes = new WeakSet<object>()

  function engineFor(own: unknown): Engine<FastifyRequest> | undefined {
    if (own === undefined) return common
    if (own === false) return undefined
    if (typeof own !== 'object' || own === null) throw badOption('responseCache', own, 'an object of options, or false')
    return new Engine(cache, { ...options, ...own })
  }

  fastify.addHook('onRoute', (route) => {
    // So that a bad option stops the server from starting.
    engineFor((route.config as { responseCache?: unknown } | undefined)?.responseCache)
    const constraints = JSON.stringify(route.constraints ?? {}, (_name, value) =>
      value instanceof RegExp ? String(value) : value,
    )
    Object.assign(route, { config: { ...route.config, [CONSTRAINTS]: constraints } })
  })

  fastify.addHook('onRequest', (request, _reply, done) => {
    const context = contextOf(request)
    if (!routes.has(context)) {
      const engine = engineFor(context.config.responseCache)
      const preHandler = engine && preHandlerOf(engine)
      const last: PreHandler = (request, reply, done) =>
        preHandler && !hooked.has(request) ? preHandler(request, reply, done) : done()
      context.preHandler = [...(context.preHandler ?? []), last]
      routes.add(context)
    }
    done()
  })
}

/**
 * Caches the routes of the scope that registers it: `fastify.register(cachePlugin, { cache, ttl: '1m' })`. It stands
 * right before each handler, so access checks and `onSend` hooks run on a hit too, in whatever order they were added.
 * What `preSerialization` hooks do is stored with the response.
 */
export const cachePlugin: (fastify: FastifyInstance, options: CachePluginOptions) => Promise<void> = Object.assign(
  plugin,
  {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: '@freshet/http',
  },
)

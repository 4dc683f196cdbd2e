import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Scope } from '@freshet/core'
import { Engine } from './engine/engine.ts'
import { nameMount } from './engine/mounts.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { ExpressExchange } from './express/express-exchange.ts'
import { routeOf } from './express/route.ts'
import { respond } from './node/respond.ts'

export type { HttpCacheOptions }

/** Middleware for Express 4 and 5, and for plain `node:http`, where `next` is your handler. */
export function cacheMiddleware<Request extends IncomingMessage = IncomingMessage>(
  cache: Scope,
  options: HttpCacheOptions<Request> = {},
): (request: Request, response: ServerResponse, next: (error?: unknown) => void) => void {
  const engine = new Engine(cache, options)
  const mount = nameMount(cache)
  const middleware = { handle: cached, ignoresDirectives: options.ignoreRequestDirectives === true }
  function cached(request: Request, response: ServerResponse, next: (error?: unknown) => void): void {
    const exchange = new ExpressExchange({ request, response, next, route: routeOf(request, mount()) }, middleware)
    respond(engine, exchange, request, next)
  }
  return cached
}

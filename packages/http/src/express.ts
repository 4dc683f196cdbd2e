import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Scope } from '@freshet/core'
import { Engine } from './engine/engine.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { respond } from './node/respond.ts'

export type { HttpCacheOptions }

/** Middleware for Express 4 and 5, and for plain `node:http`, where `next` is your handler. */
export function cacheMiddleware<Request extends IncomingMessage = IncomingMessage>(
  cache: Scope,
  options: HttpCacheOptions<Request> = {},
): (request: Request, response: ServerResponse, next: (error?: unknown) => void) => void {
  const engine = new Engine(cache, options)
  return (request, response, next) => respond(engine, request, request, response, next)
}

import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Scope } from '@freshet/core'
import { Engine } from './engine/engine.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { NodeExchange } from './node/node-exchange.ts'

/** The parts of Fastify's reply that the hook uses. */
interface Reply {
  readonly raw: ServerResponse
  getHeaders(): OutgoingHttpHeaders | Record<string, string | number | string[] | undefined>
}

/** A `preHandler` hook for Fastify, on a route or a whole instance. Put it after the hooks that check access. */
export function cacheHook<Request extends { readonly raw: IncomingMessage }>(
  cache: Scope,
  options: HttpCacheOptions<Request> = {},
): (request: Request, reply: Reply, done: (error?: Error) => void) => void {
  const engine = new Engine(cache, options)
  return (request, reply, done) => {
    // Fastify keeps what earlier hooks have set until it sends, which on a hit it never does.
    for (const [name, value] of Object.entries(reply.getHeaders()))
      if (value !== undefined) reply.raw.setHeader(name, value)
    const exchange = new NodeExchange(request.raw, reply.raw, done)
    engine.respond(exchange, request).catch((error) => (exchange.hasForwarded ? reply.raw.destroy(error) : done(error)))
  }
}

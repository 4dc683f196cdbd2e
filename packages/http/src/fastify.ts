import type { Scope } from '@freshet/core'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { Engine } from './engine/engine.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { respond } from './node/respond.ts'

/** A `preHandler` hook for Fastify, on a route or a whole instance. Put it after the hooks that check access. */
export function cacheHook<Request extends Pick<FastifyRequest, 'raw'> = FastifyRequest>(
  cache: Scope,
  options: HttpCacheOptions<Request> = {},
): (request: NoInfer<Request>, reply: Pick<FastifyReply, 'raw' | 'getHeaders'>, done: (error?: Error) => void) => void {
  const engine = new Engine(cache, options)
  return (request, reply, done) => {
    // Fastify keeps what earlier hooks have set until it sends, which on a hit it never does.
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      if (value !== undefined) reply.raw.setHeader(name, value)
    }
    respond(engine, request, request.raw, reply.raw, done)
  }
}

import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Scope } from '@freshet/core'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { Engine } from './engine/engine.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { respond } from './node/respond.ts'

export type { HttpCacheOptions }

/** Only what the hook uses, so that it fits every route and kind of server. */
type Hook = (
  request: { readonly raw: object },
  reply: { readonly raw: object } & Pick<FastifyReply, 'getHeaders'>,
  done: (error?: Error) => void,
) => void

/** A `preHandler` hook for Fastify, on a route or a whole instance. Put it after the hooks that check access. */
export function cacheHook<Request = FastifyRequest>(cache: Scope, options: HttpCacheOptions<Request> = {}): Hook {
  const engine = new Engine(cache, options)
  return (request, reply, done) => {
    const response = reply.raw as ServerResponse
    // Fastify keeps what earlier hooks have set until it sends, which on a hit it never does.
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      if (value !== undefined) response.setHeader(name, value)
    }
    respond(engine, request as Request, request.raw as IncomingMessage, response, done)
  }
}

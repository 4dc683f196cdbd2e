import type { Scope } from '@freshet/core'
import type { Context, Env, MiddlewareHandler } from 'hono'
import { Engine } from './engine/engine.ts'
import { nameMount } from './engine/mounts.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { HonoExchange } from './hono/hono-exchange.ts'

export type { HttpCacheOptions }

/** Middleware for Hono. Put it after the middleware that checks access. The options' functions get the context. */
export function cacheMiddleware<E extends Env = Env>(
  cache: Scope,
  options: HttpCacheOptions<Context<E>> = {},
): MiddlewareHandler<E> {
  const engine = new Engine(cache, options)
  const mount = nameMount(cache)
  return async (context, next) => {
    const response = await new Promise<Response>((deliver, fail) => {
      engine.respond(new HonoExchange(context, next, deliver, mount()), context).catch(fail)
    })
    // This stands for a handler that gave no response, which is for Hono to deal with.
    if (response.type === 'error' && !context.finalized) return
    // Assigned to a context that has a response, Hono would mix the headers of the two.
    context.res = undefined
    context.res = response
  }
}

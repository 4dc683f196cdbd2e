import type { Scope } from '@freshet/core'
import { checkFunction } from '@freshet/core/adapter'
import { Engine } from './engine/engine.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { HandlerExchange } from './fetch/handler-exchange.ts'

/** Caches a Fetch handler: a Next route handler, that of Bun or a Worker, or `fetch` itself. A hit skips all of it. */
export function cacheHandler<Input extends Request, Rest extends unknown[]>(
  cache: Scope,
  handler: (request: Input, ...rest: Rest) => Response | Promise<Response>,
  options: HttpCacheOptions<Input> = {},
): (request: Input, ...rest: Rest) => Promise<Response> {
  const engine = new Engine(cache, options)
  checkFunction('handler', handler)
  return (request, ...rest) =>
    new Promise((deliver, fail) => {
      const call = { handle: (forwarded: Request) => handler(forwarded as Input, ...rest), rest }
      engine.respond(new HandlerExchange(request, engine, deliver, call), request).catch(fail)
    })
}

import type { Scope } from '@freshet/core'
import { checkFunction } from '@freshet/core/adapter'
import { Engine } from './engine/engine.ts'
import type { Conditions, Exchange, Head } from './engine/exchange.ts'
import type { HttpCacheOptions } from './engine/options.ts'
import { FetchLive, headersOf } from './fetch-live.ts'

interface WorkerContext {
  waitUntil?(work: Promise<unknown>): void
}

/** The handler gets the very request where it can, as a framework's own kind has more to it than a copy would. */
function withConditions(request: Request, conditions: Conditions | undefined, isDetached: boolean): Request {
  const changes = Object.entries(conditions ?? {}).filter(
    ([name, value]) => (value ?? null) !== request.headers.get(name),
  )
  if (changes.length === 0 && !isDetached) return request
  const headers = new Headers(request.headers)
  for (const [name, value] of changes) {
    if (value === undefined) headers.delete(name)
    else headers.set(name, value)
  }
  const init = { headers, signal: isDetached ? null : request.signal }
  try {
    return new ('nextUrl' in request ? (request.constructor as typeof Request) : Request)(request, init)
  } catch {
    // Hono's server for Node has a lookalike, which the real class cannot copy.
    return new Request(request.url, init)
  }
}

/** Caches a Fetch handler: a Hono app's `fetch`, a Next route handler, that of Bun or a Worker, or `fetch` itself. */
export function cacheHandler<Input extends Request, Rest extends unknown[]>(
  cache: Scope,
  handler: (request: Input, ...rest: Rest) => Response | Promise<Response>,
  options: HttpCacheOptions<Input> = {},
): (request: Input, ...rest: Rest) => Promise<Response> {
  const engine = new Engine(cache, options)
  checkFunction('handler', handler)

  return (request, ...rest) =>
    new Promise((send, fail) => {
      const { origin, pathname, search } = new URL(request.url)
      let head: Head
      let isDetached = false
      const exchange: Exchange = {
        method: request.method,
        origin,
        target: pathname + search,
        isPersonal: false,
        // `Vary` may name anything, and `get` throws for what is no header's name.
        field: (name) => (/^[\w-]+$/.test(name) ? (request.headers.get(name) ?? undefined) : undefined),
        async forward(conditions) {
          const response = await handler(withConditions(request, conditions, isDetached) as Input, ...rest)
          return new FetchLive(response, isDetached ? undefined : request.signal, send)
        },
        sendHead(given) {
          head = given
          return given.fields
        },
        sendBody(body) {
          const { status, statusText, fields } = head
          send(
            new Response((body as Uint8Array<ArrayBuffer> | undefined) ?? null, {
              status,
              statusText,
              headers: headersOf(fields),
            }),
          )
        },
        inBackground(work) {
          isDetached = true
          const working = work()
          // A Worker ends with its response, unless it is told to wait.
          for (const context of rest as Array<WorkerContext | undefined>) context?.waitUntil?.(working)
        },
      }
      engine.respond(exchange, request).catch(fail)
    })
}

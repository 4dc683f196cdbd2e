import type { Scope } from '@freshet/core'
import { checkFunction } from '@freshet/core/adapter'
import { Engine } from './engine/engine.ts'
import type { Conditions, Exchange, Head } from './engine/exchange.ts'
import { type HttpCacheOptions, secondCache } from './engine/options.ts'
import { FetchLive, headersOf } from './fetch-live.ts'

interface WorkerContext {
  waitUntil?(work: Promise<unknown>): void
}

/** The requests that a handler is working on, with the engine in front of it. */
const forwardedBy = new WeakMap<Request, unknown>()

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

  function respond(request: Input, rest: Rest, isRepeat: boolean): Promise<Response> {
    return new Promise((send, fail) => {
      if ((forwardedBy.get(request) ?? engine) !== engine) throw secondCache()
      const { origin, pathname, search } = new URL(request.url)
      let head: Head
      const exchange: Exchange = {
        method: request.method,
        origin,
        target: pathname + search,
        isPersonal: false,
        isRepeat,
        // `Vary` may name anything, and `get` throws for what is no header's name.
        field: (name) => (/^[\w-]+$/.test(name) ? (request.headers.get(name) ?? undefined) : undefined),
        async forward(conditions) {
          const forwarded = withConditions(request, conditions, isRepeat) as Input
          forwardedBy.set(forwarded, engine)
          try {
            return new FetchLive(await handler(forwarded, ...rest), isRepeat ? undefined : request.signal, send)
          } finally {
            forwardedBy.delete(forwarded)
          }
        },
        sendHead(given) {
          head = given
          return given.fields
        },
        sendBody(body) {
          const init = { status: head.status, statusText: head.statusText, headers: headersOf(head.fields) }
          send(new Response((body as Uint8Array<ArrayBuffer> | undefined) ?? null, init))
        },
        repeat() {
          const repeating = respond(request, rest, true).then((response) => response.body?.cancel())
          // A Worker ends with its response, unless it is told to wait.
          for (const context of rest as Array<WorkerContext | undefined>)
            context?.waitUntil?.(repeating.catch(() => {}))
          return repeating
        },
      }
      engine.respond(exchange, request).catch(fail)
    })
  }

  return (request, ...rest) => respond(request, rest, false)
}

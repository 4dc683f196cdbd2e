import type { Context, Next } from 'hono'
import type { Exchange, Live, Reply, Route, Staged } from '../engine/exchange.ts'
import { type Fields, fieldIn, without } from '../engine/fields.ts'
import { HeaderLog } from '../engine/header-log.ts'
import { watchSession } from '../engine/session.ts'
import { type Deliver, detached, dropResponse, FetchExchange } from '../fetch/fetch-exchange.ts'
import { fieldsOf, headersOf } from '../fetch/fetch-live.ts'
import { exitOf, onHeader } from './exit.ts'

/** Assigned to a context that has a response, Hono would mix the headers of the two. */
export function replaceResponse(context: Context, response: Response): void {
  context.res = undefined
  context.res = response
}

function routeOf({ req }: Context, mount: string, { pathname, search }: URL): Route {
  // The middleware is new in format 2, so no response of format 1 was made behind it.
  const rewritten = req.path === pathname ? undefined : req.path + search
  return { id: `${mount}.${req.routeIndex}`, rewritten, takesFormat1: false }
}

function keepAlive(context: Context, work: Promise<unknown>): void {
  try {
    context.executionCtx.waitUntil(work.catch(() => {}))
  } catch {
    // Only a Worker has an execution context, and only a Worker ends with its response.
  }
}

/** An exchange with the rest of a Hono app's middleware and its handler. */
export class HonoExchange extends FetchExchange {
  readonly route: Route
  readonly #context: Context
  readonly #next: Next
  readonly #presets: Fields
  readonly #log = new HeaderLog()
  /** Only in a refresh, which the middleware before the cache does not see. */
  readonly #isSessionChanged: (() => boolean) | undefined

  constructor(context: Context, next: Next, deliver: Deliver, mount: string, refreshed?: HonoExchange) {
    const request = refreshed ? detached(refreshed.request) : context.req.raw
    // One context may pass the same middleware twice, so each exchange is its own owner.
    super(request, {}, deliver)
    this.route = refreshed?.route ?? routeOf(context, mount, new URL(request.url))
    this.#context = context
    this.#next = next
    // To read `context.res` would change how Hono treats the handler's response.
    this.#presets = refreshed ? refreshed.#presets : fieldsOf(context.newResponse(null, 200))
    this.#isSessionChanged = refreshed && watchSession(() => context.get('session'))
  }

  get afterwards(): Exchange['afterwards'] {
    if (this.#isSessionChanged) return undefined
    return (work) => {
      const refreshing = this.#refresh(work)
      keepAlive(this.#context, refreshing)
      return refreshing
    }
  }

  preset(name: string): string | undefined {
    return fieldIn(this.#presets, name)
  }

  send({ status, statusText, fields, removed = [], body }: Reply): void {
    const headers = headersOf({ ...without(this.#presets, removed), ...fields })
    // Hono drops the body of a HEAD at its very end. Only a handler that states the length, as for a file, gives none.
    const sent = this.method === 'HEAD' && fields['content-length'] !== undefined ? undefined : body
    this.deliver(new Response((sent as Uint8Array<ArrayBuffer> | undefined) ?? null, { status, statusText, headers }))
  }

  async stage(reply: Reply): Promise<Staged> {
    if (this.#isSessionChanged) {
      return { fields: this.#isSessionChanged() ? 'set-cookie' : { ...this.#presets, ...reply.fields }, send() {} }
    }
    const exiting = exitOf(this.#context)
    this.send(reply)
    const exit = await exiting
    if (!exit) return { fields: 'not-kept', send() {} }
    return {
      fields: fieldsOf(exit.response),
      send(more) {
        try {
          for (const [name, value] of Object.entries(more)) exit.response.headers.set(name, value)
        } catch {
          // Middleware has answered with a response whose headers are fixed, such as one of `fetch`.
        }
        exit.release()
      },
    }
  }

  protected async run(request: Request): Promise<Response> {
    const context = this.#context
    const { raw } = context.req
    const stop = onHeader(context, (name, isAppended) => {
      if (isAppended) this.#log.read(name)
      this.#log.wrote(name)
    })
    context.req.raw = request
    try {
      await this.#next()
    } finally {
      stop()
      // The middleware before the cache is to see the client's own conditions.
      if (context.req.raw === request) context.req.raw = raw
    }
    return context.res
  }

  protected override describe(live: Live): Live {
    const changes = this.#log.changes(this.#presets, live.fields, live.status)
    const isPreset = (name: string) => this.preset(name) === live.fields[name]
    const hasStrayLifetime =
      this.#context.error !== undefined || ['cache-control', 'cdn-cache-control', 'expires'].every(isPreset)
    return { ...live, ...changes, hasStrayLifetime }
  }

  /** A hit has not called `next`. It can do so once the response has left, on a context that is made ready again. */
  async #refresh(work: (again: Exchange) => Promise<void>): Promise<void> {
    const context = this.#context
    const exit = await exitOf(context)
    if (!exit) return
    exit.release()
    replaceResponse(context, new Response(null, { headers: headersOf(this.#presets) }))
    context.finalized = false
    await work(new HonoExchange(context, this.#next, dropResponse, '', this))
  }
}

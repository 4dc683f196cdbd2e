import type { Exchange, Reply, Route, Staged } from '../engine/exchange.ts'
import { type Deliver, detached, FetchExchange } from './fetch-exchange.ts'
import { headersOf } from './fetch-live.ts'

interface WorkerContext {
  waitUntil?(work: Promise<unknown>): void
}

/** A handler, with the arguments that came after the request. */
interface Call {
  handle(request: Request): Response | Promise<Response>
  readonly rest: readonly unknown[]
}

/** For a response that no client waits for. */
const dropResponse: Deliver = (response) =>
  void Promise.resolve(response)
    .then(({ body }) => body?.cancel())
    .catch(() => {})

/** An exchange with a whole Fetch handler, around which there is no middleware. */
export class HandlerExchange extends FetchExchange {
  readonly route: Route
  readonly afterwards: Exchange['afterwards']
  readonly #call: Call

  constructor(request: Request, owner: object, deliver: Deliver, call: Call, refreshed?: Route) {
    super(request, owner, deliver)
    const { enclosing } = this
    this.route = refreshed ?? { id: enclosing ? `${enclosing.route.id}>` : '', takesFormat1: !enclosing }
    this.#call = call
    this.afterwards = refreshed
      ? undefined
      : (work) => {
          const working = work(new HandlerExchange(detached(this.request), owner, dropResponse, call, this.route))
          // A Worker ends with its response, unless it is told to wait.
          for (const context of call.rest as Array<WorkerContext | undefined>)
            context?.waitUntil?.(working.catch(() => {}))
          return working
        }
  }

  preset(): undefined {}

  send({ status, statusText, fields, body }: Reply): void {
    const headers = headersOf(body ? { ...fields, 'content-length': String(body.length) } : fields)
    const sent = this.method === 'HEAD' || !body?.length ? undefined : (body as Uint8Array<ArrayBuffer> | undefined)
    this.deliver(new Response(sent ?? null, { status, statusText, headers }))
  }

  async stage(reply: Reply): Promise<Staged> {
    return { fields: reply.fields, send: (more) => this.send({ ...reply, fields: { ...reply.fields, ...more } }) }
  }

  protected async run(request: Request): Promise<Response> {
    return this.#call.handle(request)
  }
}

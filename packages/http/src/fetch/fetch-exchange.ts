import {
  type Conditions,
  conditionsOf,
  declaresBody,
  type Exchange,
  givenUp,
  type Live,
  type Reply,
  type Route,
  type Staged,
} from '../engine/exchange.ts'
import { liveOf } from './fetch-live.ts'

export type Deliver = (response: Response | Promise<Response>) => void

/** The requests that a handler is working on, with the exchange in front of it. */
const forwarded = new WeakMap<Request, FetchExchange>()

/** The handler gets the very request where it can, as a framework's own kind has more to it than a copy would. */
function withConditions(request: Request, conditions: Conditions | undefined, isDetached = false): Request {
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

/** A copy of a request that its client cannot abort. */
export const detached = (request: Request): Request => withConditions(request, undefined, true)

const whenAborted = (signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve) =>
    signal.aborted ? resolve(undefined) : signal.addEventListener('abort', resolve, { once: true }),
  )

/** What the adapters for `Request` and `Response` have in common. */
export abstract class FetchExchange implements Exchange {
  readonly method: string
  readonly origin: string
  readonly target: string
  readonly enclosing: FetchExchange | undefined
  abstract readonly route: Route
  protected readonly request: Request
  protected readonly deliver: Deliver
  readonly #owner: object
  #standAside: (() => void) | undefined

  /**
   * A request can be given to one handler twice at once. That is no nesting, so it counts as such only if the `owner`
   * differs.
   */
  constructor(request: Request, owner: object, deliver: Deliver) {
    const outer = forwarded.get(request)
    const { origin, pathname, search } = new URL(request.url)
    this.method = request.method
    this.origin = origin
    this.target = pathname + search
    this.enclosing = outer && outer.#owner !== owner ? outer : undefined
    this.request = this.enclosing ? this.enclosing.#handOver(request) : request
    this.deliver = deliver
    this.#owner = owner
  }

  get hasBody(): boolean {
    return declaresBody(this)
  }

  field(name: string): string | undefined {
    // `Vary` may name anything, and `get` throws for what is no header's name.
    return /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? (this.request.headers.get(name) ?? undefined) : undefined
  }

  fieldNames(): Iterable<string> {
    return this.request.headers.keys()
  }

  forward(_maxBytes: number, conditions?: Conditions): Promise<Live> {
    const request = withConditions(this.request, conditions)
    const clientLeft = conditions ? whenAborted(this.request.signal) : new Promise(() => {})
    return new Promise((resolve, reject) => {
      const giveUp = (obstacle: 'client-left' | 'inner-cache') =>
        resolve(givenUp(obstacle, () => this.deliver(running)))
      if (this.method === 'GET' || this.method === 'HEAD') this.#standAside = () => giveUp('inner-cache')
      void clientLeft.then(() => giveUp('client-left'))
      forwarded.set(request, this)
      const running = this.run(request).finally(() => forwarded.delete(request))
      running.then((response) => resolve(this.describe(liveOf(response, clientLeft, this.deliver)))).catch(reject)
    })
  }

  abstract preset(name: string): string | undefined
  abstract send(reply: Reply): void
  abstract stage(reply: Reply): Promise<Staged>
  protected abstract run(request: Request): Promise<Response>

  /** Adds what the framework knows of the response. */
  protected describe(live: Live): Live {
    return live
  }

  /** Leaves the request to a response cache further in, and gives it the client's conditions back. */
  #handOver(request: Request): Request {
    this.#standAside?.()
    return withConditions(
      request,
      conditionsOf((name) => this.field(name)),
    )
  }
}

import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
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
import { type Fields, fieldIn, listIn } from '../engine/fields.ts'
import { HeaderLog } from '../engine/header-log.ts'
import { Capture, type Response } from './capture.ts'
import { copyOf, fieldsOf, type Headers, logHeaders, textOf } from './headers.ts'
import { canReuse, reuse } from './reuse.ts'
import { watchSession } from './session.ts'

export type NodeRequest = IncomingMessage & {
  originalUrl?: string
  session?: unknown
  /** Under HTTP/2. */
  stream?: { endAfterHeaders: boolean }
}

/** Where a response cache stands in the way of one request. */
export interface Mount {
  readonly request: NodeRequest
  readonly response: Response
  readonly route: Route
  /** Runs the handler. */
  next(): void
}

/** What the cache goes by, if middleware before it sets one of these as the head goes out. */
const JUDGED = /cache-control|^(expires|vary|etag|last-modified)$|^content-security-policy/

/** The requests that have passed a response cache, with the last one's exchange. */
const forwarded = new WeakMap<IncomingMessage, NodeExchange>()

/** What the adapters for a request and response of `node:http` have in common. */
export abstract class NodeExchange implements Exchange {
  readonly method: string
  readonly origin: string
  readonly target: string
  readonly route: Route
  readonly enclosing: NodeExchange | undefined
  protected readonly mount: Mount
  protected readonly log = new HeaderLog()
  protected presets: Headers
  protected capture: Capture | undefined
  /** Settles what `forward` gave. Only the first call counts. */
  protected announce: (live: Live) => void = () => {}
  readonly #isRefresh: boolean
  /** How many response caches the request has passed before this one. */
  readonly #depth: number
  #headers: IncomingHttpHeaders
  #hasLeftRouter = false
  #isSessionChanged: (() => boolean) | undefined

  constructor(mount: Mount, refreshed?: NodeExchange, presets: Headers = mount.response.getHeaders()) {
    const { request, route } = mount
    const earlier = refreshed ? undefined : forwarded.get(request)
    const host = request.headers.host ?? request.headers[':authority'] ?? ''
    this.method = request.method ?? 'GET'
    this.origin = `${'encrypted' in request.socket ? 'https' : 'http'}://${String(host).toLowerCase()}`
    this.target = request.originalUrl ?? request.url ?? '/'
    this.#depth = earlier ? earlier.#depth + 1 : 0
    // What a later cache stores must not be found by an earlier one, which may stand before an access check.
    const own = earlier ? { ...route, id: `${route.id}>${this.#depth}`, takesFormat1: false } : route
    this.route = refreshed?.route ?? own
    this.enclosing = earlier && (earlier.#hasLeftRouter ? earlier.enclosing : earlier)
    this.mount = mount
    this.presets = presets
    this.#isRefresh = refreshed !== undefined
    this.#headers = request.headers
    if (earlier) earlier.#standAside()
  }

  get hasForwarded(): boolean {
    return this.capture !== undefined
  }

  get hasBody(): boolean {
    return declaresBody(this) || this.mount.request.stream?.endAfterHeaders === false
  }

  get afterwards(): Exchange['afterwards'] {
    const { request, response } = this.mount
    if (this.#isRefresh || !canReuse(response)) return undefined
    return (work) => reuse(request, response, () => work(this.again()))
  }

  field(name: string): string | undefined {
    const value = this.#headers[name]
    return Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : undefined
  }

  /** With those that middleware has taken away, as some does with credentials once it has checked them. */
  fieldNames(): Iterable<string> {
    const names = Object.keys(this.#headers)
    const { rawHeaders = [] } = this.mount.request
    for (let at = 0; at < rawHeaders.length; at += 2) {
      const name = String(rawHeaders[at]).toLowerCase()
      if (this.#headers[name] === undefined) names.push(name)
    }
    return names
  }

  preset(name: string): string | undefined {
    return textOf(this.presets[name])
  }

  forward(maxBytes: number, conditions?: Conditions): Promise<Live> {
    const { request, response } = this.mount
    // The variant is that of the request as it came, whatever the handler does to it.
    this.#headers = { ...request.headers }
    this.presets = copyOf(this.presets)
    if (this.#isRefresh) this.#isSessionChanged = watchSession(() => request.session)
    forwarded.set(request, this)
    return new Promise((resolve) => {
      const capture = new Capture(response, maxBytes, () => this.announce(this.liveOf(capture)))
      const giveUp = () => {
        capture.stop('client-left')
        this.announce(givenUp('client-left', () => this.release()))
      }
      this.capture = capture
      this.announce = resolve
      // A write has no conditions. It must be followed to its end, to invalidate.
      if (conditions) {
        this.#setConditions(conditions)
        logHeaders(response, this.log)
        if (response.destroyed || response.headersSent) giveUp()
        response.once('close', giveUp)
      }
      this.runHandler()
    })
  }

  send(reply: Reply): void {
    const { response } = this.mount
    if (this.capture) {
      this.#replace(this.capture, reply)
      this.capture.pass({})
    } else if (!response.headersSent) {
      // Otherwise earlier middleware has answered while the request waited, as on a timeout.
      this.#setHead(reply)
      if (reply.form === 'stream') response.writeHead(reply.status)
      response.end(this.method === 'HEAD' ? undefined : reply.body)
    }
  }

  async stage(reply: Reply): Promise<Staged> {
    const capture = this.capture as Capture
    this.#replace(capture, reply)
    return this.staged(capture)
  }

  abort(): void {
    this.capture?.allowDestruction()
    this.mount.response.destroy()
  }

  /** An exchange for a refresh of this one's response. */
  protected abstract again(): NodeExchange

  protected abstract runHandler(): void

  /** The request has gone on to routes that the cache was not mounted for. */
  protected leaveRouter(): void {
    if (this.#hasLeftRouter) return
    this.#hasLeftRouter = true
    // A cache further in may have set conditions of its own.
    if (forwarded.get(this.mount.request) === this) this.restoreConditions()
  }

  /** Stops holding the handler's response. */
  protected release(): void {
    this.capture?.pass({})
  }

  protected staged(capture: Capture): Staged {
    const { response } = this.mount
    const before = fieldsOf(response.getHeaders())
    capture.rehearse()
    const fields = fieldsOf(response.getHeaders())
    // Compression adds its name to `Vary`, but the cache does not go by that.
    const textIn = (head: Fields, name: string) =>
      listIn(fieldIn(head, name))
        .filter((item) => !/^accept-encoding$/i.test(item))
        .join()
    const needsClient = Object.keys(fields).some(
      (name) => JUDGED.test(name) && textIn(before, name) !== textIn(fields, name),
    )
    return {
      fields: this.#isSessionChanged?.() ? 'set-cookie' : fields,
      needsClient,
      send: (more) => capture.pass(more),
    }
  }

  protected liveOf(capture: Capture): Live {
    const { request, response } = this.mount
    const status = response.statusCode
    const all = fieldsOf(response.getHeaders())
    return {
      status,
      statusText: (request.httpVersionMajor === 1 && response.statusMessage) || '',
      ...this.log.changes(fieldsOf(this.presets), all, status),
      form: capture.isInOnePiece ? undefined : 'stream',
      obstacle: this.#hasLeftRouter ? 'other-router' : all.trailer === undefined ? undefined : 'stream',
      read: (limit) => capture.read(limit),
      pass: (fields) => capture.pass(fields),
      discard() {},
    }
  }

  protected restoreConditions(): void {
    this.#setConditions(conditionsOf((name) => textOf(this.#headers[name])))
  }

  /** A response cache further in has the request now. A write is followed by both, as each may have entries. */
  #standAside(): void {
    if (this.method !== 'GET' && this.method !== 'HEAD') return
    this.restoreConditions()
    this.release()
    this.announce(givenUp('inner-cache', () => {}))
  }

  #setConditions(conditions: Conditions): void {
    const { headers } = this.mount.request
    for (const [name, value] of Object.entries(conditions)) {
      if (value === undefined) delete headers[name]
      else headers[name] = value
    }
  }

  #replace(capture: Capture, reply: Reply): void {
    const { response } = this.mount
    this.restoreConditions()
    capture.replace(
      () => {
        for (const name of response.getHeaderNames()) if (!(name in this.presets)) response.removeHeader(name)
        for (const [name, value] of Object.entries(this.presets))
          if (value !== undefined) response.setHeader(name, value)
        this.#setHead(reply)
      },
      this.method === 'HEAD' ? undefined : reply.body,
      reply.form !== 'stream',
    )
  }

  #setHead({ status, statusText, fields, removed = [], form, body }: Reply): void {
    const { request, response } = this.mount
    for (const name of removed) response.removeHeader(name)
    for (const name in fields) {
      const value = fields[name]
      if (value !== undefined) response.setHeader(name, value)
    }
    // Compression around the cache treats a body of unknown length differently.
    if (body && (form !== 'stream' || this.method === 'HEAD')) response.setHeader('content-length', body.length)
    // Each field that is added to an Express response makes all use of it slower.
    if ((statusText || this.capture) && request.httpVersionMajor === 1) response.statusMessage = statusText
    response.statusCode = status
  }
}

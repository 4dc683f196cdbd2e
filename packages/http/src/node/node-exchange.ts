import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import { type Conditions, type Exchange, type Fields, type Head, type Live, listIn } from '../engine/exchange.ts'
import { isPersonal } from '../engine/policy.ts'
import { Capture, fieldsOf, type Response } from './capture.ts'

/** A handler that has not ended by then, in the background, is given up. */
const BACKGROUND_TIMEOUT = 30_000

/** A request and response of `node:http`. `next` runs the handler. */
export class NodeExchange implements Exchange {
  readonly method: string
  readonly origin: string
  readonly target: string
  readonly isPersonal: boolean
  readonly #request: IncomingMessage
  readonly #response: Response
  readonly #next: () => void
  /** What was set before the cache had the request. */
  readonly #preset: OutgoingHttpHeaders
  #headers: IncomingHttpHeaders
  #capture: Capture | undefined
  #isDetached = false

  constructor(request: IncomingMessage & { originalUrl?: string }, response: Response, next: () => void) {
    const host = request.headers.host ?? request.headers[':authority'] ?? ''
    const preset = response.getHeaders()
    this.method = request.method ?? 'GET'
    this.origin = `${'encrypted' in request.socket ? 'https' : 'http'}://${String(host).toLowerCase()}`
    this.target = request.originalUrl ?? request.url ?? '/'
    this.isPersonal = (preset['cache-control'] ?? preset['set-cookie']) !== undefined && isPersonal(fieldsOf(preset))
    this.#request = request
    this.#response = response
    this.#next = next
    this.#preset = preset
    this.#headers = request.headers
  }

  /** Has the handler been given the request? Then an error can no longer be passed to the framework. */
  get hasForwarded(): boolean {
    return this.#capture !== undefined
  }

  field(name: string): string | undefined {
    const value = this.#headers[name]
    return Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : undefined
  }

  async forward(conditions?: Conditions): Promise<Live> {
    const [{ headers }, response] = [this.#request, this.#response]
    // The variant is that of the request as it came, whatever the handler does to it.
    this.#headers = { ...headers }
    for (const [name, value] of Object.entries(conditions ?? {})) {
      if (value === undefined) delete headers[name]
      else headers[name] = value
    }
    const capture = new Capture(response, this.#preset)
    this.#capture = capture
    if (this.#isDetached) {
      setTimeout(capture.abort, BACKGROUND_TIMEOUT).unref()
    } else if (conditions) {
      // Only where others may be waiting. A write must be followed to its end, to invalidate.
      if (response.destroyed) capture.abort()
      response.once('close', capture.abort)
    }
    this.#next()
    return capture.live
  }

  sendHead({ status, statusText, fields }: Head): Fields {
    const response = this.#response
    if (this.#capture) this.#restorePreset()
    for (const name in fields) {
      const value = fields[name]
      if (value !== undefined) response.setHeader(name, value)
    }
    if (this.#preset.vary && fields.vary) {
      response.setHeader('vary', [...new Set(listIn(`${this.#preset.vary},${fields.vary}`))].join(', '))
    }
    response.statusMessage = statusText
    Reflect.apply(this.#capture?.original.writeHead ?? response.writeHead, response, [status])
    return this.#capture ? fieldsOf(response.getHeaders()) : fields
  }

  sendBody(body: Uint8Array | undefined): void {
    Reflect.apply(this.#capture?.original.end ?? this.#response.end, this.#response, body ? [body] : [])
  }

  /** The handler needs a response to write to, so once the real one is done with, it is made to look unused. */
  inBackground(work: () => Promise<void>): void {
    const response = this.#response
    const start = () => {
      response.removeAllListeners('finish').removeAllListeners('close')
      Object.assign(response, {
        _header: null,
        _closed: false,
        finished: false,
        destroyed: false,
        statusCode: 200,
        statusMessage: '',
      })
      this.#restorePreset()
      this.#isDetached = true
      void work().then(() => {
        this.#capture?.discard()
        response.emit('finish')
        response.emit('close')
      })
    }
    if (response.destroyed) setImmediate(start)
    else response.once('close', () => setImmediate(start))
  }

  #restorePreset(): void {
    const response = this.#response
    for (const name of response.getHeaderNames()) if (!(name in this.#preset)) response.removeHeader(name)
    for (const [name, value] of Object.entries(this.#preset)) if (value !== undefined) response.setHeader(name, value)
  }
}

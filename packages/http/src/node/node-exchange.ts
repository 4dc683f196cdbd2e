import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import { type Conditions, type Exchange, type Fields, type Head, type Live, listIn } from '../engine/exchange.ts'
import { isPersonal } from '../engine/policy.ts'
import { Capture, type Response } from './capture.ts'
import { fieldsOf } from './headers.ts'
import { isRepeat, repeat, serverOf } from './repeat.ts'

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

  constructor(request: IncomingMessage & { originalUrl?: string }, response: Response, next: () => void) {
    const { headers } = request
    const host = headers.host ?? headers[':authority'] ?? ''
    const preset = response.getHeaders()
    this.method = request.method ?? 'GET'
    this.origin = `${'encrypted' in request.socket ? 'https' : 'http'}://${String(host).toLowerCase()}`
    this.target = request.originalUrl ?? request.url ?? '/'
    this.isPersonal = (preset['cache-control'] ?? preset['set-cookie']) !== undefined && isPersonal(fieldsOf(preset))
    this.#request = request
    this.#response = response
    this.#next = next
    this.#preset = preset
    this.#headers = headers
  }

  get isRepeat(): boolean {
    return isRepeat(this.#request)
  }

  get repeat(): Exchange['repeat'] {
    const server = serverOf(this.#request)
    return server && (() => repeat(server, this.#request, this.target))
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
    if (conditions) {
      // Only where others may be waiting. A write must be followed to its end, to invalidate.
      if (response.destroyed) capture.abort()
      response.once('close', capture.abort)
    }
    this.#next()
    return capture.live
  }

  sendHead(head: Head): Fields {
    if (!this.#capture) return this.#writeHead(head, this.#response.writeHead)
    return this.#capture.bypass(({ writeHead }) => {
      this.#restorePreset()
      this.#writeHead(head, writeHead)
      return fieldsOf(this.#response.getHeaders())
    })
  }

  sendBody(body: Uint8Array | undefined): void {
    const send = (end: CallableFunction) => Reflect.apply(end, this.#response, body ? [body] : [])
    if (this.#capture) this.#capture.bypass(({ end }) => send(end))
    else send(this.#response.end)
  }

  #writeHead({ status, statusText, fields }: Head, writeHead: CallableFunction): Fields {
    const response = this.#response
    for (const name in fields) {
      const value = fields[name]
      if (value !== undefined) response.setHeader(name, value)
    }
    if (this.#preset.vary && fields.vary) {
      response.setHeader('vary', [...new Set(listIn(`${this.#preset.vary},${fields.vary}`))].join(', '))
    }
    // Each field that is added to an Express response makes all use of it slower.
    if ((statusText || this.#capture) && this.#request.httpVersionMajor === 1) response.statusMessage = statusText
    Reflect.apply(writeHead, response, [status])
    return fields
  }

  #restorePreset(): void {
    const response = this.#response
    for (const name of response.getHeaderNames()) if (!(name in this.#preset)) response.removeHeader(name)
    for (const [name, value] of Object.entries(this.#preset)) if (value !== undefined) response.setHeader(name, value)
  }
}

import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { type Fields, type Live, MAX_BODY_WAIT } from '../engine/exchange.ts'

type Method = (...args: unknown[]) => unknown
export type Response = ServerResponse & { flush?(): void }

/** The status of a response that was given up before it had one. */
const CLIENT_LEFT = 499

/** What decides on caching counts even if it was set before the cache had the request. */
const POLICY_FIELDS = /^(cache-control|cdn-cache-control|expires|vary|set-cookie|content-type)$/

/** The headers of a response. With `preset`, only the handler's own: the others are set anew for each request. */
export function fieldsOf(headers: OutgoingHttpHeaders, preset?: OutgoingHttpHeaders): Fields {
  const fields: Record<string, string | string[]> = {}
  for (const [name, value] of Object.entries(headers)) {
    if (preset && preset[name] === value && !POLICY_FIELDS.test(name)) continue
    fields[name] =
      name === 'set-cookie' ? [value].flat().map(String) : Array.isArray(value) ? value.join(', ') : String(value)
  }
  return fields
}

function setGivenHeaders(response: ServerResponse, headers: unknown): void {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value)
    return
  }
  const list: string[] = Array.isArray(headers[0]) ? headers.flat() : headers
  for (let at = 0; at < list.length; at += 2) response.removeHeader(list[at] as string)
  for (let at = 0; at < list.length; at += 2) response.appendHeader(list[at] as string, list[at + 1] as string)
}

/**
 * Holds back what a handler writes to a `ServerResponse`, until the engine has decided. Middleware that wrapped the
 * response earlier, such as compression, sees only what goes on from here; later middleware is part of the handler.
 */
export class Capture {
  /** Resolves when the handler has begun its response. */
  readonly live: Promise<Live>
  /** The methods as they were, which reach the client. */
  readonly original: Readonly<Record<'writeHead' | 'write' | 'end' | 'flushHeaders', Method>>
  readonly #response: Response
  readonly #chunks: Buffer[] = []
  #state: 'holding' | 'passing' | 'discarding' = 'holding'
  #size = 0
  #hasBegun = false
  #hasEnded = false
  #isStream = false
  #announce!: () => void
  #onProgress: (() => void) | undefined

  constructor(response: Response, preset: OutgoingHttpHeaders) {
    const { writeHead, write, end, flushHeaders } = response as unknown as Record<string, Method>
    this.#response = response
    this.original = { writeHead, write, end, flushHeaders } as Capture['original']
    this.live = new Promise((resolve) => {
      this.#announce = () => {
        resolve({
          status: this.#hasBegun ? response.statusCode : CLIENT_LEFT,
          statusText: response.statusMessage ?? '',
          fields: fieldsOf(response.getHeaders(), preset),
          read: (limit) => this.#read(limit),
          pass: (fields) => this.#pass(fields),
          discard: () => this.discard(),
        })
      }
    })
    this.#replace('writeHead', (status, message, headers) => this.#writeHead(status as number, message, headers))
    this.#replace('write', (...args) => this.#write(args, false))
    this.#replace('end', (...args) => this.#write(args, true) && response)
    this.#replace('flushHeaders', () => this.#giveUp(() => response.writeHead(response.statusCode)))
    this.#override('headersSent', () => this.#hasBegun)
    this.#override('writableEnded', () => this.#hasEnded)
  }

  /** Nothing of this response is to be stored, nor waited for. */
  readonly abort = (): void => {
    if (!this.#hasEnded) this.#giveUp(this.#announce)
  }

  discard(): void {
    this.#state = 'discarding'
    this.#chunks.length = 0
  }

  #giveUp(begin: () => unknown): void {
    this.#isStream = true
    if (!this.#hasBegun) begin()
    this.#onProgress?.()
  }

  #replace(name: keyof Capture['original'], held: Method): void {
    const method: Method = (...args) =>
      this.#state === 'passing' ? this.original[name].apply(this.#response, args) : held(...args)
    Object.assign(this.#response, { [name]: method })
  }

  /** While the response is held, frameworks must see it as they would if it were not. */
  #override(name: string, held: () => boolean): void {
    const response = this.#response
    const get = () =>
      (this.#state === 'holding' && held()) || Reflect.get(Object.getPrototypeOf(response), name, response)
    Object.defineProperty(response, name, { get, configurable: true })
  }

  #writeHead(status: number, message: unknown, headers: unknown): Response {
    const response = this.#response
    if (this.#hasBegun) return response
    response.statusCode = status
    if (typeof message === 'string') response.statusMessage = message
    setGivenHeaders(response, typeof message === 'string' ? headers : (headers ?? message))
    this.#hasBegun = true
    this.#announce()
    return response
  }

  #write(args: unknown[], isEnd: boolean): boolean {
    const [chunk, encoding] = args.filter((arg) => typeof arg !== 'function')
    const callback = args.find((arg) => typeof arg === 'function') as (() => void) | undefined
    // By way of the response, so that later middleware gets to set its headers, as it does for Node's own call.
    if (!this.#hasBegun) this.#response.writeHead(this.#response.statusCode)
    if (chunk && !this.#hasEnded && this.#state === 'holding') {
      const bytes =
        typeof chunk === 'string' ? Buffer.from(chunk, encoding as BufferEncoding) : Buffer.from(chunk as Uint8Array)
      this.#chunks.push(bytes)
      this.#size += bytes.length
    }
    this.#hasEnded ||= isEnd
    if (callback) process.nextTick(callback)
    this.#onProgress?.()
    return true
  }

  #read(limit: number): Promise<Uint8Array | undefined> {
    const declared = Number(this.#response.getHeader('content-length') ?? Number.NaN)
    return new Promise((resolve) => {
      const timer = Number.isNaN(declared) ? setTimeout(this.abort, MAX_BODY_WAIT) : undefined
      this.#onProgress = () => {
        const isLost = this.#isStream || this.#size > limit || declared > limit
        if (!isLost && !this.#hasEnded) return
        clearTimeout(timer)
        this.#onProgress = undefined
        resolve(
          !isLost && (Number.isNaN(declared) || declared === this.#size) ? Buffer.concat(this.#chunks) : undefined,
        )
      }
      this.#onProgress()
    })
  }

  #pass(fields: Readonly<Record<string, string>>): void {
    const response = this.#response
    const { write, end, flushHeaders } = this.original
    const held = Buffer.concat(this.#chunks.splice(0))
    this.#state = 'passing'
    // The client has left, and the handler has yet to set its headers.
    if (!this.#hasBegun) return
    for (const [name, value] of Object.entries(fields)) response.setHeader(name, value)
    if (this.#hasEnded) return void end.call(response, held)
    if (held.length > 0) write.call(response, held)
    else flushHeaders.call(response)
    // Compression around the cache would sit on the first events of a stream.
    response.flush?.()
  }
}

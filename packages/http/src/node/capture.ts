import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { type Live, MAX_BODY_WAIT } from '../engine/exchange.ts'
import { extendsPreset, fieldsOf, setGivenHeaders } from './headers.ts'

type Method = (...args: unknown[]) => unknown
type Originals = Readonly<Record<'writeHead' | 'write' | 'end' | 'flushHeaders', Method>>
export type Response = ServerResponse & { flush?(): void }

/** The status of a response that was given up before it had one. */
const CLIENT_LEFT = 499

/**
 * Holds back what a handler writes to a `ServerResponse`, until the engine has decided. Middleware that wrapped the
 * response earlier, such as compression, sees only what goes on from here; later middleware is part of the handler.
 */
export class Capture {
  /** Resolves when the handler has begun its response. */
  readonly live: Promise<Live>
  /** The methods as they were, which reach the client. */
  readonly #original: Originals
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
    this.#original = { writeHead, write, end, flushHeaders } as Originals
    this.live = new Promise((resolve) => {
      this.#announce = () => {
        const status = this.#hasBegun ? response.statusCode : CLIENT_LEFT
        resolve({
          status,
          statusText: (response.req.httpVersionMajor === 1 && response.statusMessage) || '',
          fields: fieldsOf(response.getHeaders(), preset),
          read: async (limit) => (extendsPreset(response.getHeaders(), preset) ? undefined : this.#read(limit)),
          pass: (fields) => this.#pass(status, fields),
          discard: () => this.discard(),
        })
      }
    })
    this.#replace('writeHead', (status, message, headers) => this.#writeHead(status as number, message, headers))
    this.#replace('write', (...args) => this.#write(args, false))
    this.#replace('end', (...args) => this.#write(args, true) && response)
    this.#replace('flushHeaders', () => this.#giveUp(() => response.writeHead(response.statusCode)))
    for (const name of ['setHeader', 'appendHeader', 'removeHeader'] as const) this.#refuseAfterHead(name)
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

  /** Sends something else in place of the handler's response. The original methods may call the replaced ones. */
  bypass<Result>(send: (original: Originals) => Result): Result {
    this.#state = 'passing'
    try {
      return send(this.#original)
    } finally {
      this.discard()
    }
  }

  /** As Node does, or a second `send` would change the head of the first. */
  #refuseAfterHead(name: 'setHeader' | 'appendHeader' | 'removeHeader'): void {
    const original = this.#response[name] as Method
    const method: Method = (...args) => {
      if (this.#state !== 'holding' || !this.#hasBegun) return original.apply(this.#response, args)
      throw Object.assign(new Error('The headers have already been sent'), { code: 'ERR_HTTP_HEADERS_SENT' })
    }
    Object.assign(this.#response, { [name]: method })
  }

  #giveUp(begin: () => unknown): void {
    this.#isStream = true
    if (!this.#hasBegun) begin()
    this.#onProgress?.()
  }

  #replace(name: keyof Originals, held: Method): void {
    const method: Method = (...args) =>
      this.#state === 'passing' ? this.#original[name].apply(this.#response, args) : held(...args)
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
    if (!(status >= 100 && status <= 999)) throw new RangeError(`Invalid status code: ${status}`)
    response.statusCode = Math.trunc(status)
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

  #pass(status: number, fields: Readonly<Record<string, string>>): void {
    const response = this.#response
    const { writeHead, write, end, flushHeaders } = this.#original
    const held = Buffer.concat(this.#chunks.splice(0))
    this.#state = 'passing'
    // The client has left, and the handler has yet to set its headers.
    if (!this.#hasBegun) return
    for (const [name, value] of Object.entries(fields)) response.setHeader(name, value)
    writeHead.call(response, status)
    if (this.#hasEnded) return void end.call(response, held)
    if (held.length > 0) write.call(response, held)
    else flushHeaders.call(response)
    // Compression around the cache would sit on the first events of a stream.
    response.flush?.()
  }
}

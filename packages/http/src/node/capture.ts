import type { ServerResponse } from 'node:http'
import { MAX_BODY_WAIT } from '../engine/exchange.ts'
import type { Reason } from '../engine/reason.ts'
import { delayDestruction, type Ending } from './destruction.ts'
import { type Method, setGivenHeaders } from './headers.ts'

type Originals = Readonly<Record<'writeHead' | 'write' | 'end' | 'flushHeaders', Method>>
export type Response = ServerResponse & { flush?(): void }

/**
 * Holds back what a handler writes to a `ServerResponse`, until the engine has decided. Middleware that wrapped the
 * response earlier, such as compression, sees only what goes on from here; later middleware is part of the handler.
 */
export class Capture {
  /** The handler gave the whole body with the head, so middleware before the cache would have known its length. */
  isInOnePiece = false
  readonly allowDestruction: () => void
  /** The methods as they were, which reach the client. */
  readonly #original: Originals
  readonly #response: Response
  readonly #maxBytes: number
  readonly #onBegin: () => void
  #chunks: Uint8Array[] = []
  #size = 0
  /** Do calls on the response reach the client? */
  #isOpen = false
  /** The cache sends something else, and what the handler still writes is dropped. */
  #isReplaced = false
  #head: 'none' | 'held' | 'rehearsed' | 'sent' = 'none'
  #status = 0
  #hasEnded = false
  #stoppedBy: Reason | undefined
  #onProgress: (() => void) | undefined

  /** `onBegin` is called when the handler has given its head. Beyond `maxBytes`, `write` tells it to wait. */
  constructor(response: Response, maxBytes: number, onBegin: () => void) {
    const { writeHead, write, end, flushHeaders } = response as unknown as Record<string, Method>
    this.#response = response
    this.#onBegin = onBegin
    this.#maxBytes = maxBytes
    this.#original = { writeHead, write, end, flushHeaders } as Originals
    this.#hold('writeHead', (status, message, headers) => this.#writeHead(status as number, message, headers))
    this.#hold('write', (...args) => {
      this.#write(args, false)
      return !this.#isReplaced && this.#size <= this.#maxBytes
    })
    this.#hold('end', (...args) => {
      this.#write(args, true)
      return response
    })
    this.#hold('flushHeaders', () => {
      if (!this.hasBegun) response.writeHead(response.statusCode)
      this.stop('stream')
    })
    for (const name of ['setHeader', 'appendHeader', 'removeHeader'] as const) this.#refuseAfterHead(name)
    this.#override('headersSent', () => this.hasBegun)
    this.#override('writableEnded', () => this.#hasEnded)
    const { httpVersionMajor, socket } = response.req
    const endings: Ending[] = [
      [response, 'destroy'],
      [socket, 'destroy'],
      [socket, 'end'],
    ]
    this.allowDestruction = delayDestruction(httpVersionMajor === 1 ? endings : [], () => {
      if (this.hasBegun) this.stop('incomplete')
      return this.hasBegun
    })
  }

  get hasBegun(): boolean {
    return this.#head !== 'none'
  }

  /** The rest of the body is not to be waited for. */
  stop(reason: Reason): void {
    if (!this.#hasEnded) this.#stoppedBy ??= reason
    this.#onProgress?.()
  }

  read(limit: number): Promise<Uint8Array | Reason> {
    const declared = Number(this.#response.getHeader('content-length') ?? Number.NaN)
    return new Promise((resolve) => {
      const timer = Number.isNaN(declared) ? setTimeout(() => this.stop('stream'), MAX_BODY_WAIT) : undefined
      this.#onProgress = () => {
        const refusal = this.#size > limit || declared > limit ? 'too-large' : this.#stoppedBy
        if (!refusal && !this.#hasEnded) return
        clearTimeout(timer)
        this.#onProgress = undefined
        const isWhole = Number.isNaN(declared) || declared === this.#size
        resolve(refusal ?? (isWhole ? Buffer.concat(this.#chunks) : 'incomplete'))
      }
      this.#onProgress()
    })
  }

  /** Holds another response in place of the handler's. `setHead` gives it its status and headers. */
  replace(setHead: () => void, body: Uint8Array | undefined, isInOnePiece: boolean): void {
    this.#opened(setHead)
    this.#status = this.#response.statusCode
    this.#chunks = body ? [body] : []
    this.#isReplaced = true
    this.#hasEnded = true
    this.isInOnePiece = isInOnePiece
  }

  /** Lets the middleware before the cache set what it sets as the head goes out, such as a session cookie. */
  rehearse(): void {
    const response = this.#response
    if (this.#original.writeHead === Object.getPrototypeOf(response).writeHead) return
    const unsent = { _header: null, _contentLength: Reflect.get(response, '_contentLength') }
    this.#opened(() => this.#original.writeHead.call(response, this.#status))
    this.#status = response.statusCode
    // HTTP/1 only makes the text of the head, and sends it with the body, so it can be made again. HTTP/2 has sent it.
    this.#head = response.req.httpVersionMajor === 1 ? 'rehearsed' : 'sent'
    if (this.#head === 'rehearsed') Object.assign(response, unsent)
  }

  /** Sends what is held, with these fields set, and lets the rest through. */
  pass(fields: Readonly<Record<string, string>>): void {
    try {
      this.#opened(() => this.#send(fields))
    } finally {
      this.#isOpen = !this.#isReplaced
      this.allowDestruction()
    }
  }

  #send(fields: Readonly<Record<string, string>>): void {
    const response = this.#response
    const { writeHead, write, end, flushHeaders } = this.#original
    if (!this.hasBegun) return
    const held = Buffer.concat(this.#chunks.splice(0))
    if (this.#head !== 'sent') for (const [name, value] of Object.entries(fields)) response.setHeader(name, value)
    // Middleware behind the cache has had its turn at the head, and after a rehearsal so has that before it.
    response.writeHead = this.#head === 'held' ? writeHead : Object.getPrototypeOf(response).writeHead
    response.statusCode = this.#status
    if (this.#head !== 'sent' && !this.isInOnePiece) response.writeHead(this.#status)
    if (this.#hasEnded) return void end.call(response, held)
    const hasRoom = held.length > 0 ? write.call(response, held) : flushHeaders.call(response)
    // The handler was told to wait. If the real response has no room, that will tell it to go on.
    if (hasRoom && this.#size > this.#maxBytes) process.nextTick(() => response.emit('drain'))
    // Compression around the cache would sit on the first events of a stream.
    response.flush?.()
  }

  /** The original methods may call the replaced ones. */
  #opened(work: () => unknown): void {
    this.#isOpen = true
    try {
      work()
    } finally {
      this.#isOpen = false
    }
  }

  #hold(name: keyof Originals, held: Method): void {
    const method: Method = (...args) =>
      this.#isOpen ? this.#original[name].apply(this.#response, args) : held(...args)
    Object.assign(this.#response, { [name]: method })
  }

  /** As Node does, or a second `send` would change the head of the first. */
  #refuseAfterHead(name: 'setHeader' | 'appendHeader' | 'removeHeader'): void {
    const original = this.#response[name] as Method
    const method: Method = (...args) => {
      if (this.#isOpen || !this.hasBegun) return original.apply(this.#response, args)
      throw Object.assign(new Error('The headers have already been sent'), { code: 'ERR_HTTP_HEADERS_SENT' })
    }
    Object.assign(this.#response, { [name]: method })
  }

  /** While the response is held, frameworks must see it as they would if it were not. */
  #override(name: string, held: () => boolean): void {
    const response = this.#response
    const outer = Object.getOwnPropertyDescriptor(response, name)?.get
    const real = outer ?? (() => Reflect.get(Object.getPrototypeOf(response), name, response))
    Object.defineProperty(response, name, { get: () => (!this.#isOpen && held()) || real(), configurable: true })
  }

  #writeHead(status: number, message: unknown, headers: unknown): Response {
    const response = this.#response
    if (this.hasBegun) return response
    if (!(status >= 100 && status <= 999)) throw new RangeError(`Invalid status code: ${status}`)
    response.statusCode = Math.trunc(status)
    if (typeof message === 'string') response.statusMessage = message
    setGivenHeaders(response, typeof message === 'string' ? headers : (headers ?? message))
    this.#head = 'held'
    this.#status = response.statusCode
    this.#onBegin()
    return response
  }

  #write(args: unknown[], isEnd: boolean): void {
    const [chunk, encoding] = args.filter((arg) => typeof arg !== 'function')
    const callback = args.find((arg) => typeof arg === 'function') as (() => void) | undefined
    if (!this.hasBegun) {
      this.isInOnePiece = isEnd
      // By way of the response, so that later middleware gets to set its headers, as it does for Node's own call.
      this.#response.writeHead(this.#response.statusCode)
    }
    if (chunk && !this.#hasEnded) {
      const bytes =
        typeof chunk === 'string' ? Buffer.from(chunk, encoding as BufferEncoding) : Buffer.from(chunk as Uint8Array)
      this.#chunks.push(bytes)
      this.#size += bytes.length
    }
    this.#hasEnded ||= isEnd
    if (callback) process.nextTick(callback)
    this.#onProgress?.()
  }
}

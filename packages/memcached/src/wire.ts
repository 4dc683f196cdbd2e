import { createHash } from 'node:crypto'
import { connect, type Socket } from 'node:net'
import type { Link } from '@freshet/core/adapter'
import memjs, { type Message } from 'memjs'

/*
 * memjs's codec on a socket of our own. Its client is left out: it resends, moves keys between servers, reads
 * environment variables, logs, cannot time out under traffic, and keeps half a reply across a reconnect.
 */
const { makeExpiration, makeRequestBuffer, parseMessage } = memjs.Utils

export const Opcode = { set: 0x01, add: 0x02, delete: 0x04, getQuietly: 0x09, noop: 0x0a, authenticate: 0x21 }
export const Status = { ok: 0, missing: 1, exists: 2, notStored: 5, unauthenticated: 0x20 }

const HEADER_SIZE = 24
const CAS_AT = 16
const REPLY_MAGIC = 0x81
const DAY = 86_400

export interface Request {
  readonly opcode: number
  readonly key: string
  readonly item?: { readonly value: Uint8Array; readonly ttl: number }
  readonly cas?: Buffer | undefined
}

export interface Endpoint {
  readonly host: string
  readonly port: number
  readonly credentials: { readonly username: string; readonly password: string } | undefined
}

/** A key has at most 250 bytes, and proxies take only printable ones. */
const safeKey = (key: string): string =>
  /^[$-~][!-~]{0,249}$/.test(key) ? key : `#${createHash('sha256').update(key).digest('base64url')}`

/** The server counts whole seconds, may be about to tick, takes 0 for "never", and over 30 days wants a date. */
function expiration(ttl: number): number {
  const seconds = Math.ceil(ttl / 1000) + 1
  if (seconds <= 30 * DAY) return seconds
  const date = Math.ceil(Date.now() / 1000) + seconds
  return date < 2 ** 31 ? date : 0
}

function encode({ opcode, key, item, cas }: Request, index: number): Buffer {
  const extras = item ? Buffer.concat([Buffer.alloc(4), makeExpiration(expiration(item.ttl))]) : ''
  const value = item ? Buffer.from(item.value.buffer, item.value.byteOffset, item.value.byteLength) : ''
  const request = makeRequestBuffer(opcode, safeKey(key), extras, value, index)
  cas?.copy(request, CAS_AT)
  return request
}

interface Exchange {
  readonly replies: Message[]
  resolve(replies: Message[]): void
  reject(reason: unknown): void
}

/** One connection, which is never used again once anything has gone wrong. */
export class Wire implements Link {
  readonly ready: Promise<unknown>
  readonly socket: Socket
  readonly #fail: (reason: unknown) => void
  readonly #exchanges: Exchange[] = []
  readonly #ended: Promise<unknown>
  #chunks: Buffer[] = []
  #buffered = 0
  #needed = HEADER_SIZE

  constructor({ host, port, credentials }: Endpoint, fail: (reason: unknown) => void) {
    this.#fail = fail
    this.socket = connect({ host, port, noDelay: true, keepAlive: true }).unref()
    this.#ended = new Promise((resolve) => this.socket.once('close', resolve))
    this.socket
      // Node takes a new handle for each address that it tries.
      .once('connect', () => this.socket.unref())
      .on('data', (chunk) => this.#receive(chunk))
      .on('error', fail)
      .on('end', () => fail(new Error('Memcached closed the connection')))
    if (credentials) {
      const plain = `\0${credentials.username}\0${credentials.password}`
      this.socket.write(makeRequestBuffer(Opcode.authenticate, 'PLAIN', '', plain, 0))
    }
    // A proxy accepts a connection before it has one to the server. Only an answer shows that it works.
    this.ready = this.exchange([])
  }

  /** Gives each reply at the index of its request. A quiet get that misses has none. */
  exchange(requests: readonly Request[]): Promise<Array<Message | undefined>> {
    return new Promise((resolve, reject) => {
      this.socket.write(Buffer.concat([...requests.map(encode), makeRequestBuffer(Opcode.noop, '', '', '', 0)]))
      this.#exchanges.push({ replies: [], resolve, reject })
    })
  }

  end(reason: unknown): Promise<unknown> {
    this.socket.destroy()
    for (const { reject } of this.#exchanges.splice(0)) reject(reason)
    return this.#ended
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk)
    this.#buffered += chunk.length
    // The chunks of a large reply are joined only once, when the last is there.
    if (this.#buffered < this.#needed) return
    let bytes = this.#chunks.length === 1 ? chunk : Buffer.concat(this.#chunks)
    while (bytes.length >= HEADER_SIZE && !this.socket.destroyed) {
      const reply = bytes[0] === REPLY_MAGIC && parseMessage(bytes)
      if (!reply) break
      this.#take(reply)
      bytes = bytes.subarray(HEADER_SIZE + reply.header.totalBodyLength)
    }
    if (bytes.length > 0 && bytes[0] !== REPLY_MAGIC)
      this.#fail(new Error('The server does not speak the binary protocol'))
    this.#chunks = bytes.length > 0 ? [bytes] : []
    this.#buffered = bytes.length
    this.#needed = HEADER_SIZE + (bytes.length >= HEADER_SIZE ? bytes.readUInt32BE(8) : 0)
  }

  #take(reply: Message): void {
    const { opcode, status, opaque } = reply.header
    const exchange = this.#exchanges[0]
    if (status === Status.unauthenticated || (opcode === Opcode.authenticate && status !== Status.ok)) {
      this.#fail(new Error(`Memcached did not accept the username and password: ${reply.val}`))
    } else if (exchange && opcode === Opcode.noop) {
      this.#exchanges.shift()
      exchange.resolve(exchange.replies)
    } else if (exchange && opcode !== Opcode.authenticate) {
      exchange.replies[opaque] = reply
    }
  }
}

import { IncomingMessage, type Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'

/** A response that has not ended by then is given up. */
const TIMEOUT = 30_000
const OF_THE_PEER = ['remoteAddress', 'remotePort', 'remoteFamily', 'localAddress', 'localPort', 'encrypted']
const OF_THE_CONNECTION = /^(content-length|transfer-encoding|expect|connection)$/

const repeats = new WeakSet<object>()

export const isRepeat = (request: IncomingMessage): boolean => repeats.has(request)

/** There is none under HTTP/2, or where a test or a serverless adapter has made the request up. */
export const serverOf = (request: IncomingMessage): Server | undefined =>
  request.httpVersionMajor === 1 ? (request.socket as { server?: Server }).server : undefined

/** Tells of the same peer, and takes what is written to it nowhere. */
function standInFor(real: Socket): Socket {
  const socket = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() }).on('error', () => {})
  const peer = OF_THE_PEER.filter((name) => name in real).map((name) => [name, real[name as keyof Socket]])
  const ignored = ['setTimeout', 'setNoDelay', 'setKeepAlive'].map((name) => [name, () => socket])
  return Object.assign(socket, Object.fromEntries([...peer, ...ignored]))
}

/** As the client sent them, whatever middleware has made of them since. */
function headersOf({ rawHeaders }: IncomingMessage): Record<string, string> {
  const headers = new Map<string, string>()
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const [name, value] = [String(rawHeaders[at]).toLowerCase(), String(rawHeaders[at + 1])]
    const earlier = headers.has(name) ? headers.get(name) + (name === 'cookie' ? '; ' : ', ') : ''
    if (!OF_THE_CONNECTION.test(name)) headers.set(name, earlier + value)
  }
  return Object.fromEntries(headers)
}

/**
 * Gives the server a copy of a request, and resolves when that is done with. The first response and its socket cannot
 * be used again: frameworks keep state on the one, and the other belongs to the client's next request.
 */
export function repeat(server: Server, original: IncomingMessage, url: string): Promise<void> {
  const socket = standInFor(original.socket)
  const { method, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor } = original
  const request = new IncomingMessage(socket)
  Object.assign(request, { method, url, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor, complete: true })
  request.headers = headersOf(original)
  request.push(null)
  repeats.add(request)

  const response = new ServerResponse(request)
  const timer = setTimeout(() => socket.destroy(), TIMEOUT).unref()
  response.assignSocket(socket)
  response.once('finish', () => socket.destroy())
  socket.on('drain', () => response.emit('drain'))
  return new Promise((resolve) => {
    socket.once('close', () => resolve(clearTimeout(timer)))
    server.emit('request', request, response)
  })
}

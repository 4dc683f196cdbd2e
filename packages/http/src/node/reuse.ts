import type { EventEmitter } from 'node:events'
import { type IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import { copyOf, type Method } from './headers.ts'

/** A response that has not ended by then is given up. */
const TIMEOUT = 30_000
const OF_THE_PEER = ['remoteAddress', 'remotePort', 'remoteFamily', 'localAddress', 'localPort', 'encrypted', 'server']
/** Middleware wraps these, for one response. */
const WRAPPED = [
  ...['writeHead', 'write', 'end', 'flush', 'flushHeaders', 'on', 'once', 'addListener', 'removeListener', 'off'],
  ...['setHeader', 'appendHeader', 'removeHeader', 'destroy', 'headersSent', 'writableEnded', 'statusMessage'],
]

/** The listener by which Node's server goes on to the connection's next request. */
const isOfTheServer = (listener: { readonly name: string }): boolean => listener.name === 'bound resOnFinish'

/** False under HTTP/2, if the client has left, and where a test or a serverless adapter has made the response up. */
export const canReuse = (response: ServerResponse): boolean =>
  !response.destroyed && !response.headersSent && response.listeners('finish').some(isOfTheServer)

/** Tells of the same peer, and takes what is written to it nowhere. */
function standInFor(real: Socket): Socket {
  const socket = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() }).on('error', () => {})
  const peer = OF_THE_PEER.filter((name) => name in real).map((name) => [name, real[name as keyof Socket]])
  const ignored = ['setTimeout', 'setNoDelay', 'setKeepAlive'].map((name) => [name, () => socket])
  const address = real.address()
  return Object.assign(socket, Object.fromEntries([...peer, ...ignored]), { address: () => address })
}

/** Takes the application's listeners off an event. The function that it returns calls them. */
function postpone(emitter: EventEmitter, event: string): () => void {
  const listeners = emitter.rawListeners(event).filter((listener) => !isOfTheServer(listener)) as Method[]
  for (const listener of listeners) emitter.removeListener(event, listener)
  return () => {
    for (const listener of listeners) listener.call(emitter)
  }
}

const closeOf = (emitter: EventEmitter): Promise<unknown> => new Promise((resolve) => emitter.once('close', resolve))

/**
 * Call it before the response is sent. When it has been, `work` finds the same two objects as they were at this call,
 * on a socket that leads nowhere.
 *
 * A new request would pass the middleware before the cache again, and so be counted by a rate limiter. A framework's
 * `next` leads straight to the handler, but only with the objects that it was made for.
 */
export async function reuse(request: IncomingMessage, response: ServerResponse, work: () => Promise<void>) {
  const socket = standInFor(request.socket)
  const { statusCode } = response
  const presets = copyOf(response.getHeaders())
  // Middleware frees what it lent the request on these events, and the handler has yet to run.
  const [finish, close] = [postpone(response, 'finish'), postpone(response, 'close')]
  // The server would read the request to its end, which destroys it.
  Object.assign(request, { _dump() {} })
  await closeOf(response)
  if (!response.writableFinished) return queueMicrotask(close)

  const sent = Object.getOwnPropertyDescriptors(response)
  for (const name of WRAPPED) Reflect.deleteProperty(response, name)
  Object.defineProperties(response, Object.getOwnPropertyDescriptors(new ServerResponse(request)))
  response.statusCode = statusCode
  for (const [name, value] of Object.entries(presets)) if (value !== undefined) response.setHeader(name, value)
  request.socket = socket
  response.assignSocket(socket)
  response.once('finish', () => socket.destroy())
  socket.on('drain', () => response.emit('drain'))
  const timer = setTimeout(() => socket.destroy(), TIMEOUT).unref()
  const closed = closeOf(socket)
  try {
    await work()
  } finally {
    clearTimeout(timer)
    socket.destroy()
    await closed
    // A logger is to see what the client got. But a handler that is still at work must be able to answer, to nobody.
    if (response.writableEnded) Object.defineProperties(response, sent)
    request.resume()
    for (const emit of [finish, close]) queueMicrotask(emit)
  }
}

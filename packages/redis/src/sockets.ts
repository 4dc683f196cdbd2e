import { isIP, type Socket } from 'node:net'
import type { Redis } from 'ioredis'

/** ioredis has no options for what is done here, hence its private members. */
interface Internals {
  readonly reconnectTimeout?: NodeJS.Timeout | null
  readonly connector?: {
    connect(...args: unknown[]): Promise<Socket>
    connectToSentinel?(endpoint: unknown, options?: object): Redis
  }
}

const internalsOf = (client: Redis) => client as unknown as Internals

/** Lets the process end while the client's sockets are open, also during a handshake that is never answered. */
export function unrefSockets(client: Redis, onSocket?: (socket: Socket) => void): void {
  const { connector } = internalsOf(client)
  if (!connector) return
  const connect = connector.connect.bind(connector)
  connector.connect = async (...args) => {
    const socket = await connect(...args)
    // Node takes a new handle for each address that it tries.
    socket.unref().once('connect', () => socket.unref())
    onSocket?.(socket)
    return socket
  }
}

/** Gives up a TCP connect. Unlike `connectTimeout`, this counts neither a lookup, nor TLS, nor a blocked event loop. */
function limitDialing(socket: Socket, host: string | undefined, limit: number): void {
  const start = () => {
    // After a busy spell timers run before I/O, so the answer may be there, unread.
    const timer = setTimeout(() => setImmediate(() => socket.connecting && socket.destroy()), limit).unref()
    for (const event of ['connect', 'close']) socket.once(event, () => clearTimeout(timer))
  }
  if (isIP(host ?? '')) start()
  else socket.once('lookup', start)
}

export interface SentinelClients {
  /** That of the Sentinel which was asked last. */
  readonly socket: Socket | undefined
  end(): void
}

/**
 * ioredis makes clients of its own for the Sentinels, which hold the process open and linger for seconds after a
 * disconnect. A Sentinel that does not accept a connection in `dialLimit` milliseconds is passed over.
 */
export function tameSentinelClients(client: Redis, dialLimit: number): SentinelClients {
  const { connector } = internalsOf(client)
  const connect = connector?.connectToSentinel?.bind(connector)
  const made: Redis[] = []
  if (connector && connect) {
    connector.connectToSentinel = (endpoint, options) => {
      // A lazy client connects with its first command, which is after its sockets can be caught.
      const sentinel = connect(endpoint, { ...options, lazyConnect: true, disconnectTimeout: 0 })
      unrefSockets(sentinel, (socket) => limitDialing(socket, sentinel.options.host, dialLimit))
      made.push(sentinel.on('reconnecting', () => internalsOf(sentinel).reconnectTimeout?.unref()))
      return sentinel
    }
  }
  return {
    get socket() {
      return made.at(-1)?.stream
    },
    end() {
      for (const sentinel of made.splice(0)) {
        sentinel.disconnect()
        sentinel.stream?.destroy()
      }
    },
  }
}

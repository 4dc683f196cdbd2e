/** The part of Node's `net.Socket` that shows whether bytes move. */
export interface LinkSocket {
  readonly connecting: boolean
  readonly bytesRead: number
  readonly bytesWritten: number
  readonly writableLength: number
}

/** One connection to a server, from its first packet on. Its sockets must be unreferenced, and have no timeouts. */
export interface Link {
  /** Resolves when the server has answered the handshake. */
  readonly ready: Promise<unknown>
  /** The socket that it is waiting on now. */
  readonly socket: LinkSocket | undefined
  /** Destroys its sockets at once, and so fails its calls. */
  end(reason: unknown): Promise<unknown> | undefined
}

/** What Node keeps to itself. Where it is missing, lookups and uploads only get less time. */
interface Handle {
  /** Under TLS: the handle of the TCP socket. */
  readonly _parent?: Handle
  readonly writeQueueSize?: number
  getsockname?(address: { port?: number }): number
}

function handleOf(socket: LinkSocket | undefined): Handle | undefined {
  const handle = (socket as { _handle?: Handle | null } | undefined)?._handle
  return handle?._parent ?? handle ?? undefined
}

/** The local port of a TCP connect that is unanswered. There is none while the host name is being looked up. */
function dialingPort(socket: LinkSocket | undefined): number | undefined {
  if (!socket?.connecting) return undefined
  // The public `localPort` would remember that it had found none.
  const address = { port: 0 }
  return handleOf(socket)?.getsockname?.(address) ? undefined : address.port
}

/** Counts the looks at a link that find no change. */
export class LinkWatch<Watched extends Link> {
  readonly link: Watched
  /** All the looks so far. */
  age = 0
  /** Looks in a row that found the same TCP connect unanswered. */
  dialingLooks = 0
  /** Looks in a row that found nothing received, and no upload advanced. */
  silentLooks = 0
  /** The unanswered calls, oldest first, each with the place in the outgoing bytes at or before which it began. */
  readonly calls = new Set<{ readonly offset: number }>()
  /** Why it was given up. Its calls fail with this, as a driver would only say that the connection has ended. */
  verdict: Error | undefined
  #offset = 0
  #port: number | undefined
  #received = 0
  #queued = 0

  constructor(link: Watched) {
    this.link = link
  }

  get isDialing(): boolean {
    return dialingPort(this.link.socket) !== undefined
  }

  /** At least the bytes that the server must receive before it can answer the oldest call. */
  get awaitedBytes(): number {
    let first: number | undefined
    for (const { offset } of this.calls) {
      first ??= offset
      if (offset > first) return offset - first
    }
    return first === undefined ? 0 : (this.link.socket?.bytesWritten ?? first) - first
  }

  async run<Result>(call: (link: Watched) => Promise<Result>): Promise<Result> {
    const { socket } = this.link
    // `bytesWritten` adds up all the chunks that wait, which would make a burst of calls quadratic.
    if (socket?.writableLength === 0) this.#offset = socket.bytesWritten
    const place = { offset: this.#offset }
    this.calls.add(place)
    try {
      return await call(this.link)
    } catch (error) {
      throw this.verdict ?? error
    } finally {
      this.calls.delete(place)
    }
  }

  /** Counts silence from now. */
  restart(): void {
    this.silentLooks = 0
    this.#received = this.link.socket?.bytesRead ?? 0
  }

  look(): void {
    const { socket } = this.link
    const port = dialingPort(socket)
    const received = socket?.bytesRead ?? 0
    const queued = handleOf(socket)?.writeQueueSize ?? 0
    // A dead socket takes bytes too, until its buffer is full. From then on, only the peer can make room.
    const hasMoved = received !== this.#received || (this.#queued > 0 && queued !== this.#queued)
    this.age++
    this.silentLooks = hasMoved ? 0 : this.silentLooks + 1
    if (port !== this.#port) this.dialingLooks = 0
    if (port !== undefined) this.dialingLooks++
    this.#port = port
    this.#received = received
    this.#queued = queued
  }
}

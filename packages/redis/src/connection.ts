import type { Redis, RedisOptions } from 'ioredis'
import { tameSentinelClients } from './sentinel-clients.ts'

/**
 * Nothing is queued or sent twice: a write that is sent again could bring back a token that was deleted in between.
 * Each connection is used until it breaks, and the next call makes a new one.
 */
const OWN_OPTIONS = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: null,
  reconnectOnError: null,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  enableAutoPipelining: false,
  enableReadyCheck: false,
  commandTimeout: null,
  disconnectTimeout: 0,
  keyPrefix: '',
  stringNumbers: false,
  readOnly: false,
  role: 'master',
  failoverDetector: true,
  protocol: 2,
  replyMapping: 'legacy',
  maintNotifications: 'disabled',
}

/** The watchdog counts looks and not time, so that a busy event loop is not taken for a silent server. */
const SILENT_LOOKS = 4

export interface ConnectionEvents {
  /** Runs on each new client before any call does. */
  prepare(client: Redis): Promise<unknown>
  onEnd?(): void
}

interface Attempt {
  readonly client: Redis
  readonly ready: Promise<unknown>
  readonly ended: Promise<void>
  isReady: boolean
  /** Rejects `ready`. */
  fail(error: unknown): void
  endSentinelClients(): void
}

/** A connection of our own, made after the pattern of the user's client. */
export class Connection {
  readonly #template: Redis
  readonly #patience: number
  readonly #events: ConnectionEvents
  #current: Attempt | undefined
  #attempts = 0
  #unanswered = 0
  #watchdog: NodeJS.Timeout | undefined
  #reconnect: NodeJS.Timeout | undefined
  #closed = false

  /** A connection that says nothing for `patience` milliseconds while a call waits is given up. */
  constructor(template: Redis, patience: number, events: ConnectionEvents) {
    this.#template = template
    this.#patience = patience
    this.#events = events
  }

  /** Are several calls under way? */
  get isBusy(): boolean {
    return this.#unanswered > 1
  }

  async run<Result>(call: (client: Redis) => Promise<Result>): Promise<Result> {
    if (this.#closed) throw new Error('The connection is closed')
    this.#current ??= this.#connect()
    const attempt = this.#current
    this.#unanswered++
    this.#watchdog ??= this.#watch()
    try {
      if (!attempt.isReady) await attempt.ready
      return await call(attempt.client)
    } catch (error) {
      // The server has become a replica, so its reads can no longer be believed.
      if (error instanceof Error && /\bREADONLY\b/.test(error.message)) this.#drop(attempt, error)
      throw error
    } finally {
      this.#unanswered--
    }
  }

  connectIn(delay: number, onFailure: () => void): void {
    const connect = () => this.run(async () => {}).catch(() => this.#closed || onFailure())
    clearTimeout(this.#reconnect)
    if (delay === 0) void connect()
    else if (!this.#closed) this.#reconnect = setTimeout(connect, delay).unref()
  }

  async close(): Promise<void> {
    const attempt = this.#current
    this.#closed = true
    clearTimeout(this.#reconnect)
    clearInterval(this.#watchdog)
    if (!attempt) return
    this.#drop(attempt, new Error('The connection is closed'))
    if (attempt.client.stream) await attempt.ended
  }

  #connect(): Attempt {
    const client = this.#template.duplicate(this.#options())
    const endSentinelClients = tameSentinelClients(client)
    let fail!: (error: unknown) => void
    const ready = new Promise((resolve, reject) => {
      fail = reject
      client
        .connect()
        .then(() => this.#events.prepare(client))
        .then(resolve, reject)
    })
    const ended = new Promise<void>((resolve) => client.once('end', resolve))
    const attempt: Attempt = { client, ready, ended, isReady: false, fail, endSentinelClients }
    ready.then(
      () => {
        attempt.isReady = true
        // The deadline of a call keeps the process alive for its answer. An idle connection must not.
        client.stream.unref()
      },
      (error) => this.#drop(attempt, error),
    )
    client.on('error', (error) => this.#drop(attempt, error))
    client.once('close', () => this.#drop(attempt, new Error('Redis closed the connection')))
    return attempt
  }

  #options(): RedisOptions {
    const { sentinels } = this.#template.options
    // A Sentinel that is silent must not be the first that every attempt asks.
    const first = this.#attempts++ % (sentinels?.length || 1)
    return {
      ...OWN_OPTIONS,
      connectTimeout: this.#patience,
      sentinelCommandTimeout: this.#patience / 2,
      sentinels: sentinels && [...sentinels.slice(first), ...sentinels.slice(0, first)],
    } as unknown as RedisOptions
  }

  #drop(attempt: Attempt, reason: unknown): void {
    if (this.#current !== attempt) return
    this.#current = undefined
    attempt.fail(reason)
    attempt.client.disconnect()
    attempt.client.stream?.destroy()
    attempt.endSentinelClients()
    this.#events.onEnd?.()
  }

  /** A half-open socket looks healthy for many minutes. Only the lack of answers shows it. */
  #watch(): NodeJS.Timeout {
    let watched = this.#current
    let bytesRead = watched?.client.stream?.bytesRead
    let silentLooks = 0
    const look = () => {
      const attempt = this.#current
      if (!attempt || this.#unanswered === 0) {
        clearInterval(this.#watchdog)
        this.#watchdog = undefined
        return
      }
      const bytesNow = attempt.client.stream?.bytesRead
      silentLooks = attempt === watched && (bytesNow ?? 0) === (bytesRead ?? 0) ? silentLooks + 1 : 0
      watched = attempt
      bytesRead = bytesNow
      if (silentLooks >= SILENT_LOOKS) this.#drop(attempt, new Error(`Redis was silent for ${this.#patience} ms`))
    }
    return setInterval(look, this.#patience / SILENT_LOOKS).unref()
  }
}

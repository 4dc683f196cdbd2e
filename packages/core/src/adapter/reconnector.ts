import type { Progress } from '../contracts/store.ts'
import { startTimer } from '../support/timers.ts'
import { type Link, LinkWatch } from './link.ts'

/** Time is counted in looks, so many to a `patience`. An event loop that is blocked then costs one look at most. */
const LOOKS = 4
/** How long a cache lets its calls wait for the first connection, on top of their deadline. */
const FIRST_WAIT = 2000
const DEFAULT_CONNECT_TIMEOUT = 10_000
const MAX_ATTEMPTS = 4
/** Bytes that the system has taken may be far from the server. So many of a call's earn it one more `patience`. */
const UPLOAD_STEP = 512 * 1024
/** Buffers on the way hold no more than this. The rest of an upload can be seen to advance. */
const MAX_UPLOAD_STEPS = 16

/** How a {@link Reconnector} makes links, and how long it waits for them. */
export interface ReconnectorOptions<Made extends Link> {
  /** Names the server in errors. */
  readonly name: string
  /** Milliseconds that a link may be silent while a call waits. See `patienceFor`. */
  readonly patience: number
  /** Milliseconds that a handshake may take. Default, and for 0: ten seconds. */
  readonly connectTimeout?: number | undefined
  /** Milliseconds for which a call keeps the process alive. Default: none, as a cache's deadline does that. */
  readonly keepAlive?: number
  /** Starts a link, which calls `fail` when anything goes wrong, but not before this has returned. */
  open(fail: (reason: unknown) => void): Made
  /** This link was the first to be ready, and is about to get the calls. */
  onReady?(link: Made): void
  /** The link that had the calls has ended. */
  onEnd?(): void
}

interface Waiter<Made extends Link> {
  /** The look at which it is given up. */
  readonly until: number
  send(watch: LinkWatch<Made>): void
  reject(reason: unknown): void
}

/**
 * Keeps one link to a server, and makes the next when a call finds it broken. No call is sent twice.
 *
 * A handshake that is slow looks like one that will never be answered. So the oldest attempt gets all of
 * `connectTimeout`, while a fresh one joins it after each `patience`. The first that is ready ends the others in the
 * same turn, before any of them can read another reply.
 */
export class Reconnector<Made extends Link> {
  readonly #options: ReconnectorOptions<Made>
  #current: LinkWatch<Made> | undefined
  /** Oldest first. Empty while there is a current link. */
  #attempts: Array<LinkWatch<Made>> = []
  #waiters: Array<Waiter<Made>> = []
  #isFirst = true
  #looks = 0
  #timer: ReturnType<typeof setInterval> | undefined
  #closed = false

  constructor(options: ReconnectorOptions<Made>) {
    this.#options = options
  }

  get progress(): Progress {
    return {
      isConnecting: this.#isFirst && this.#attempts.length > 0,
      bytesReceived: this.#current?.link.socket?.bytesRead ?? 0,
    }
  }

  /** The calls that were sent and have no answer yet. */
  get unanswered(): number {
    return this.#current?.calls.size ?? 0
  }

  /** Makes the call once there is a link, and after all that were asked for before it. */
  run<Result>(call: (link: Made) => Promise<Result>): Promise<Result> {
    if (this.#closed) return Promise.reject(new Error('The connection is closed'))
    this.#startLooking()
    const result = this.#current ? this.#current.run(call) : this.#runWhenReady(call)
    if (!this.#options.keepAlive) return result
    const timer = startTimer(this.#options.keepAlive, () => {})
    return result.finally(() => clearTimeout(timer))
  }

  async close(): Promise<void> {
    const reason = new Error('The connection is closed')
    const current = this.#current
    this.#closed = true
    this.#current = undefined
    this.#stopLooking()
    this.#rejectWaiters(reason)
    const ending = [...this.#attempts.splice(0), current].map((watch) => watch?.link.end(reason))
    if (current) this.#options.onEnd?.()
    await Promise.all(ending)
  }

  #runWhenReady<Result>(call: (link: Made) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const until = this.#looks + this.#looksToWait
      this.#waiters.push({ until, send: (watch) => resolve(watch.run(call)), reject })
      this.#attemptIfDue()
    })
  }

  /** Longer than a cache waits for a call, but not much, since a call that it has given up is still sent. */
  get #looksToWait(): number {
    return LOOKS + (this.#isFirst ? this.#looksIn(FIRST_WAIT) : 0)
  }

  #looksIn(milliseconds: number): number {
    return Math.ceil((milliseconds * LOOKS) / this.#options.patience)
  }

  #attemptIfDue(): void {
    const newest = this.#attempts.at(-1)
    if (newest && (newest.age < LOOKS || newest.isDialing)) return
    if (this.#attempts.length === MAX_ATTEMPTS) {
      const [displaced] = this.#attempts.splice(1, 1)
      void displaced?.link.end(new Error('A newer attempt took its place'))
    }
    try {
      const watch: LinkWatch<Made> = new LinkWatch(this.#options.open((reason) => this.#drop(watch, reason)))
      this.#attempts.push(watch)
      watch.link.ready.then(() => this.#adopt(watch)).catch((reason) => this.#drop(watch, reason))
    } catch (reason) {
      this.#rejectWaiters(reason)
    }
  }

  #adopt(watch: LinkWatch<Made>): void {
    if (!this.#attempts.includes(watch)) return
    const others = this.#attempts.splice(0).filter((other) => other !== watch)
    this.#current = watch
    this.#isFirst = false
    for (const { link } of others) void link.end(new Error('Another attempt was ready first'))
    watch.restart()
    this.#options.onReady?.(watch.link)
    for (const waiter of this.#waiters.splice(0)) waiter.send(watch)
  }

  #drop(watch: LinkWatch<Made>, reason: unknown): void {
    if (watch === this.#current) {
      this.#current = undefined
      void watch.link.end(reason)
      this.#rejectWaiters(reason)
      this.#options.onEnd?.()
      return
    }
    const place = this.#attempts.indexOf(watch)
    if (place === -1) return
    this.#attempts.splice(place, 1)
    void watch.link.end(reason)
    // The first connection has failed only when its oldest attempt has.
    if (place === 0) this.#isFirst = false
    if (!this.#isFirst) this.#rejectWaiters(reason)
  }

  #rejectWaiters(reason: unknown): void {
    for (const waiter of this.#waiters.splice(0)) waiter.reject(reason)
  }

  #startLooking(): void {
    if (this.#timer !== undefined) return
    this.#current?.restart()
    this.#timer = setInterval(() => this.#look(), this.#options.patience / LOOKS)
    this.#timer.unref?.()
  }

  #stopLooking(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
  }

  #look(): void {
    this.#looks++
    if (this.#current?.calls.size) this.#lookAtCurrent(this.#current)
    else if (this.#attempts.length > 0 || this.#waiters.length > 0) this.#lookAtAttempts()
    else this.#stopLooking()
  }

  /** A half-open socket looks healthy for many minutes. Only the lack of answers shows it. */
  #lookAtCurrent(watch: LinkWatch<Made>): void {
    const { name, patience } = this.#options
    watch.look()
    const allowed = 1 + Math.min(Math.floor(watch.awaitedBytes / UPLOAD_STEP), MAX_UPLOAD_STEPS)
    if (watch.silentLooks < allowed * LOOKS) return
    watch.verdict = new Error(`${name} was silent for ${allowed * patience} ms`)
    this.#drop(watch, watch.verdict)
  }

  #lookAtAttempts(): void {
    const { name, connectTimeout } = this.#options
    const late = () => new Error(`${name} did not answer in time while connecting`)
    const looksToWait = this.#looksToWait
    const maxAge = Math.max(this.#looksIn(connectTimeout || DEFAULT_CONNECT_TIMEOUT), looksToWait)
    for (const watch of [...this.#attempts]) {
      watch.look()
      // A TCP connect keeps the process alive even on an unreferenced socket. So it ends with the calls that wait for
      // it, and has no attempt beside it. It takes one round trip, so more time would not help a server that is usable.
      if (watch.age > maxAge || watch.dialingLooks >= looksToWait) this.#drop(watch, late())
    }
    const overdue = this.#waiters.filter(({ until }) => until <= this.#looks)
    this.#waiters = this.#waiters.filter(({ until }) => until > this.#looks)
    for (const waiter of overdue) waiter.reject(late())
    if (this.#waiters.length > 0) this.#attemptIfDue()
  }
}

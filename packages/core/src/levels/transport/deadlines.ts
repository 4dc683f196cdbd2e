import type { Progress } from '../../contracts/store.ts'
import { startTimer, type Timer } from '../../support/timers.ts'

/** A deadline is counted in looks and not in time, so that an event loop that was blocked costs a call one look. */
const LOOKS = 4
/** The least that a working server is expected to move between two looks, in bytes or else in keys. */
const BYTES_PER_LOOK = 64 * 1024
const KEYS_PER_LOOK = 64

/** How long, in all, calls wait for a connection before their deadlines begin. */
interface Grace {
  readonly time: number
  /** It covers later connections too: each answer from the server grants it anew. */
  readonly isRenewed: boolean
}

const FIRST_CONNECTION: Grace = { time: 2000, isRenewed: false }

/** How much work a call is for the server. The bytes are those of its values, which for a read are a guess. */
export interface CallSize {
  readonly keys: number
  readonly bytes: number
}

interface Call {
  readonly size: CallSize
  readonly giveUp: () => void
  timer: Timer | undefined
  looks: number
  /** The looks that count against the call: those in which the server did nothing that explains its silence. */
  silentLooks: number
  bytesReceived: number | undefined
  connectingFor: number
}

/**
 * The deadlines of the calls to one server. Each counts only the time that the server had for its call: not the time
 * for the first connection, for the calls ahead of it, or for large values to travel.
 */
export class Deadlines {
  readonly #timeout: number
  readonly #progress: () => Progress | undefined
  readonly #grace: Grace
  /** In the order in which they were sent. */
  readonly #calls: Call[] = []
  #connectingFor = 0

  constructor(timeout: number, progress: () => Progress | undefined, grace = FIRST_CONNECTION) {
    this.#timeout = timeout
    this.#progress = progress
    this.#grace = grace
  }

  /** Settles as `work` does, or rejects with `late()`. */
  run<Result>(work: () => Promise<Result>, size: CallSize, late: () => Error): Promise<Result> {
    return new Promise((resolve, reject) => {
      const running = Promise.resolve(work())
      const call: Call = {
        size,
        giveUp: () => reject(late()),
        timer: undefined,
        looks: 0,
        silentLooks: 0,
        bytesReceived: undefined,
        connectingFor: this.#connectingFor,
      }
      this.#calls.push(call)
      this.#lookLater(call)
      running.then(
        (result) => {
          if (this.#grace.isRenewed) this.#connectingFor = 0
          this.#end(call, size.bytes / BYTES_PER_LOOK + size.keys / KEYS_PER_LOOK)
          resolve(result)
        },
        (error) => {
          this.#end(call, 0)
          reject(error)
        },
      )
    })
  }

  #lookLater(call: Call): void {
    // Timers take whole milliseconds. These delays add up to the timeout all the same.
    const timeOf = (look: number) => Math.round((this.#timeout * look) / LOOKS)
    const delay = timeOf(call.looks + 1) - timeOf(call.looks++)
    call.timer = startTimer(delay, () => {
      this.#count(call, delay)
      if (!this.#isLate(call)) return this.#lookLater(call)
      // After a busy spell timers run before I/O, so the reply may be there, unread. The second timer lets it in.
      call.timer = startTimer(0, () => {
        if (!this.#isLate(call)) return this.#lookLater(call)
        this.#end(call, 0)
        call.giveUp()
      })
    })
  }

  #count(call: Call, elapsed: number): void {
    const { isConnecting = false, bytesReceived } = this.#askAdapter() ?? {}
    if (isConnecting && call.connectingFor < this.#grace.time) {
      call.connectingFor += elapsed
      this.#connectingFor = Math.max(this.#connectingFor, call.connectingFor)
      return
    }
    const received = (bytesReceived ?? 0) - (call.bytesReceived ?? bytesReceived ?? 0)
    call.bytesReceived = bytesReceived
    call.silentLooks++
    if (received > 0) excuse(call, received / BYTES_PER_LOOK)
  }

  /** An adapter that cannot tell leaves the plain deadline. */
  #askAdapter(): Progress | undefined {
    try {
      return this.#progress()
    } catch {
      return undefined
    }
  }

  /** The server has to take in or send out the values of this call, and of those that are still ahead of it. */
  #isLate(call: Call): boolean {
    let allowed = LOOKS
    for (const { size } of this.#calls.slice(0, this.#calls.indexOf(call) + 1))
      allowed += Math.floor(size.bytes / BYTES_PER_LOOK)
    return Math.ceil(call.silentLooks) >= allowed
  }

  /** The calls behind this one have waited for it. So they are excused the `looks` that its work was worth. */
  #end(call: Call, looks: number): void {
    const index = this.#calls.indexOf(call)
    if (index < 0) return
    clearTimeout(call.timer)
    this.#calls.splice(index, 1)
    for (let behind = index; behind < this.#calls.length; behind++) excuse(this.#calls[behind] as Call, looks)
  }
}

/** Never below zero, or a server that has just died would be given the time that it saved before. */
function excuse(call: Call, looks: number): void {
  call.silentLooks = Math.max(0, call.silentLooks - looks)
}

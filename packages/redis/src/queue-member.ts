import { randomUUID } from 'node:crypto'
import type { QueueHost } from '@freshet/core'
import type { Redis } from 'ioredis'
import { CHECK_IN, CHECK_IN_INTERVAL } from './queue-check-in.ts'
import { examineServer, type QueueServer } from './queue-server.ts'
import { type Router, runAt } from './router.ts'

export type Argument = string | number | Buffer

type Action = 'join' | 'stay' | 'leave'
type Reply<Result> = [status: Buffer, revision: number, result: Result]

const INQUIRY_POLL = 100
/** Enough to outlast an inquiry. */
const MAX_TRIES = 100
const MAX_LEAVING = 500

const sleep = (delay: number) => new Promise<void>((resolve) => setTimeout(resolve, delay))
const ignore = () => {}

/** One process's part in a queue. It runs the scripts, and remembers how far it saw the queue get. See `CHECK_IN`. */
export class QueueMember {
  readonly #id = randomUUID()
  readonly #router: Router
  readonly #keys: readonly string[]
  readonly #host: QueueHost
  readonly #joins = new WeakMap<Redis, Promise<void>>()
  #seen = { era: 0, revision: 0 }
  /** Resolves once the other members have had the time to see that this one joined. */
  #beingSeen: Promise<void> | undefined
  #waiting = 0
  #warning: string | undefined
  #nextCheckIn: NodeJS.Timeout | undefined
  #hasLeft = false

  constructor(router: Router, keys: readonly string[], host: QueueHost) {
    this.#router = router
    this.#keys = keys
    this.#host = host
    void this.#keepCheckingIn()
  }

  /** Does a call wait for a connection, for an inquiry or for the other members? */
  get isWaiting(): boolean {
    return this.#waiting > 0
  }

  run<Result>(script: string, args: readonly Argument[]): Promise<Result> {
    return this.#untilDone((client) => this.#evaluate(client, script, args))
  }

  /**
   * For a claim, which a new member makes only once the others have seen it join. Otherwise:
   * 1. Redis takes a snapshot, with an old write and one member.
   * 2. A new member joins, saves a newer write and ends, all between two check-ins of the first.
   * 3. Redis restarts from the snapshot. Its only member has seen nothing that is missing, so the old write is saved.
   */
  runOnceSeen<Result>(script: string, args: readonly Argument[]): Promise<Result> {
    return this.#untilDone((client) => (this.#beingSeen ? undefined : this.#evaluate(client, script, args)))
  }

  /** A member that has left is not waited for after a restart. It never rejects. */
  async leave(): Promise<void> {
    this.#hasLeft = true
    clearTimeout(this.#nextCheckIn)
    let timer: NodeJS.Timeout | undefined
    await new Promise((resolve) => {
      timer = setTimeout(resolve, MAX_LEAVING)
      this.#send((client) => this.#checkIn(client, 'leave')).then(resolve, resolve)
    })
    clearTimeout(timer)
  }

  /** A script that did not answer `done` has changed nothing, so it can be sent again. */
  async #untilDone<Result>(call: (client: Redis) => Promise<unknown> | undefined): Promise<Result> {
    for (let tries = 0; tries < MAX_TRIES && !this.#hasLeft; tries++) {
      const [status, , result] = await this.#send(async (client) => {
        const { era } = this.#seen
        const reply = ((await call(client)) ?? []) as Reply<Result>
        if (String(reply[0]) === 'done') this.#see(era, reply[1])
        return reply
      })
      if (String(status) === 'done') return result
      if (String(status) !== 'check') await this.#wait(this.#beingSeen ?? sleep(INQUIRY_POLL))
      if (!this.#hasLeft) await this.#send((client) => this.#checkIn(client, 'stay'))
    }
    throw new Error(this.#hasLeft ? 'The queue is closed' : 'The queue has not recovered from a change of server')
  }

  /** Replies may be handled out of order, and what was seen must never be forgotten. */
  #see(era: number, revision: number): void {
    const seen = this.#seen
    if (era > seen.era || (era === seen.era && revision > seen.revision)) this.#seen = { era, revision }
  }

  async #keepCheckingIn(): Promise<void> {
    await runAt(this.#router, this.#keys[0] as string, async (client) => {
      await this.#joinOnce(client)
      if (!this.#hasLeft) await this.#checkIn(client, 'stay')
    }).catch(ignore)
    if (!this.#hasLeft) this.#nextCheckIn = setTimeout(() => this.#keepCheckingIn(), CHECK_IN_INTERVAL).unref()
  }

  async #checkIn(client: Redis, action: Action, server?: QueueServer): Promise<void> {
    const { identity = '', isDurable = false, lineage = '', wasPromoted = false } = server ?? {}
    const args = [this.#id, action, identity, Number(isDurable), lineage, Number(wasPromoted)]
    const [era, revision, isUnseen] = (await this.#evaluate(client, CHECK_IN, args)) as [number, number, number]
    this.#see(era, revision)
    if (isUnseen) {
      this.#beingSeen ??= new Promise<void>((resolve) => setTimeout(resolve, 1.5 * CHECK_IN_INTERVAL).unref()).then(
        () => {
          this.#beingSeen = undefined
        },
      )
    }
  }

  /** Nothing is sent on a connection until the queue has heard which server is at its end. */
  #joinOnce(client: Redis): Promise<void> {
    const joining = this.#joins.get(client) ?? this.#join(client)
    this.#joins.set(client, joining)
    return joining
  }

  async #join(client: Redis): Promise<void> {
    try {
      const server = await examineServer(client)
      if (server.warning && server.warning !== this.#warning) this.#host.warn(server.warning)
      this.#warning = server.warning
      await this.#checkIn(client, 'join', server)
    } catch (error) {
      this.#joins.delete(client)
      throw error
    }
  }

  #send<Result>(call: (client: Redis) => Promise<Result>): Promise<Result> {
    let isSent = false
    const stopWaiting = () => {
      if (!isSent) this.#waiting--
      isSent = true
    }
    this.#waiting++
    return runAt(this.#router, this.#keys[0] as string, async (client) => {
      await this.#joinOnce(client)
      stopWaiting()
      return call(client)
    }).finally(stopWaiting)
  }

  #wait(work: Promise<void>): Promise<void> {
    this.#waiting++
    return work.finally(() => this.#waiting--)
  }

  #evaluate(client: Redis, script: string, args: readonly Argument[]): Promise<unknown> {
    const { era, revision } = this.#seen
    return client.callBuffer('EVAL', [script, this.#keys.length, ...this.#keys, ...args, era, revision])
  }
}

import { randomUUID } from 'node:crypto'
import pg from 'pg'
import { type ClientMaker, OwnClient } from './own-client.ts'

const HEARS_NOTHING = 'LISTEN hears nothing. Behind PgBouncer, connect straight to the server.'

export interface Subscriber {
  onPayload(payload: string): void
  /** The connection has ended, so payloads may have been missed. */
  onGap(): void
}

/** LISTEN on one channel, on a connection that is made again by the first call after it broke. */
export class Subscription {
  readonly #makeClient: ClientMaker
  readonly #channel: string
  readonly #patience: number
  readonly #subscriber: Subscriber
  #connection: OwnClient | undefined
  #tester: OwnClient | undefined
  #deafUntil = 0
  #closed = false

  constructor(makeClient: ClientMaker, channel: string, patience: number, subscriber: Subscriber) {
    this.#makeClient = makeClient
    this.#channel = channel
    this.#patience = patience
    this.#subscriber = subscriber
  }

  /** The server answers a query only after the payloads that were committed before it, so any query is a heartbeat. */
  async run<Result>(call: (client: pg.Client) => Promise<Result>): Promise<Result> {
    if (this.#closed) throw new Error('The subscription is closed')
    if (Date.now() < this.#deafUntil) throw new Error(HEARS_NOTHING)
    if (!this.#connection || this.#connection.hasEnded) this.#connection = this.#connect()
    return this.#connection.run(call)
  }

  close(): void {
    this.#closed = true
    this.#connection?.end()
    this.#tester?.end()
  }

  #connect(): OwnClient {
    const connection = new OwnClient(this.#makeClient, this.#patience, () => this.#subscriber.onGap())
    connection.client.on('notification', ({ channel, payload = '' }) => {
      if (channel === this.#channel) this.#subscriber.onPayload(payload)
    })
    connection.run((client) => this.#listen(client, connection), 2 * this.#patience).catch(() => {})
    return connection
  }

  /** Through PgBouncer's transaction pooling LISTEN succeeds and hears nothing. A word from another connection shows it. */
  async #listen(client: pg.Client, connection: OwnClient): Promise<void> {
    const test = `freshet_${randomUUID().replaceAll('-', '')}`
    const heard = new Set<string>()
    const hear = ({ channel }: pg.Notification) => heard.add(channel)
    await client.on('notification', hear).query(`listen ${pg.escapeIdentifier(this.#channel)}; listen ${test}`)
    if (connection.hasEnded) return
    const tester = new OwnClient(this.#makeClient, this.#patience)
    this.#tester = tester
    await tester.run((other) => other.query(`notify ${test}`)).finally(tester.end)
    await client.query(`unlisten ${test}`)
    client.off('notification', hear)
    if (heard.has(test)) return
    // Each try leaves a LISTEN on one of the pooler's connections.
    this.#deafUntil = Date.now() + 60_000
    throw new Error(HEARS_NOTHING)
  }
}

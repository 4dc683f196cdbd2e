import type { Progress } from '@freshet/core'
import { Reconnector } from '@freshet/core/adapter'
import type pg from 'pg'
import { DeafError, ListeningClient } from './listening-client.ts'
import type { ClientMaker } from './own-client.ts'

export interface Subscriber {
  /** Milliseconds that the connection may be silent while a call waits. */
  readonly patience: number
  /** Milliseconds for which a call keeps the process alive. */
  readonly keepAlive: number
  onPayload(payload: string): void
  /** The connection has ended, so payloads may have been missed. */
  onGap(): void
}

/** pg's own timers would take a blocked event loop for a silent server. */
const WITHOUT_TIMERS = { connectionTimeoutMillis: 0, query_timeout: 0 }

/** LISTEN on one channel, on a connection that is made again by the first call after it broke. */
export class Subscription {
  readonly #links: Reconnector<ListeningClient>
  #deafUntil = 0

  constructor(makeClient: ClientMaker, channel: string, { patience, keepAlive, onPayload, onGap }: Subscriber) {
    this.#links = new Reconnector({
      name: 'Postgres',
      patience,
      keepAlive,
      connectTimeout: makeClient.connectTimeout,
      open: (fail) => {
        const link = new ListeningClient(() => makeClient(WITHOUT_TIMERS), channel, fail)
        link.ready.catch((error) => {
          // Each try leaves a LISTEN on one of the pooler's connections.
          if (error instanceof DeafError) this.#deafUntil = Date.now() + 60_000
        })
        return link
      },
      onReady: (link) => link.deliverTo(onPayload),
      onEnd: onGap,
    })
  }

  get progress(): Progress {
    return this.#links.progress
  }

  /** The server answers a query only after the payloads that were committed before it, so any query is a heartbeat. */
  async run<Result>(call: (client: pg.Client) => Promise<Result>): Promise<Result> {
    if (Date.now() < this.#deafUntil) throw new DeafError()
    return this.#links.run((link) => link.run(call))
  }

  close(): Promise<void> {
    return this.#links.close()
  }
}

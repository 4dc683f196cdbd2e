import { createHash } from 'node:crypto'
import type { Bus } from '@freshet/core'
import { patienceFor } from '@freshet/core/adapter'
import type * as pg from 'pg'
import { clientMakerOf } from './own-client.ts'
import { Subscription } from './subscription.ts'

/** A payload must be under 8,000 bytes. */
const PART_LENGTH = 7900

/** One transaction, so that the parts arrive together and in order. */
const PUBLISH = 'select pg_catalog.pg_notify($1, part) from pg_catalog.unnest($2::text[]) part'

/** Each part starts with the number of those that follow. Base64 passes any encoding of the database. */
function partsOf(message: string): string[] {
  const text = Buffer.from(message).toString('base64')
  const count = Math.ceil(text.length / PART_LENGTH)
  return Array.from(
    { length: count },
    (_, at) => `${count - at - 1}:${text.slice(at * PART_LENGTH, (at + 1) * PART_LENGTH)}`,
  )
}

/** A bus on LISTEN and NOTIFY, for fleets without Redis. Each cache makes one connection, which `cache.close()` ends. */
export function postgresBus(source: pg.Pool | pg.ClientConfig): Bus {
  const makeClient = clientMakerOf(source)
  return {
    open(name, host) {
      // A channel's name has at most 63 bytes.
      const channel = `freshet_bus_${createHash('sha256').update(name).digest('hex').slice(0, 32)}`
      let received = ''
      const subscription = new Subscription(makeClient, channel, {
        patience: patienceFor([host]),
        keepAlive: host.timeout,
        onPayload(payload) {
          received += payload.slice(payload.indexOf(':') + 1)
          if (/^[1-9]\d*:/.test(payload)) return
          const message = Buffer.from(received, 'base64').toString()
          received = ''
          host.onMessage(message)
        },
        onGap() {
          received = ''
          host.onGap()
        },
      })
      return {
        publish: async (message) =>
          void (await subscription.run((client) => client.query(PUBLISH, [channel, partsOf(message)]))),
        heartbeat: async () => void (await subscription.run((client) => client.query('select'))),
        progress: () => subscription.progress,
        close: () => subscription.close(),
      }
    },
  }
}

import { createHash } from 'node:crypto'
import type { Queue, Settlement } from '@freshet/core'
import { patienceFor } from '@freshet/core/adapter'
import type { Redis } from 'ioredis'
import { asBuffer } from './bytes.ts'
import * as scripts from './queue-scripts.ts'
import { runAt } from './router.ts'
import { type RedisSource, type RedisSourceOptions, serverOf } from './source.ts'

type Argument = string | number | Buffer

function settlementArguments(settlement: Settlement): Argument[] {
  const { key, outcome } = settlement
  if ('delay' in settlement) return [key, outcome, settlement.delay, settlement.strikes, settlement.fault]
  return [key, outcome, 'reason' in settlement ? asBuffer(settlement.reason) : '', 0, 0]
}

/** A queue for `writeBehind` that outlives its processes. It is as durable as the Redis that it is on. */
export function redisQueue(redis: RedisSource, options: RedisSourceOptions = {}): Queue {
  const { keyPrefix, connect } = serverOf(redis, options)

  return {
    open(name, host) {
      // One hash tag, so that a Cluster keeps the keys together.
      const slot = createHash('sha256').update(name).digest('hex').slice(0, 8)
      const keys = scripts.QUEUE_KEYS.map((part) => `${keyPrefix}{${slot}}${name}/${part}`)
      const records = keys[0] as string
      const router = connect(patienceFor([host]), {
        onRollback: () => host.warn(`Redis was replaced or restarted. It may have lost the latest writes of ${name}.`),
        warn() {},
      })
      const send = <Result>(call: (client: Redis) => Promise<Result>) => runAt(router, records, call)
      const run = <Result>(script: string, args: Argument[]) =>
        send((client) => client.callBuffer('EVAL', [script, keys.length, ...keys, ...args]) as Promise<Result>)
      let isChecked = false

      function checkEviction(): void {
        if (isChecked) return
        isChecked = true
        // In a Cluster the read takes this to the node that holds the queue.
        send((client) => client.hlen(records).then(() => client.info('memory'))).then(
          (info) => {
            const policy = /maxmemory_policy:(allkeys\S+)/.exec(info)?.[1]
            if (policy)
              host.warn(`Under ${policy}, Redis may evict queued writes. Use noeviction or a volatile policy.`)
          },
          (error) => {
            isChecked = /^NOPERM/.test(error.message)
          },
        )
      }

      checkEviction()
      return {
        async put(writes, maxSize) {
          const args = writes.flatMap(({ key, record }) => [key, asBuffer(record)])
          return (await run<number[]>(scripts.PUT, [maxSize, ...args])).map((number) => number || undefined)
        },

        read: async (fields) =>
          (await send((client) => client.hmgetBuffer(records, ...fields))).map((record) => record ?? undefined),

        async claim(token, limit, ttl) {
          const claimed = await run<Array<[Buffer, Buffer, number, number, number]>>(scripts.CLAIM, [token, limit, ttl])
          checkEviction()
          return claimed.map(([key, record, attempts, strikes, fault]) => ({
            key: key.toString(),
            record,
            attempts,
            strikes,
            fault,
          }))
        },

        renew: (token, fields, ttl) => run(scripts.RENEW, [token, ttl, ...fields]),

        settle: async (token, settlements) =>
          (await run<Buffer[]>(scripts.SETTLE, [token, ...settlements.flatMap(settlementArguments)])).map(
            String,
          ) as Array<'held' | 'rewritten' | 'lost'>,

        async status() {
          type Reply = [number, number, number, Buffer, Buffer?]
          const [pending, deadLetters, oldestAge, latest, oldest] = await run<Reply>(scripts.STATUS, [])
          return { pending, deadLetters, oldestAge, latest: Number(latest), oldest: oldest && Number(oldest) }
        },

        async deadLetters(limit) {
          const letters = await run<Array<[Buffer, Buffer, Buffer]>>(scripts.DEAD_LETTERS, [limit])
          return letters.map(([key, record, reason]) => ({ key: key.toString(), record, reason }))
        },

        revive: async (fields) => (await run<number[]>(scripts.REVIVE, [...fields])).map(Boolean),

        discard: async (fields) => (await run<number[]>(scripts.DISCARD, [...fields])).map(Boolean),

        close: () => router.close(),
      }
    },
  }
}

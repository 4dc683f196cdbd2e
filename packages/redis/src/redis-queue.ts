import type { Queue, Settlement } from '@freshet/core'
import { patienceFor } from '@freshet/core/adapter'
import { asBuffer } from './bytes.ts'
import { queueKeys } from './queue-keys.ts'
import { type Argument, QueueMember } from './queue-member.ts'
import * as scripts from './queue-scripts.ts'
import { type RedisSource, type RedisSourceOptions, serverOf } from './source.ts'

const KEYS_AT_ONCE = 1000

const heldIf = (flag: number) => (flag ? { isHeld: true } : {})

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
      const keys = queueKeys(keyPrefix, name)
      const router = connect(patienceFor([host]), {
        onRollback: () => host.warn(`Redis was replaced or restarted. It may have lost the latest writes of ${name}.`),
        warn() {},
      })
      const member = new QueueMember(router, keys, host)

      /** For a script that answers for as many of the keys as fit into one reply. */
      async function readEach<Item>(script: string, fields: readonly Argument[]) {
        const items: Array<Item | undefined> = []
        while (items.length < fields.length) {
          const some = fields.slice(items.length, items.length + KEYS_AT_ONCE)
          for (const item of await member.run<Array<Item | null>>(script, some)) items.push(item ?? undefined)
        }
        return items
      }

      return {
        async put(writes, maxSize) {
          const args = writes.flatMap(({ key, record }) => [key, asBuffer(record)])
          return (await member.run<number[]>(scripts.PUT, [maxSize, ...args])).map((number) => number || undefined)
        },

        read: (fields) => readEach<Buffer>(scripts.READ, fields),

        async claim(token, limit, ttl, maxBytes = Number.MAX_SAFE_INTEGER) {
          type Reply = Array<[Buffer, Buffer, number, number, number, number]>
          const claimed = await member.runOnceSeen<Reply>(scripts.CLAIM, [token, limit, ttl, maxBytes])
          return claimed.map(([key, record, attempts, strikes, fault, isHeld]) => ({
            key: key.toString(),
            record,
            attempts,
            strikes,
            fault,
            ...heldIf(isHeld),
          }))
        },

        renew: async (token, fields, ttl) => void (await member.run(scripts.RENEW, [token, ttl, ...fields])),

        settle: async (token, settlements) =>
          (await member.run<Buffer[]>(scripts.SETTLE, [token, ...settlements.flatMap(settlementArguments)])).map(
            String,
          ) as Array<'held' | 'rewritten' | 'lost'>,

        async status() {
          type Reply = [number, number, number, Buffer, Buffer?]
          const [pending, deadLetters, oldestAge, latest, oldest] = await member.run<Reply>(scripts.STATUS, [])
          return { pending, deadLetters, oldestAge, latest: Number(latest), oldest: oldest && Number(oldest) }
        },

        async deadLetters(limit) {
          const fields = await member.run<Buffer[]>(scripts.DEAD_KEYS, [limit])
          const letters = await readEach<[Buffer, Buffer, Buffer, number]>(scripts.DEAD_LETTERS, fields)
          return letters
            .filter((letter) => letter !== undefined)
            .map(([key, record, reason, isHeld]) => ({ key: key.toString(), record, reason, ...heldIf(isHeld) }))
        },

        revive: async (fields) => (await member.run<number[]>(scripts.REVIVE, fields)).map(Boolean),

        discard: async (fields) => (await member.run<number[]>(scripts.DISCARD, fields)).map(Boolean),

        progress: () => ({ ...router.progress(router.shardOf(keys[0] as string)), isConnecting: member.isWaiting }),

        close: () => member.leave().then(() => router.close()),
      }
    },
  }
}

import { createHash } from 'node:crypto'
import type { Store, StoreHost, StoreSwap, StoreWrite } from '@freshet/core'
import { patienceFor } from '@freshet/core/adapter'
import type { Redis } from 'ioredis'
import { asBuffer } from './bytes.ts'
import type { Router } from './router.ts'
import { type RedisOptions, type RedisSource, serverOf } from './source.ts'

const ANY = '*'
const ABSENT = ''
const SHA1_LENGTH = 40

/**
 * For each key, ARGV has what it must hold, the new value, and a TTL (0 for none). A key of another type counts as
 * absent, as it does for MGET. The text goes out with every batch, so no restart can make the server forget it.
 */
const SWAP = `local done = {}
for i, key in ipairs(KEYS) do
  local expected, value, ttl = ARGV[3 * i - 2], ARGV[3 * i - 1], ARGV[3 * i]
  local matches = expected == '${ANY}'
  if not matches then
    local held = redis.pcall('GET', key)
    if type(held) ~= 'string' then matches = expected == '${ABSENT}'
    elseif #expected == ${SHA1_LENGTH} then matches = redis.sha1hex(held) == expected
    else matches = expected ~= '${ABSENT}' and held == expected end
  end
  if matches and ttl == '0' then redis.call('SET', key, value)
  elseif matches then redis.call('SET', key, value, 'PX', ttl) end
  done[i] = matches and 1 or 0
end
return done`

/** A value is its own version, so a read pays nothing for it. One that is long, or could be mistaken, goes hashed. */
function expectation({ expected }: StoreSwap): Buffer | string {
  if (expected === undefined) return ABSENT
  const bytes = expected as Uint8Array
  return bytes.length > SHA1_LENGTH && bytes.length <= 512
    ? asBuffer(bytes)
    : createHash('sha1').update(bytes).digest('hex')
}

/** A store in Redis 6.2 or later. It makes connections of its own, which `cache.close()` ends. */
export function redisStore(redis: RedisSource, options: RedisOptions = {}): Store {
  const { keyPrefix, isCluster, connect } = serverOf(redis, options)
  const hosts = new Set<StoreHost>()
  const fullKey = (key: string) => keyPrefix + key
  let router: Router | undefined
  let rollbacks = 0

  function connected(): Router {
    router ??= connect(patienceFor(hosts), {
      staysConnected: true,
      onRollback() {
        rollbacks++
        for (const host of hosts) host.onRollback()
      },
      warn(message) {
        for (const host of hosts) host.warn(message)
      },
    })
    return router
  }

  function put<Write extends StoreWrite>(writes: readonly Write[], expect: (write: Write) => Buffer | string) {
    const send = async (client: Redis, batch: readonly Write[]) => {
      const args: Array<Buffer | string> = batch.map(({ key }) => fullKey(key))
      for (const write of batch) {
        args.push(expect(write), asBuffer(write.value), Number.isFinite(write.ttl) ? String(write.ttl) : '0')
      }
      const done = (await client.call('EVAL', [SWAP, batch.length, ...args])) as number[]
      return batch.map(({ value }, index) => (done[index] === 1 ? value : undefined))
    }
    return connected().run(writes, ({ key }) => fullKey(key), send)
  }

  return {
    name: 'redis',
    ...(isCluster && { shardOf: (key: string) => connected().shardOf(fullKey(key)) }),

    async read(keys) {
      const rollbacksBefore = rollbacks
      const values = await connected().run(keys, fullKey, (client, batch) =>
        client.mgetBuffer(keyPrefix === '' ? (batch as string[]) : batch.map(fullKey)),
      )
      // This read was asked for before the cache knew that it must not be made.
      if (rollbacks !== rollbacksBefore) return values.fill(new Error('Redis was replaced or restarted')) as Error[]
      return values.map((value) => (value instanceof Error ? value : value ? { value, version: value } : undefined))
    },

    write: (writes) => put(writes, () => ANY) as Promise<Array<Uint8Array | Error>>,

    swap: (swaps) => put(swaps, expectation),

    async delete(keys) {
      const results = await connected().run(keys, fullKey, async (client, batch) => {
        await client.unlink(batch.map(fullKey))
        return batch.map(() => undefined)
      })
      for (const result of results) if (result) throw result
    },

    open(host) {
      hosts.add(host)
      // Connects ahead of the first call, which then has its whole deadline for itself.
      connected()
        .run(['ping'], fullKey, async (client) => [await client.ping()])
        .catch(() => {})
      return {
        async close() {
          if (!hosts.delete(host) || hosts.size > 0) return
          const closing = router
          router = undefined
          await closing?.close()
        },
      }
    },
  }
}

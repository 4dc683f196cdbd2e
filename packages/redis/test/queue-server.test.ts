// Which events count as a change of server, when no process is left to vouch for the queue.
import { writeBehind } from '@freshet/core'
import { redisQueue } from '@freshet/redis'
import { expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { eventually } from '#support/gates'
import { ownRedis } from '#support/redis'
import { startRelay } from '#support/relay'
import { mapSource } from '#support/sources'

const startServer = () => ownRedis(() => ['repl-diskless-sync-delay 0'])
const expectInfo = ({ admin }, line) => eventually(async () => expect(await admin.info()).toContain(line))

async function follow(replica, primary) {
  await replica.admin.replicaof('127.0.0.1', primary.port)
  await expectInfo(replica, 'master_link_status:up')
}

async function attachReplica(redis, other) {
  await follow(other, redis)
  await other.admin.replicaof('NO', 'ONE')
}

async function demoteAndPromote(redis, other) {
  await attachReplica(redis, other)
  await follow(redis, other)
  // Another primary may have changed anything meanwhile.
  await other.admin.set('elsewhere', '1')
  await eventually(async () => expect(await redis.admin.get('elsewhere')).toBe('1'))
  await redis.admin.replicaof('NO', 'ONE')
}

async function freeBacklog(redis) {
  await redis.admin.config('SET', 'repl-backlog-ttl', '1')
  await expectInfo(redis, 'repl_backlog_active:0')
}

const resetStats = (redis) => redis.admin.config('RESETSTAT')

test.each([
  ['a first replica', [], [attachReplica], 'saved'],
  ['a freed backlog', [attachReplica], [freeBacklog], 'saved'],
  ['a freed backlog of a server that was promoted before', [demoteAndPromote], [freeBacklog], 'saved'],
  ['reset statistics of a server that was promoted before', [demoteAndPromote], [resetStats], 'saved'],
  ['a time as a replica', [], [demoteAndPromote], 'held'],
  ['a time as a replica, and a freed backlog', [], [demoteAndPromote, freeBacklog], 'held'],
  ['a time as a replica, and reset statistics', [], [demoteAndPromote, resetStats], 'held'],
])('the write of a process that has ended, after %s', async (_, before, after, fate) => {
  const [redis, other] = [await startServer(), await startServer()]
  const { rows, source } = mapSource()
  const join = (port) => {
    const cache = testCache({ maxWait: 1 })
    const strategy = writeBehind({ queue: redisQueue(`redis://127.0.0.1:${port}`), interval: '1h' })
    return cache.repository('rows', { source, strategy })
  }
  for (const step of before) await step(redis, other)
  const relay = await startRelay(redis.port)
  await join(relay.port).set(1, 'new')
  await relay.stop()
  for (const step of after) await step(redis, other)

  const fresh = join(redis.port)
  await fresh.flush()
  const held = (await fresh.deadLetters()).filter(({ isHeld }) => isHeld)
  expect({ saved: rows.size, held: held.length }).toEqual({ saved: 0, held: 0, [fate]: 1 })
})

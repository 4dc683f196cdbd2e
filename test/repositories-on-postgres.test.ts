import { cacheAside, readThrough, writeBehind, writeThrough } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { redisBus, redisQueue, redisStore } from '@freshet/redis'
import { Cluster } from 'ioredis'
import { expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { COUNTERS, counterSource } from '#support/counters'
import { collect, eventually, nextEvent, times } from '#support/gates'
import { runOnce, sharedPostgres, testPool } from '#support/postgres'
import { ownRedis } from '#support/redis'
import { closeWithTest, startCluster } from '#support/redis-groups'
import { startWorker } from '#support/workers'

const postgres = sharedPostgres()
const valuesIn = async (database) =>
  (await runOnce(database, 'select value from counters order by id')).rows.map(({ value }) => value)

function openCounters(redis, database, strategy, options) {
  const cache = testCache({ stores: [redisStore(redis)], ...options })
  return { cache, counters: cache.repository('counters', { source: counterSource(testPool(database)), strategy }) }
}

test.each(['Redis', 'a Cluster'])('kill -9 in mid-flush loses none of 10,000 writes, on %s', async (kind) => {
  const database = await postgres.createDatabase(COUNTERS)
  const { url, seeds } = await (kind === 'Redis' ? ownRedis() : startCluster())
  const doomed = startWorker(new URL('fixtures/doomed-writer.mjs', import.meta.url), { url, seeds, database })
  await doomed.next()
  await doomed.kill()
  expect(await valuesIn(database)).not.toEqual(times(2500, () => 4))

  const redis = url ?? closeWithTest(new Cluster(seeds, { lazyConnect: true }))
  const { counters } = openCounters(redis, database, writeBehind({ queue: redisQueue(redis), interval: 50 }))
  // Opening the repository is all it takes.
  await eventually(async () => expect(await valuesIn(database)).toEqual(times(2500, () => 4)))
  await counters.flush()
  expect(await valuesIn(database)).toEqual(times(2500, () => 4))
})

test('writes outlast Postgres being down, and only a row that it refuses is given up', async () => {
  const database = await postgres.createDatabase(COUNTERS)
  const { url } = await ownRedis()
  const { cache, counters } = openCounters(
    url,
    database,
    writeBehind({ queue: redisQueue(url), interval: 10, backoff: 2 }),
  )
  const errors = collect(cache, 'error')
  await postgres.kill()
  await Promise.all([...times(300, (id) => counters.set(id, id)), counters.set(300, -1)])
  await eventually(() => expect(errors.length).toBeGreaterThan(40))
  await cache.clear()
  expect([await counters.get(7), await counters.deadLetters()]).toEqual([7, []])
  await postgres.restart()
  await counters.flush()
  expect(await valuesIn(database)).toEqual(times(300, Number))
  expect(await counters.deadLetters()).toEqual([
    { id: 300, value: -1, reason: expect.stringContaining('check constraint') },
  ])
})

test.each([
  ['cacheAside', cacheAside],
  ['readThrough', readThrough],
  ['writeThrough', writeThrough],
  ['writeBehind', (url) => writeBehind({ queue: redisQueue(url), interval: 2 })],
])('after racing writers under %s, the cache agrees with Postgres', async (_, strategyFor) => {
  const database = await postgres.createDatabase(COUNTERS)
  const { url } = await ownRedis()
  const members = times(4, (index) => {
    const stores = [...(index > 1 ? [memoryStore()] : []), redisStore(url)]
    return openCounters(url, database, strategyFor(url), { stores, bus: redisBus(url) }).counters
  })
  const source = counterSource(testPool(database))
  for (let round = 0; round < 40; round++) {
    const write = (counters, index) =>
      (round + index) % 7 === 0 ? counters.delete(1) : counters.set(1, round * 10 + index)
    await Promise.all(members.flatMap((counters, index) => [counters.get(1), write(counters, index), counters.get(1)]))
    await members[0].flush()
    const truth = await source.load(1)
    expect([await members[0].get(1), await members[1].get(1)]).toEqual([truth, truth])
    await eventually(async () => expect([await members[2].get(1), await members[3].get(1)]).toEqual([truth, truth]))
  }
})

test('warns when the eviction policy could drop the queue', async () => {
  const { url } = await ownRedis(() => ['maxmemory-policy allkeys-lru'])
  const { cache } = openCounters(url, postgres.config, writeBehind({ queue: redisQueue(url) }))
  expect((await nextEvent(cache, 'warning')).message).toContain('allkeys-lru')
})

test('a full Redis refuses new writes, and still lets the queue drain', async () => {
  const database = await postgres.createDatabase(COUNTERS)
  const { url, admin } = await ownRedis()
  const { counters } = openCounters(url, database, writeBehind({ queue: redisQueue(url), interval: '1h' }))
  await counters.set(1, 1)
  await admin.config('SET', 'maxmemory', '1')
  await expect(counters.set(2, 2)).rejects.toMatchObject({ code: 'QUEUE_FAILED' })
  await counters.flush()
  expect(await valuesIn(database)).toEqual([1])
})

test('queued writes outlast a restart of Redis with the persistence that the docs ask for', async () => {
  const database = await postgres.createDatabase(COUNTERS)
  const redis = await ownRedis(() => ['appendonly yes', 'appendfsync always'])
  const { counters } = openCounters(redis.url, database, writeBehind({ queue: redisQueue(redis.url), interval: '1h' }))
  await Promise.all(times(50, (id) => counters.set(id, id)))
  await redis.restart()
  await eventually(() => counters.flush())
  expect(await valuesIn(database)).toEqual(times(50, Number))
})

import { readdirSync, statSync, truncateSync } from 'node:fs'
import { join as joinPath } from 'node:path'
import { writeBehind } from '@freshet/core'
import { redisQueue } from '@freshet/redis'
import { Cluster, Redis } from 'ioredis'
import { describe, expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { collect, eventually, heldLoader, times } from '#support/gates'
import { ownRedis } from '#support/redis'
import { closeWithTest, startCluster, startSentinelSet, starve } from '#support/redis-groups'
import { startRelay } from '#support/relay'
import { mapSource } from '#support/sources'

const DURABLE = () => ['appendonly yes', 'appendfsync always']
const NO_INFO = 'user default on nopass ~* &* +@all -info -config'
const SAVES_AT_SHUTDOWN = 'save 3600 1'
const QUIET = { client: { enableReadyCheck: false } }
const HELD = { reason: expect.stringContaining('gone back in time'), isHeld: true }

/** Makes processes that share a queue and a source. Nothing is saved until one of them flushes. */
function fleet(redis) {
  const { rows, source: shared } = mapSource()
  function join({ at = redis, source = shared, maxWait = 1, ...options } = {}) {
    const cache = testCache({ maxWait })
    const strategy = writeBehind({ queue: redisQueue(at), interval: '1h', ...options })
    return Object.assign(cache.repository('rows', { source, strategy }), { cache })
  }
  return { join, source: shared, saved: () => Object.fromEntries(rows) }
}

/** Its queue answers from now on, after whatever has happened to the server. */
const flushed = (repository) => eventually(() => repository.flush())
const lettersOf = async (repository) => (await repository.deadLetters()).sort((a, b) => a.id - b.id)
const queueOld = (repository) => Promise.all([repository.set(1, 'old'), repository.set(2, 'old')])

async function supersede(repository) {
  await Promise.all([repository.set(1, 'new'), repository.delete(2)])
  await repository.flush()
}

async function expectHeld(repository, saved) {
  await flushed(repository)
  expect(saved()).toEqual({ 1: 'new' })
  expect(await lettersOf(repository)).toEqual([1, 2].map((id) => ({ id, value: 'old', ...HELD })))
}

/** Redis has come back with old writes of 1 and 2. In the source, 1 is newer and 2 is deleted. */
async function rolledBack(config) {
  const redis = await ownRedis(config, QUIET)
  const data = fleet(redis.url)
  const repository = data.join()
  await queueOld(repository)
  await redis.admin.save()
  await supersede(repository)
  await redis.restart()
  return { ...data, repository, redis }
}

/** The server must have been started with `SAVES_AT_SHUTDOWN`. */
async function restartCleanly(redis) {
  await redis.kill('SIGTERM')
  await redis.restart()
}

describe('a held write', () => {
  test('is reported, counted, not read, and saved only when its id is retried', async () => {
    const { repository, saved } = await rolledBack()
    const errors = collect(repository.cache, 'error')
    expect(await eventually(() => repository.getMany([1, 2]))).toEqual(['new', undefined])
    await expectHeld(repository, saved)
    expect(errors.filter(({ code }) => code === 'DEAD_LETTER')).toHaveLength(2)
    expect((await repository.cache.health()).queues).toMatchObject([{ pending: 0, deadLetters: 2 }])

    expect([await repository.retryDeadLetters(), await repository.retryDeadLetters([2])]).toEqual([0, 1])
    expect(await repository.get(2)).toBe('old')
    await repository.flush()
    expect([await repository.discardDeadLetters(), saved()]).toEqual([1, { 1: 'new', 2: 'old' }])
  })

  test('gives way to a new write, before or after it is listed', async () => {
    const { repository, saved } = await rolledBack()
    await eventually(() => repository.set(1, 'before'))
    await repository.flush()
    await repository.set(2, 'after')
    await repository.flush()
    expect([saved(), await repository.deadLetters()]).toEqual([{ 1: 'before', 2: 'after' }, []])
  })

  test('gives way to a write by a release that knows only format 1', async () => {
    const { repository, saved, redis } = await rolledBack()
    await expectHeld(repository, saved)
    // These are the steps by which that release queues a write.
    const base = (await redis.admin.keys('*/dead'))[0].slice(0, -'dead'.length)
    await redis.admin
      .multi()
      .hset(`${base}records`, '1', '\x01[1,"newest"]')
      .zadd(`${base}since`, 'NX', await redis.admin.incr(`${base}latest`), '1')
      .hdel(`${base}dead`, '1')
      .zadd(`${base}due`, 0, '1')
      .exec()
    expect(await repository.get(1)).toBe('newest')
    await repository.flush()
    expect([saved(), await lettersOf(repository)]).toEqual([{ 1: 'newest' }, [{ id: 2, value: 'old', ...HELD }]])
  })

  test('is not saved by close, which does not wait for it', async () => {
    const { saved, join } = await rolledBack()
    const closing = join({ maxWait: '1m' })
    await closing.delete(3)
    expect(await closing.cache.close()).toEqual({ unconfirmed: 0, unsaved: 0 })
    await expectHeld(join(), saved)
  })
})

describe('a queue that went back in time holds what came back', () => {
  test.each(['closed', 'vanished'])('for a process that starts afterwards, if the others have %s', async (fate) => {
    const redis = await ownRedis()
    const relay = await startRelay(redis.port)
    const { join, saved } = fleet(redis.url)
    const first = join({ at: `redis://127.0.0.1:${relay.port}` })
    await queueOld(first)
    await redis.admin.save()
    await supersede(first)
    await (fate === 'closed' ? first.cache.close() : relay.stop())
    await redis.restart()
    const fresh = join()
    expect(await fresh.get(1)).toBe('new')
    await expectHeld(fresh, saved)
  })

  test('from a snapshot that knows of no process', async () => {
    const redis = await ownRedis()
    const { join, saved } = fleet(redis.url)
    const first = join({ source: { load() {}, save: () => new Promise(() => {}) }, claimTtl: 50 })
    await queueOld(first)
    await first.cache.close()
    await redis.admin.save()
    const second = join()
    await supersede(second)
    await second.cache.close()
    await redis.restart()
    await expectHeld(join(), saved)
  })

  test('if the only process that saw more joined after the snapshot, and has ended', async () => {
    const redis = await ownRedis()
    const { join, saved } = fleet(redis.url)
    const idle = join()
    await queueOld(idle)
    await redis.admin.save()
    const visitor = join()
    await supersede(visitor)
    await visitor.cache.close()
    await redis.restart()
    await expectHeld(idle, saved)
  })

  test('if its file was cut short, though it syncs every write', async () => {
    const redis = await ownRedis(DURABLE)
    const { join, saved } = fleet(redis.url)
    const repository = join()
    await queueOld(repository)
    const folder = joinPath(redis.folder, 'appendonlydir')
    const file = joinPath(
      folder,
      readdirSync(folder).find((name) => name.endsWith('incr.aof')),
    )
    const { size } = statSync(file)
    await supersede(repository)
    await redis.kill()
    truncateSync(file, size)
    await redis.restart()
    await expectHeld(repository, saved)
  })

  test('without INFO', async () => {
    const { repository, saved } = await rolledBack(() => [NO_INFO])
    await expectHeld(repository, saved)
  })

  test('after a failover by Sentinel', async () => {
    const { primary, options } = await startSentinelSet()
    const { join, saved } = fleet(closeWithTest(new Redis({ ...options, lazyConnect: true })))
    const repository = join()
    await queueOld(repository)
    await replicated(primary)
    await supersede(repository)
    await primary.kill()
    await expectHeld(repository, saved)
  })

  test('after a failover in a Cluster', async () => {
    const cluster = await startCluster()
    const { join, saved } = fleet(closeWithTest(new Cluster(cluster.seeds, { lazyConnect: true })))
    const repository = join()
    await queueOld(repository)
    const [key] = (await Promise.all(cluster.nodes.map(({ admin }) => admin.keys('*/records')))).flat()
    const { node } = await cluster.ownerOf(key)
    const replica = await cluster.addReplicaOf(node)
    await replicated(node)
    await supersede(repository)
    await node.kill()
    await replica.admin.cluster('FAILOVER', 'TAKEOVER')
    await expectHeld(repository, saved)
  })

  /** `WAIT` waits only for the writes of its own connection, and those before them. */
  async function replicated(primary) {
    await primary.admin.publish('barrier', '')
    await starve(primary)
  }

  test('dead letters too, which a retry of all then leaves alone', async () => {
    const redis = await ownRedis()
    const { join, saved, source } = fleet(redis.url)
    const repository = join({ isPermanent: () => true })
    source.save.mockRejectedValueOnce(new Error('refused'))
    await repository.set(1, 'old')
    await repository.flush()
    await redis.admin.save()
    await supersede(repository)
    await redis.restart()
    expect(await eventually(() => repository.retryDeadLetters())).toBe(0)
    await repository.flush()
    expect(saved()).toEqual({ 1: 'new' })
    expect(await repository.deadLetters()).toEqual([{ id: 1, value: 'old', reason: 'refused', isHeld: true }])
  })

  test('and makes no repair with a record of the past', async () => {
    const redis = await ownRedis()
    const queue = redisQueue(redis.url).open('rows', { timeout: 10_000, warn() {} })
    const save = async (byte, outcome) => {
      await queue.put([{ key: '1', record: Uint8Array.of(byte) }], 10)
      await queue.claim('token', 1, 1000)
      await queue.settle('token', [{ key: '1', outcome, delay: 0, strikes: 0, fault: 0 }])
    }
    await save(1, 'abandoned')
    await save(2, 'saved')
    await redis.admin.save()
    await save(3, 'saved')
    await redis.restart()
    await eventually(() => queue.settle('late', [{ key: '1', outcome: 'saved' }]))
    expect(await queue.status()).toMatchObject({ pending: 0 })
    await queue.close()
  })
})

test('a save whose claim was lost in a restart is repaired if it lands late', async () => {
  const redis = await ownRedis()
  const { join, saved, source } = fleet(redis.url)
  const [slow, other, gate] = [join(), join(), heldLoader()]
  const save = source.save.getMockImplementation()
  source.save.mockImplementationOnce((...args) => gate.load().then(() => save(...args)))
  await slow.set(1, 'old')
  const flushing = slow.flush().catch(() => {})
  await gate.started
  await redis.restart()
  await eventually(() => other.set(1, 'new'))
  await other.flush()
  gate.finish()
  await flushing
  await flushed(slow)
  expect([saved(), source.save.mock.calls.map(([, value]) => value)]).toEqual([{ 1: 'new' }, ['old', 'new', 'new']])
})

describe('a restart that lost nothing goes on delivering', () => {
  const expectDelivered = async (repository, saved) => {
    await eventually(() => expect(saved()).toEqual({ 1: 'old', 2: 'old' }))
    expect(await repository.deadLetters()).toEqual([])
  }

  test.each([
    ['with INFO', []],
    ['without INFO', [NO_INFO]],
  ])('if the processes outlive it, %s', async (_, config) => {
    const redis = await ownRedis(() => [SAVES_AT_SHUTDOWN, ...config], QUIET)
    const { join, saved } = fleet(redis.url)
    const [writer, ended] = [join(), join()]
    await ended.get(3)
    await ended.cache.close()
    await queueOld(writer)
    await restartCleanly(redis)
    const fresh = join({ interval: 10 })
    expect(await fresh.get(1)).toBe('old')
    await expectDelivered(fresh, saved)
  })

  test('if none does, and Redis syncs every write', async () => {
    const redis = await ownRedis(DURABLE)
    const relay = await startRelay(redis.port)
    const { join, saved } = fleet(redis.url)
    await queueOld(join({ at: `redis://127.0.0.1:${relay.port}` }))
    await relay.stop()
    await redis.restart()
    await expectDelivered(join({ interval: 10 }), saved)
  })
})

test('a queue whose keys are gone starts again, and holds no new write', async () => {
  const redis = await ownRedis()
  const { join, saved } = fleet(redis.url)
  const [one, other] = [join(), join()]
  await Promise.all([one.set(1, 'lost'), other.set(2, 'lost')])
  await redis.admin.flushall()
  await one.set(1, 'new')
  await other.flush()
  expect([saved(), await other.deadLetters()]).toEqual([{ 1: 'new' }, []])
})

test('large records are read and listed whole, over several replies', async () => {
  const { join, source } = fleet((await ownRedis()).url)
  const repository = join({ isPermanent: () => true })
  const values = times(12, (id) => `${id}`.padEnd(300_000, '.'))
  await Promise.all(values.map((value, id) => repository.set(id, value)))
  expect(await join().getMany(times(13, Number))).toEqual([...values, undefined])
  source.save.mockRejectedValue(new Error('refused'))
  await repository.flush()
  expect((await lettersOf(repository)).map(({ value }) => value)).toEqual(values)
})

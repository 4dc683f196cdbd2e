import { execFileSync } from 'node:child_process'
import { redisBus, redisStore } from '@freshet/redis'
import { Cluster, Redis } from 'ioredis'
import { describe, expect, test } from 'vitest'
import {
  blockEventLoop,
  handshakeTests,
  keepCalling,
  openBus,
  openStore,
  pass,
  runScript,
  stopTime,
  transferTests,
  unansweredPort,
  until,
} from '#support/connections'
import { freePort } from '#support/process'
import { ownRedis } from '#support/redis'
import { closeWithTest, startCluster, startSentinelSet } from '#support/redis-groups'
import { startRelay } from '#support/relay'

const host = '127.0.0.1'
const urlAt = (port) => `redis://${host}:${port}`
const clientOf = (options) => closeWithTest(new Redis({ host, lazyConnect: true, ...options }))

async function holdingRelay(port) {
  const relay = await startRelay(port)
  relay.hold()
  return relay
}

describe('the store', () => {
  handshakeTests({ start: ownRedis, open: (port) => openStore(redisStore(urlAt(port))) })
  transferTests({ start: ownRedis, storeAt: (port) => redisStore(urlAt(port)) })
})

describe('the store under TLS', () => {
  async function start() {
    const port = await freePort()
    await ownRedis((_, folder) => {
      const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert'
      execFileSync('openssl', `${request} -subj /CN=test`.split(' '), { cwd: folder, stdio: 'ignore' })
      return [`tls-port ${port}`, `tls-cert-file ${folder}/cert`, `tls-key-file ${folder}/key`, 'tls-auth-clients no']
    })
    return { port }
  }
  const storeAt = (port) => redisStore(`rediss://${host}:${port}`, { tls: { rejectUnauthorized: false } })

  handshakeTests({ start, open: (port) => openStore(storeAt(port)) })
  transferTests({ start, storeAt })
})

describe('the bus', () => handshakeTests({ start: ownRedis, open: (port) => openBus(redisBus(urlAt(port))) }))

test("a subscription has the user's connectTimeout too", async () => {
  const relay = await startRelay((await ownRedis()).port)
  stopTime()
  const { channel, call, progress } = openBus(redisBus(clientOf({ port: relay.port, connectTimeout: 20_000 })))
  await call()
  relay.hold()
  channel.heartbeat().catch(() => {})
  await until(() => relay.accepted === 2)
  await pass(19_000)
  expect(progress().isConnecting).toBe(true)
  relay.release(2)
  await until(() => !progress().isConnecting)
  await channel.heartbeat()
})

test('two attempts that are answered together are no reconnect, and a write is sent on one', async () => {
  const redis = await ownRedis(() => ['user app on >secret ~* +@all -info'])
  const relay = await holdingRelay(redis.port)
  stopTime()
  const { store, host: cache, call } = openStore(redisStore(`redis://app:secret@${host}:${relay.port}`))
  const deleting = store.delete(['key'])
  await until(() => relay.accepted === 1)
  await pass(1000)
  await until(() => relay.accepted === 2)
  relay.release(1, 2)
  await deleting
  await until(() => relay.open.length === 1)
  await call()
  expect(cache.onRollback).not.toHaveBeenCalled()
  expect(await redis.admin.info('commandstats')).toContain('cmdstat_unlink:calls=1,')
})

test("a blocked event loop sets off none of the client's own timers", async () => {
  const relay = await startRelay((await ownRedis()).port)
  const timers = { connectTimeout: 20, commandTimeout: 20, socketTimeout: 20 }
  const { call } = openStore(redisStore(clientOf({ port: relay.port, ...timers })))
  await call()
  const reading = call()
  blockEventLoop(1200)
  expect([await reading, relay.accepted]).toEqual([[undefined], 1])
})

test('a Sentinel may be slow to answer', async () => {
  const { sentinel, options } = await startSentinelSet()
  const relay = await holdingRelay(sentinel.port)
  stopTime()
  const client = clientOf({ ...options, sentinels: [{ host, port: relay.port }], sentinelCommandTimeout: 20 })
  const { call, progress } = openStore(redisStore(client))
  await until(() => relay.accepted === 1)
  blockEventLoop(600)
  await keepCalling(call, 9000)
  expect(progress().isConnecting).toBe(true)
  const last = call()
  relay.release(1)
  expect(await last).toEqual([undefined])
})

test('a Cluster may be slow to give its slots, and then slow to connect', async () => {
  const { nodes } = await startCluster()
  const seed = await holdingRelay(nodes[0].port)
  const relays = await Promise.all(nodes.map(({ port }) => holdingRelay(port)))
  const natMap = Object.fromEntries(nodes.map(({ port }, at) => [`${host}:${port}`, { host, port: relays[at].port }]))
  stopTime()
  const client = closeWithTest(new Cluster([{ host, port: seed.port }], { lazyConnect: true, natMap }))
  const { store, call, progress } = openStore(redisStore(client))
  const shardAtFirst = store.shardOf('key')
  await until(() => seed.accepted === 1)
  expect(progress().isConnecting).toBe(true)
  await keepCalling(call, 9000)

  const last = call()
  seed.release(1)
  await until(() => relays.every(({ accepted }) => accepted === 1))
  await pass(2500)
  expect([progress().isConnecting, store.progress(shardAtFirst).isConnecting]).toEqual([true, true])
  for (const relay of relays) relay.release(1)
  expect([await last, progress().isConnecting]).toEqual([[undefined], false])
  await until(() => seed.open.length === 0)
})

describe('a script that never closes its cache ends', () => {
  // Far more than a test may take, so that an attempt which held the process would fail it.
  const run = (options) =>
    runScript(
      `import { redisBus, redisStore } from '@freshet/redis'
      import { Redis } from 'ioredis'
      const redis = new Redis(${JSON.stringify({ host, lazyConnect: true, connectTimeout: 600_000, ...options })})`,
      '{ stores: [memoryStore(), redisStore(redis)], bus: redisBus(redis) }',
    )

  test('while a handshake is unanswered', async () => {
    const { port } = await holdingRelay((await ownRedis()).port)
    expect(await run({ port })).toBe('loaded')
  })

  test('while a TCP connect is unanswered', async () => {
    expect(await run({ port: await unansweredPort() })).toBe('loaded')
  })

  test('while a Sentinel is out of reach', async () => {
    const { options } = await startSentinelSet()
    const sentinels = [{ host, port: await unansweredPort() }, ...options.sentinels]
    expect(await run({ ...options, sentinels })).toBe('loaded')
  })
})

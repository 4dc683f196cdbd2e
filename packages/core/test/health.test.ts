import { writeBehind } from '@freshet/core'
import { memoryBus, memoryQueue, memoryStore } from '@freshet/memory'
import { redisBus, redisQueue, redisStore } from '@freshet/redis'
import { intercept, withFailures } from '@freshet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, eventually, gate, within } from '#support/gates'
import { ownRedis, sharedRedis } from '#support/redis'
import { mapSource } from '#support/sources'

const redis = sharedRedis()
const level = (name, ok = true, openBreakers = 0) => ({ name, ok, openBreakers })

test('a cache is well from its first moment, and closed after close', async () => {
  const cache = testCache({ stores: [memoryStore(), redisStore(redis.url)], bus: redisBus(redis.url) })
  const levels = [level('memory'), level('redis')]
  expect(await cache.health()).toEqual({ status: 'ok', levels, bus: { ok: true }, unconfirmed: 0, queues: [] })
  expect(cache.stats()).toMatchObject({ hits: 0, misses: 0 })
  const [during] = await Promise.all([cache.health(), cache.close()])
  expect([during.status, (await cache.health()).status]).toEqual(['closed', 'closed'])
})

test('an idle cache notices that Redis is gone, and that it is back', async () => {
  const server = await ownRedis()
  const cache = testCache({ stores: [memoryStore(), redisStore(server.url)], bus: redisBus(server.url) })
  const strategy = writeBehind({ queue: redisQueue(server.url), interval: '1h' })
  cache.repository('rows', { source: mapSource().batching, strategy })
  expect((await cache.health()).status).toBe('ok')
  await server.kill()
  await cache.delete('key')
  expect(await cache.health()).toMatchObject({
    status: 'degraded',
    levels: [{ ok: true }, { ok: false }],
    bus: { ok: false },
    unconfirmed: 1,
    queues: [{ repository: 'rows', ok: false }],
  })
  await server.restart()
  await eventually(async () => expect((await cache.health()).status).toBe('ok'))
})

test('a store and a queue that hang hold it up for one storeTimeout', async () => {
  vi.useFakeTimers()
  const never = () => gate().promise
  const cache = testCache({ stores: [intercept(memoryStore(), never)], storeTimeout: 250, bus: memoryBus() })
  cache.repository('rows', { source: mapSource().batching, strategy: { open: () => ({ depth: never }) } })
  const health = await within(260, cache.health())
  expect(health).toMatchObject({ status: 'degraded', levels: [{ ok: false }], queues: [{ ok: false }] })
})

test('one dead server of several degrades the level, and opens one breaker', async () => {
  const shardOf = (key) => (key[1] < '8' ? 'dead' : 'alive')
  const store = withFailures({ ...sharedMemory(), shardOf }, ({ keys }) => shardOf(keys[0]) === 'dead')
  const cache = testCache({ stores: [store], breaker: { failures: 1 } })
  const calls = collect(cache, 'storeCall')
  expect(await cache.health()).toMatchObject({ status: 'degraded', levels: [level('memory', false, 1)] })
  expect(calls.map(({ count }) => count)).toEqual([1, 1])
})

test('each call to a shared store is an event, and none that the breaker held back', async () => {
  let isDown = false
  const store = withFailures(memoryStore(), () => isDown)
  const cache = testCache({ stores: [store], breaker: { failures: 1, cooldown: '1h' } })
  const calls = collect(cache, 'storeCall')
  await cache.set('a', 1)
  await cache.delete(['a', 'b'])
  expect(new Set(calls.map(({ operation }) => operation))).toEqual(new Set(['read', 'write', 'swap', 'delete']))
  expect(calls.at(-1)).toEqual({
    level: 'memory',
    operation: 'delete',
    count: 2,
    duration: expect.any(Number),
    ok: true,
  })
  calls.length = 0
  isDown = true
  await cache.get('a')
  await cache.get('a')
  expect(calls).toMatchObject([{ operation: 'read', ok: false }])
})

test('a call is not ok if the store refused its keys', async () => {
  const cache = testCache({
    stores: [{ ...sharedMemory(), swap: async (swaps) => swaps.map(() => new Error('full')) }],
  })
  const calls = collect(cache, 'storeCall')
  await cache.getOrSet('key', () => 1)
  expect(calls.filter(({ operation }) => operation === 'swap')).toMatchObject([{ ok: false }])
})

describe.each([
  { name: 'memoryQueue', create: () => memoryQueue(), now: async () => Date.now() },
  {
    name: 'redisQueue',
    create: () => redisQueue(redis.url),
    now: () => redis.admin.time().then(([seconds, micros]) => seconds * 1000 + Math.floor(micros / 1000)),
  },
])('$name', ({ create, now }) => {
  function open() {
    const cache = testCache({ namespace: crypto.randomUUID(), maxWait: 200 })
    const { batching } = mapSource()
    const strategy = writeBehind({ queue: create(), interval: '1h', isPermanent: () => true })
    const depth = async () => (await cache.health()).queues[0]
    return { rows: cache.scope('tenant').repository('rows', { source: batching, strategy }), source: batching, depth }
  }
  const reachAge = (depth, age) => eventually(async () => expect((await depth()).oldestAge).toBeGreaterThan(age))

  test('gives its depth and dead letters', async () => {
    const { rows, source, depth } = open()
    await Promise.all([rows.set(1, 'a'), rows.set(2, 'b'), rows.set(2, 'c')])
    expect(await depth()).toMatchObject({ repository: 'rows', ok: true, pending: 2, deadLetters: 0 })
    for (const save of [source.save, source.saveMany]) save.mockRejectedValue(new Error('refused'))
    await rows.flush()
    expect(await depth()).toEqual({
      repository: 'rows',
      id: expect.stringMatching(/\/tenant:r:rows$/),
      ok: true,
      pending: 0,
      oldestAge: 0,
      deadLetters: 2,
    })
  })

  test('dates a key from its earliest write that is not saved', async () => {
    const { rows, source, depth } = open()
    await rows.set(1, 'first')
    await reachAge(depth, 30)
    await rows.set(1, 'second')
    expect((await depth()).oldestAge).toBeGreaterThan(30)

    let rewrittenAt = 0
    source.saveMany.mockImplementationOnce(async () => {
      rewrittenAt = await now()
      await rows.set(1, 'third')
    })
    await rows.flush()
    const { pending, oldestAge } = await depth()
    expect(pending).toBe(1)
    expect(oldestAge).toBeLessThanOrEqual((await now()) - rewrittenAt)
  })
})

import { memcachedStore } from '@freshet/memcached'
import { memoryStore } from '@freshet/memory'
import { redisBus, redisStore } from '@freshet/redis'
import { describe, expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { collect, eventually, times } from '#support/gates'
import { ownMemcached } from '#support/memcached'
import { ownRedis } from '#support/redis'
import { startRelay } from '#support/relay'
import { startTraffic } from '#support/traffic'

const MAX_LAG = 200
const redisAt = (port) => `redis://127.0.0.1:${port}`

describe.each([
  {
    name: 'Redis',
    start: ownRedis,
    storeAt: (port) => redisStore(redisAt(port)),
    busAt: (port) => redisBus(redisAt(port)),
  },
  {
    name: 'Memcached',
    start: ownMemcached,
    storeAt: (port) => memcachedStore({ servers: [`127.0.0.1:${port}`] }),
    busAt: () => undefined,
  },
])('$name', ({ start, storeAt, busAt }) => {
  /** Two processes behind the relay and two beside it, each pair with and without memory. */
  async function fleet() {
    const server = await start()
    const relay = await startRelay(server.port)
    const members = [relay.port, server.port].flatMap((port) =>
      [[memoryStore()], []].map((memory) => ({
        lag: memory.length > 0 ? MAX_LAG : 0,
        cache: testCache({ stores: [...memory, storeAt(port)], bus: busAt(port), maxLag: MAX_LAG, storeTimeout: 250 }),
      })),
    )
    const traffic = startTraffic(members)
    await traffic.advance({ reads: 300, confirmed: 30 })
    return { server, relay, traffic, members }
  }

  test.each(['cut', 'silence'])('no stale read and no hang when the link fails by %s', async (fault) => {
    const { relay, traffic } = await fleet()
    relay[fault]()
    await traffic.advance({ unconfirmed: 100, confirmed: 100 })
    relay.restore()
    await traffic.advance({ reads: 3000 })
    expect(await traffic.finish()).toEqual([])
  })

  test('no stale or damaged read when replies are cut in half', async () => {
    const { relay, traffic, members } = await fleet()
    const errors = members.map(({ cache }) => collect(cache, 'error'))
    for (let reply = 0; reply < 10; reply++) {
      await relay.halveNextReply()
      await traffic.advance({ reads: 100 })
    }
    expect(await traffic.finish()).toEqual([])
    const codes = errors.flat().map(({ code }) => code)
    expect([codes.includes('STORE_FAILED'), codes.includes('UNREADABLE_ENTRY')]).toEqual([true, false])
  })

  test('no stale read when the server is killed and restarted', async () => {
    const { server, traffic } = await fleet()
    await server.kill()
    await traffic.advance({ reads: 500, unconfirmed: 50 })
    await server.restart()
    await traffic.advance({ confirmed: 100 })
    expect(await traffic.finish()).toEqual([])
  })

  test.each(['cut', 'silence'])('a process starts behind a link failed by %s, and recovers', async (fault) => {
    const server = await start()
    const relay = await startRelay(server.port)
    const other = testCache({ stores: [storeAt(server.port)] })
    await other.set('a', 'old')
    relay[fault]()
    const cache = testCache({ stores: [memoryStore(), storeAt(relay.port)], bus: busAt(relay.port), storeTimeout: 250 })
    expect([await cache.getOrSet('b', () => 'loaded'), await cache.delete('a')]).toEqual([
      'loaded',
      { confirmed: false },
    ])
    relay.restore()
    // Nothing calls the cache from here on.
    await eventually(async () => expect([await other.get('a'), cache.stats().unconfirmed]).toEqual([undefined, 0]))
  })
})

test.each(['allkeys-lru', 'noeviction'])('no stale read on a full Redis under %s', async (policy) => {
  const { admin, url } = await ownRedis(() => [`maxmemory-policy ${policy}`])
  const members = [[memoryStore()], [], []].map((memory) => ({
    lag: memory.length > 0 ? MAX_LAG : 0,
    cache: testCache({ stores: [...memory, redisStore(url)], bus: redisBus(url), maxLag: MAX_LAG }),
  }))
  const breakers = members.map(({ cache }) => collect(cache, 'breaker'))
  const traffic = startTraffic(members)
  for (let round = 0; round < 5; round++) {
    await admin.config('SET', 'maxmemory', '0')
    await traffic.advance({ reads: 200 })
    await admin.config('SET', 'maxmemory', '1')
    await traffic.advance({ reads: 200, confirmed: 20 })
  }
  await admin.config('SET', 'maxmemory', '0')
  expect([await traffic.finish(), traffic.counts.unconfirmed, breakers.flat()]).toEqual([[], 0, []])
  expect(await admin.info('everything')).toMatch(policy === 'noeviction' ? /errorstat_OOM/ : /evicted_keys:[1-9]/)
})

test('a full Redis goes on serving hits, and a set still removes the old value', async () => {
  const { admin, url } = await ownRedis()
  const cache = testCache({ stores: [redisStore(url)] })
  await cache.setMany(Object.entries({ a: 'old', b: 'kept' }))
  await admin.config('SET', 'maxmemory', '1')
  expect(await Promise.all(times(20, (index) => cache.getOrSet(`${index}`, () => index)))).toEqual(times(20, Number))
  expect([await cache.set('a', 'new'), await cache.getMany(['a', 'b'])]).toEqual([
    { confirmed: true },
    [undefined, 'kept'],
  ])
})

test('a Redis that restarts from an old snapshot does not bring back what was deleted', async () => {
  const redis = await ownRedis()
  const cache = testCache({ stores: [redisStore(redis.url)] })
  await cache.set('a', 'old')
  await redis.admin.save()
  await cache.delete('a')
  await redis.restart()
  expect(await redis.admin.exists('freshet:default:k:a')).toBe(1)
  const seen = new Set()
  await eventually(async () => {
    seen.add(await cache.get('a'))
    await cache.set('b', 1)
    expect(await cache.get('b')).toBe(1)
  })
  expect([...seen, await cache.get('a')]).toEqual([undefined, undefined])
})

test.each(['is idle', 'closes'])(
  'a process that %s clears the cache for those that come after a rollback',
  async (state) => {
    const redis = await ownRedis()
    const cache = testCache({ stores: [redisStore(redis.url)] })
    await cache.set('a', 'old')
    await redis.admin.save()
    await cache.delete('a')
    await redis.kill()
    if (state === 'closes') await cache.delete('owed')
    await redis.restart()
    if (state === 'closes') expect(await cache.close()).toMatchObject({ unconfirmed: 0 })
    await eventually(async () => expect(await redis.admin.exists('freshet:default:m')).toBe(0))
    expect(await testCache({ stores: [redisStore(redis.url)] }).get('a')).toBeUndefined()
  },
)

test('a connection that is only cut loses no entries', async () => {
  const relay = await startRelay((await ownRedis()).port)
  const cache = testCache({ stores: [redisStore(relay.url)] })
  await cache.set('a', 'kept')
  relay.cut()
  relay.restore()
  await eventually(async () => expect(await cache.get('a')).toBe('kept'))
})

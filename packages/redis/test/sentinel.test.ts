import { memoryStore } from '@freshet/memory'
import { redisBus, redisStore } from '@freshet/redis'
import { Redis } from 'ioredis'
import { expect, test } from 'vitest'
import { expectBusToCarry, subscribed, testCache } from '#support/caches'
import { eventually, times } from '#support/gates'
import { closeWithTest, startSentinelSet, starve } from '#support/redis-groups'
import { startRelay } from '#support/relay'

test.each(['dies', 'lives on'])('a delete lost in a failover is not read back, if the old primary %s', async (fate) => {
  const { primary, replica, sentinel, options } = await startSentinelSet()
  const client = closeWithTest(new Redis({ ...options, lazyConnect: true }))
  const member = () => testCache({ stores: [memoryStore(), redisStore(client)], bus: redisBus(client), maxLag: '1h' })
  const [reader, writer] = await Promise.all(times(2, () => subscribed(member())))
  const plain = testCache({ stores: [redisStore(client)] })
  await plain.set('a', 'old')
  await starve(primary)
  expect(await writer.delete('a')).toEqual({ confirmed: true })

  await (fate === 'dies' ? primary.kill() : sentinel.admin.call('SENTINEL', 'FAILOVER', 'main'))
  const seen = new Set()
  await eventually(async () => {
    for (const cache of [reader, writer, plain]) seen.add(await cache.get('a'))
    expect(await replica.admin.info('replication')).toContain('role:master')
    for (const [index, cache] of [reader, writer, plain].entries()) {
      expect(await cache.set(`probe${index}`, 1)).toEqual({ confirmed: true })
      expect([await replica.admin.exists(`freshet:default:k:probe${index}`), cache.stats().unconfirmed]).toEqual([1, 0])
    }
    expect(await replica.admin.pubsub('NUMSUB', 'freshet:default')).toEqual(['freshet:default', 2])
  })
  expect(await replica.admin.exists('freshet:default:k:a')).toBe(1)
  expect([...seen, await plain.get('a')]).toEqual([undefined, undefined])
  await expectBusToCarry(reader, writer)
})

test('close ends the connections to the Sentinels too', async () => {
  const { sentinel, options } = await startSentinelSet()
  const cache = testCache({ stores: [redisStore(closeWithTest(new Redis({ ...options, lazyConnect: true })))] })
  const connections = async () => (await sentinel.admin.client('LIST')).trim().split('\n').length
  await cache.set('a', 1)
  await eventually(async () => expect(await sentinel.admin.client('LIST')).toContain('sub=1'))
  await cache.close()
  await eventually(async () => expect(await connections()).toBe(1))
})

test('silent Sentinels are passed over', async () => {
  const { sentinel, options } = await startSentinelSet()
  const relays = await Promise.all(times(2, () => startRelay(sentinel.port)))
  for (const relay of relays) relay.silence()
  const sentinels = [...relays.map(({ port }) => ({ host: '127.0.0.1', port })), ...options.sentinels]
  const client = closeWithTest(new Redis({ ...options, sentinels, lazyConnect: true }))
  const cache = testCache({ stores: [redisStore(client)], storeTimeout: 250 })
  await eventually(async () =>
    expect([await cache.set('a', 1), await cache.get('a')]).toEqual([{ confirmed: true }, 1]),
  )
})

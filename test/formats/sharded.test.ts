import { once } from 'node:events'
import { connect } from 'node:net'
import { memcachedStore } from '@freshet/memcached'
import { redisStore } from '@freshet/redis'
import { Cluster } from 'ioredis'
import { expect, test } from 'vitest'
import { ownMemcached } from '#support/memcached'
import { closeWithTest, startCluster } from '#support/redis-groups'
import { bytesOf, fixture, readerOf } from './support.mjs'

const { records, memcached } = fixture('v1/sharded.json')

async function expectRecordsToBeRead(store) {
  const cache = readerOf({ stores: [store] })
  const readAll = async () => [
    ...(await cache.getMany(['user:7', 'é {x}', 'long'.repeat(70)])),
    await cache.scope('tenant').get('report'),
  ]
  expect(await readAll()).toEqual(['plain', 'odd', 'long', 'scoped'])
  await cache.invalidateTags('users')
  expect(await readAll()).toEqual(['plain', 'odd', 'long', undefined])
  await cache.clear()
  expect(await readAll()).toEqual([undefined, undefined, undefined, undefined])
}

test('keys in a Redis Cluster', async () => {
  const cluster = closeWithTest(new Cluster((await startCluster()).seeds))
  for (const [key, hex] of Object.entries(records)) await cluster.set(`app:${key}`, bytesOf(hex))
  await expectRecordsToBeRead(redisStore(cluster, { keyPrefix: 'app:' }))
})

test('keys in Memcached', async () => {
  const server = await ownMemcached()
  const socket = connect(server.port, '127.0.0.1')
  for (const [key, hex] of Object.entries(records)) {
    const command = `set ${memcached.hashedKeys[key] ?? key} 0 0 ${hex.length / 2}\r\n`
    socket.write(Buffer.concat([Buffer.from(command), bytesOf(hex), Buffer.from('\r\n')]))
    expect(String(await once(socket, 'data'))).toBe('STORED\r\n')
  }
  socket.destroy()
  await expectRecordsToBeRead(memcachedStore({ servers: [server.address] }))
})

test('the Memcached server of each group', () => {
  const store = memcachedStore({ servers: memcached.servers })
  const keyIn = (group) => `{${group.toString(16).padStart(2, '0')}}freshet:shop:m`
  const chosen = Array.from({ length: 256 }, (_, group) => memcached.names.indexOf(store.shardOf(keyIn(group))))
  expect(chosen.join('')).toBe(memcached.serverOfGroup)
})

import { memcachedStore } from '@freshet/memcached'
import { storeSuite } from '@freshet/testkit'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { testCache, testClock } from '#support/caches'
import { collect, eventually, times } from '#support/gates'
import { ownMemcached, startMemcached } from '#support/memcached'

let three
beforeAll(async () => {
  three = await Promise.all(times(3, () => startMemcached()))
})
afterAll(() => Promise.all(three.map((server) => server.stop())))

const storeOn = (servers, options) => memcachedStore({ servers: servers.map(({ address }) => address), ...options })
const cacheOn = (servers, options) =>
  testCache({ stores: [storeOn(servers)], namespace: crypto.randomUUID(), ...options })
const keys = times(600, String)
const fill = (cache) => cache.setMany(keys.map((key) => [key, key]))

describe.each([1, 3])('on %d servers', (count) => {
  for (const { name, run } of storeSuite(() => storeOn(three.slice(0, count)))) test(name, run)
})

test('takes any key and any TTL', async () => {
  const clock = testClock()
  const cache = cacheOn(three, { clock })
  const odd = ['with space', 'ключ 🔑', 'line\r\nbreak', '', 'k'.repeat(16_384)]
  for (const key of odd) await cache.set(key, key, { ttl: '90d', tags: [key] })
  await cache.set('brief', 1, { ttl: 200 })
  clock.advance(200)
  expect([await cache.getMany(odd), await cache.get('brief')]).toEqual([odd, undefined])
})

test('a value over the item limit is returned uncached, and a large one within it is kept', async () => {
  const cache = cacheOn(three)
  const events = collect(cache, 'oversize')
  const [large, tooLarge] = ['x'.repeat(1_000_000), 'x'.repeat(2_000_000)]
  await cache.set('a', large)
  expect([await cache.get('a'), await cache.set('a', tooLarge), await cache.get('a')]).toEqual([
    large,
    { confirmed: true },
    undefined,
  ])
  expect([await cache.getOrSet('b', () => tooLarge), events.length, cache.stats().errors]).toEqual([tooLarge, 2, 0])
})

test('a server with a lower limit than stated refuses that value alone, and nobody waits for its lease', async () => {
  const stores = [storeOn(three, { maxItemBytes: 8_000_000 })]
  const cache = testCache({ stores, clock: testClock(), breaker: { failures: 1 } })
  const errors = collect(cache, 'error')
  const values = new Map(Object.entries({ large: 'x'.repeat(2_000_000), small: 'y' }))
  expect(await cache.getOrSetMany([...values.keys()], () => values)).toEqual([...values.values()])
  expect([await cache.getOrSet('large', () => 'next'), await cache.get('small')]).toEqual(['next', 'y'])
  expect(errors).toMatchObject([{ message: expect.stringContaining('Too large') }])
})

test('a fourth server takes about a quarter of the keys, whatever the order of the list', async () => {
  const namespace = 'growing'
  await fill(cacheOn(three, { namespace }))
  expect(await cacheOn(three.toReversed(), { namespace }).getMany(keys)).toEqual(keys)
  const kept = (await cacheOn([await ownMemcached(), ...three], { namespace }).getMany(keys)).filter(Boolean)
  expect(kept.length / keys.length).toSatisfy((share) => share > 0.55 && share < 0.92)
})

test("a dead server's keys are misses and never move, while the others go on", async () => {
  const dead = await ownMemcached()
  const servers = [dead, ...three.slice(1)]
  const cache = cacheOn(servers, { namespace: 'dying' })
  const breakers = collect(cache, 'breaker')
  await fill(cache)
  await dead.kill()
  const survivors = await cache.getMany(keys)
  const lost = keys.filter((_, index) => survivors[index] === undefined)
  expect(lost.length / keys.length).toSatisfy((share) => share > 0.12 && share < 0.55)
  for (const key of lost) await cache.getOrSet(key, () => 'loaded')
  expect([await cache.delete(lost[0]), await cache.getMany(keys)]).toEqual([{ confirmed: false }, survivors])
  expect(await cacheOn(servers.slice(1), { namespace: 'dying' }).getMany(lost)).toEqual(lost.map(() => undefined))
  expect(breakers).toEqual([{ level: 'memcached', shard: dead.address, open: true }])
})

test('a version from before a restart matches nothing after it', async () => {
  const server = await ownMemcached()
  const store = storeOn([server])
  onTestFinished(store.open({ timeout: 5000 }).close)
  const write = { key: 'a', value: Uint8Array.of(1), ttl: 60_000 }
  const [expected] = await store.write([write])
  await server.restart()
  await eventually(() => store.write([write]))
  expect(await store.swap([{ ...write, expected }])).toEqual([undefined])
})

test('logs in by SASL, and takes nothing from the environment', async () => {
  const credentials = { username: 'app', password: 'p@ss:wörd' }
  const server = await ownMemcached({ credentials })
  const cache = testCache({ stores: [storeOn([server], credentials)] })
  expect([await cache.getOrSet('a', () => 1), await cache.get('a'), cache.stats().errors]).toEqual([1, 1, 0])

  vi.stubEnv('MEMCACHE_USERNAME', credentials.username).stubEnv('MEMCACHE_PASSWORD', credentials.password)
  onTestFinished(vi.unstubAllEnvs)
  for (const wrong of [{ ...credentials, password: 'wrong' }, {}]) {
    const refused = testCache({ stores: [storeOn([server], wrong)] })
    const errors = collect(refused, 'error')
    expect([await refused.get('a'), errors[0].message]).toEqual([undefined, expect.stringContaining('password')])
  }
})

test('stores nothing on a server without CAS, and says why', async () => {
  const cache = cacheOn([await ownMemcached({ flags: ['-C'] })])
  const errors = collect(cache, 'error')
  expect([await cache.getOrSet('a', () => 1), await cache.get('a')]).toEqual([1, undefined])
  expect(errors[0].message).toContain('without CAS')
})

test.each([
  { servers: [] },
  { servers: undefined },
  { servers: ['host:99999'] },
  { servers: ['user:hunter2@host'] },
  { username: undefined, password: 'hunter2', servers: ['127.0.0.1'] },
  { host: '127.0.0.1' },
])('refuses %j, and shows no password', (options) => {
  const refusal = {
    code: 'INVALID_OPTION',
    input: Object.keys(options)[0],
    message: expect.not.stringContaining('hunter2'),
  }
  expect(() => memcachedStore(options)).toThrow(expect.objectContaining(refusal))
})

import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { redisStore } from '@freshet/redis'
import { intercept, storeSuite } from '@freshet/testkit'
import { Redis } from 'ioredis'
import { expect, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { collect, eventually, times } from '#support/gates'
import { freePort } from '#support/process'
import { ownRedis, sharedRedis } from '#support/redis'
import { closeWithTest } from '#support/redis-groups'
import { startRelay } from '#support/relay'

const shared = sharedRedis()
const cacheOn = (source, options) => testCache({ stores: [redisStore(source, options)] })

const clientOf = (options) => closeWithTest(new Redis(options))

async function expectWorking(cache) {
  expect(await cache.set('a', 1, { tags: ['t'] })).toEqual({ confirmed: true })
  expect([await cache.getOrSet('b', () => 2), await cache.getMany(['a', 'b'])]).toEqual([2, [1, 2]])
  await cache.invalidateTags(['t'])
  expect([await cache.getMany(['a', 'b']), cache.stats().errors]).toEqual([[undefined, 2], 0])
}

for (const { name, run } of storeSuite(() => redisStore(shared.url))) test(name, run)

test("copies the user's client, whatever its settings, and leaves it open", async () => {
  const redis = await ownRedis(() => ['requirepass secret'])
  const options = { password: 'secret', db: 3, keyPrefix: 'app:', enableAutoPipelining: true, stringNumbers: true }
  const client = clientOf({ host: '127.0.0.1', port: redis.port, lazyConnect: true, ...options })
  const cache = cacheOn(client)
  await expectWorking(cache)
  await cache.close()
  expect(await client.exists('freshet:default:k:b')).toBe('1')
  expect((await client.keys('*')).filter((key) => !key.startsWith('app:freshet:default:'))).toEqual([])
  await eventually(async () => expect(await client.info('clients')).toContain('connected_clients:1\r'))
})

test('works from a URL as an ACL user who may not use KEYS, SCAN or FLUSH', async () => {
  const redis = await ownRedis(() => ['user app on >p@ss/word ~app:* -@all +mget +get +set +unlink +eval +info +ping'])
  const cache = cacheOn(`redis://app:${encodeURIComponent('p@ss/word')}@127.0.0.1:${redis.port}`, { keyPrefix: 'app:' })
  await redis.admin.set('app:theirs', 'untouched')
  await expectWorking(cache)
  expect([await cache.clear(), await redis.admin.get('app:theirs')]).toEqual([{ confirmed: true }, 'untouched'])
})

test('warns when it may not ask INFO, without which it cannot tell a failover', async () => {
  const redis = await ownRedis(() => ['user app on >secret ~* +@all -info'])
  const cache = cacheOn(`redis://app:secret@127.0.0.1:${redis.port}`)
  const warnings = collect(cache, 'warning')
  await expectWorking(cache)
  expect(warnings).toEqual([{ message: expect.stringContaining('+info') }])
})

test('speaks TLS, and checks the certificate', async () => {
  const port = await freePort()
  const redis = await ownRedis((_, folder) => {
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out cert.pem'
    const subject = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1'
    execFileSync('openssl', `${request} ${subject}`.split(' '), { cwd: folder, stdio: 'ignore' })
    return [
      `tls-port ${port}`,
      `tls-cert-file ${folder}/cert.pem`,
      `tls-key-file ${folder}/key.pem`,
      'tls-auth-clients no',
    ]
  })
  const [url, tls] = [`rediss://127.0.0.1:${port}`, { ca: readFileSync(`${redis.folder}/cert.pem`) }]
  await expectWorking(cacheOn(url, { tls }))
  await expectWorking(cacheOn(clientOf({ host: '127.0.0.1', port, tls })))
  const distrustful = cacheOn(url)
  const errors = collect(distrustful, 'error')
  expect([await distrustful.get('b'), errors[0].message]).toEqual([undefined, expect.stringContaining('certificate')])
})

test.each([
  [(port) => `redis://:wrong@127.0.0.1:${port}`, 'WRONGPASS'],
  [(port) => `redis://127.0.0.1:${port}`, 'NOAUTH'],
  [(port) => `redis://:secret@127.0.0.1:${port}/99`, 'DB index'],
])('a server that turns it away is a slow cache, and an error says why (%#)', async (urlOf, reason) => {
  const redis = await ownRedis(() => ['requirepass secret'])
  const cache = cacheOn(urlOf(redis.port))
  const errors = collect(cache, 'error')
  expect(await cache.getOrSet('a', () => 'loaded')).toBe('loaded')
  expect(errors[0]).toMatchObject({ code: 'STORE_FAILED', message: expect.stringContaining(reason) })
})

test.each([undefined, '', 'localhost:6379', 'http://:hunter2@host', 'redis://:hunter2@host:port', {}, 6379])(
  'refuses %j as a source, without showing it',
  (source) => {
    const refusal = { code: 'INVALID_ARGUMENT', input: 'redis', message: expect.not.stringContaining('hunter2') }
    expect(() => redisStore(source)).toThrow(expect.objectContaining(refusal))
  },
)

test('a foreign value or type under its key is a miss, and is replaced', async () => {
  const cache = testCache({ stores: [redisStore(shared.url)], namespace: 'foreign' })
  const keys = ['hash', 'text', 'empty', 'star']
  await shared.admin.hset('freshet:foreign:k:hash', 'field', 1)
  await shared.admin.mset([
    'freshet:foreign:k:text',
    '{}',
    'freshet:foreign:k:empty',
    '',
    'freshet:foreign:k:star',
    '*',
  ])
  for (const key of keys) await cache.getOrSet(key, () => key)
  expect(await cache.getMany(keys)).toEqual(keys)
})

test('every key that it writes expires', async () => {
  const { url, admin } = await ownRedis()
  const cache = cacheOn(url)
  await cache.scope('s').getOrSet('a', (load) => load.addTags('late') ?? 1, { tags: ['t'], ttl: 1000.5 })
  await cache.expireTags(['t'])
  const keys = await admin.keys('*')
  expect(keys.length).toBeGreaterThanOrEqual(4)
  for (const key of keys) expect(await admin.pttl(key)).not.toBe(-1)
})

test('hits are batched into one round trip, and a tag costs the same for any number of entries', async () => {
  const calls = []
  const cache = testCache({
    stores: [intercept(redisStore(shared.url), (call, proceed) => calls.push(call) && proceed())],
    namespace: 'calls',
  })
  const [keys, tags] = [times(2000, String), ['one', 'two']]
  await cache.setMany(
    keys.map((key) => [key, key]),
    { tags },
  )
  calls.length = 0
  await Promise.all(keys.slice(0, 20).map((key) => cache.getOrSet(key, () => 'miss', { tags })))
  await cache.invalidateTags(['one'])
  expect(calls.map(({ operation, keys }) => `${operation} ${keys.length}`)).toEqual(['read 23', 'read 1', 'delete 1'])
  expect(new Set(await cache.getMany(keys))).toEqual(new Set([undefined]))
})

test('one store serves several caches until the last is closed', async () => {
  const store = redisStore(shared.url)
  const [one, other] = ['one', 'other'].map((namespace) => testCache({ stores: [store], namespace }))
  await one.close()
  await expectWorking(other)
})

test('with Redis silent, a read answers in under a second', async () => {
  const relay = await startRelay(shared.port)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const cache = testCache({ stores: [redisStore(relay.url)], namespace: 'silent', storeTimeout: undefined })
  await cache.set('a', 'cached')
  relay.silence()
  const answered = vi.fn()
  cache.getOrSet('a', () => 'loaded').then(answered)
  await vi.advanceTimersByTimeAsync(260)
  expect(answered).toHaveBeenCalledWith('loaded')
})

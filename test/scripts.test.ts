import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { redisStore } from '@freshet/redis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { testCache } from '#support/caches'
import { sharedRedis } from '#support/redis'
import { openRelay } from '#support/tcp-relay'

const redis = sharedRedis()

const run = (job, url, storeTimeout = 10_000) =>
  promisify(execFile)(process.execPath, [
    '--max-old-space-size=256',
    'test/fixtures/script.mjs',
    job,
    url,
    storeTimeout,
  ])

async function cutRelay() {
  const relay = await openRelay(redis.port)
  onTestFinished(() => relay.stop())
  relay.cut()
  return relay
}

describe.each(['manyKeys', 'manyCallers', 'trickleOfCallers'])('in a 256 MB heap, %s', (job) => {
  test('completes', async () => expect((await run(job, redis.url)).stderr).toBe(''))

  test('completes while Redis is down', async () => expect((await run(job, (await cutRelay()).url)).stderr).toBe(''))
})

test('a first call is confirmed although the event loop is blocked for longer than its deadline', async () => {
  expect((await run('deleteWhileBusy', redis.url, 1000)).stderr).toBe('')
})

describe('a script that ends with an unconfirmed invalidation', () => {
  test('replays it when Redis comes back, and then ends', async () => {
    const cache = testCache({ stores: [redisStore(redis.url)], namespace: 'delete' })
    await cache.set('price', 'old')
    const relay = await cutRelay()
    const script = run('delete', relay.url)
    await once(script.child.stdout, 'data')
    relay.restore()
    expect([(await script).stdout, await cache.get('price')]).toEqual(['{"confirmed":false}\n', undefined])
  })

  test('ends with a warning if Redis stays down', async () => {
    const { stdout } = await run('delete', (await cutRelay()).url, 50)
    expect(stdout).toContain('The process is ending with unconfirmed invalidations (1)')
  })
})

import { redisStore } from '@freshet/redis'
import { expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { times } from '#support/gates'
import { sharedRedis } from '#support/redis'
import { startWorker } from '#support/workers'

const redis = sharedRedis()
const startCaller = (settings) =>
  startWorker(new URL('fixtures/caller.mjs', import.meta.url), { url: redis.url, ...settings })

async function waitFor(worker, event) {
  for (;;) {
    const message = await worker.next()
    if (message.event === event) return message
  }
}

test('4 processes of 50 callers run one load, and exit when closed', async () => {
  const workers = times(4, () => startCaller({ callers: 50, namespace: 'herd', leaseTtl: '1m', maxWait: '1m' }))
  await Promise.all(workers.map((worker) => waitFor(worker, 'ready')))
  for (const worker of workers) worker.send('go')
  await Promise.all(workers.map((worker) => waitFor(worker, 'all missed')))
  const firstWords = workers.map((worker) => worker.next())
  const holder = await Promise.race(firstWords.map((word, index) => word.then(() => workers[index])))
  holder.send('value')
  const reports = await Promise.all(
    workers.map((worker, index) => (worker === holder ? worker.next() : firstWords[index])),
  )
  expect(reports.map(({ loads }) => loads).sort()).toEqual([0, 0, 0, 1])
  expect(reports.flatMap(({ values }) => values)).toEqual(times(200, () => 'value'))
  expect(reports.flatMap(({ handles }) => handles).filter((handle) => /TCP|Timeout/.test(handle))).toEqual([])
  expect(await Promise.all(workers.map((worker) => worker.exited))).toEqual([0, 0, 0, 0])
})

test('a lease holder that is killed is replaced', async () => {
  const holder = startCaller({ callers: 1, namespace: 'killed', leaseTtl: 300 })
  await waitFor(holder, 'ready')
  holder.send('go')
  await waitFor(holder, 'loading')
  await holder.kill()
  // With this much patience, only the end of the lease can let the call through.
  const cache = testCache({ stores: [redisStore(redis.url)], namespace: 'killed', maxWait: '1h' })
  expect([await cache.getOrSet('a', () => 'replaced'), await cache.get('a')]).toEqual(['replaced', 'replaced'])
})

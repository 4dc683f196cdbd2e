import { createSerializer, writeBehind } from '@freshet/core'
import { encrypted, hmacKeys } from '@freshet/core/node'
import { redisBus, redisQueue, redisStore } from '@freshet/redis'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { eventually } from '#support/gates'
import { sharedRedis } from '#support/redis'
import { bytesOf, expectMessageToBeRead, fixture, neverLoad, readerOf } from './support.mjs'
import { ODD_NAME, SECRETS, WRITTEN_AT } from './v1/values.mjs'

const OPTIONS = { keyPrefix: 'app:' }
const redis = sharedRedis()

beforeEach(async () => void (await redis.admin.flushall()))

test('entries are strings under their keys', async () => {
  const { keys } = fixture('v1/entries.json')
  for (const [key, hex] of Object.entries(keys)) await redis.admin.set(`app:${key}`, bytesOf(hex))
  const cache = readerOf({ stores: [redisStore(redis.url, OPTIONS)] })
  expect(await cache.getMany([ODD_NAME, 'tagged'])).toEqual(['odd', 'tagged'])
})

test('bus messages', async () => {
  const { channel, messages } = fixture('v1/bus.json')
  const [batch, clear] = messages
  const send = (message) => redis.admin.publish(`app:${channel}`, message)
  const cache = await expectMessageToBeRead(redisBus(redis.url, OPTIONS), () => send(batch))
  await send(clear)
  await eventually(async () => expect(await cache.has('kept')).toBe(false), 5000)
})

// 1 waits to be saved, and 2 to be removed. 3 has failed once. 4 was written again under the claim of a process that
// then died. 5 is a dead letter. 6 was saved, with a late save still feared. The encrypted queue has only 1 and 5.
describe('a queue', () => {
  const QUEUES = fixture('v1/queue.json')
  const ADA = { name: 'Ada', seen: new Date(5) }
  const HOLDING = { expectedErrors: ['DEAD_LETTER'] }
  const LETTER = { id: 5, value: { name: 'Refused' }, reason: 'name is too long' }

  async function restore(keys) {
    for (const [key, { string, hash = {}, hexHash = {}, sortedSet = {} }] of Object.entries(keys)) {
      if (string) await redis.admin.set(key, string)
      for (const [field, text] of Object.entries(hash)) await redis.admin.hset(key, field, text)
      for (const [field, hex] of Object.entries(hexHash)) await redis.admin.hset(key, field, bytesOf(hex))
      for (const [member, score] of Object.entries(sortedSet)) await redis.admin.zadd(key, score, member)
    }
  }

  const usersOf = (source, options = {}) =>
    readerOf(options).repository('users', {
      source: { load: neverLoad, ...source },
      strategy: writeBehind({ queue: redisQueue(redis.url, OPTIONS), interval: 10 }),
    })

  function openQueue() {
    const queue = redisQueue(redis.url, OPTIONS).open('freshet:shop:r:users', { timeout: 10_000, warn() {} })
    onTestFinished(() => queue.close())
    return queue
  }

  test('shows its pending writes and dead letters', async () => {
    await restore(QUEUES.plain)
    const users = usersOf({})
    expect(await users.getMany([1, 2, 3, 4])).toEqual([ADA, undefined, { name: 'Retried' }, { name: 'Rewritten' }])
    expect(await users.deadLetters()).toEqual([LETTER])
  })

  test('is drained', async () => {
    await restore(QUEUES.plain)
    const written = {}
    const write = (id, value) => void Object.assign(written, { [id]: value ?? 'removed' })
    const users = usersOf({ save: write, remove: (id) => write(id) })
    expect(await users.retryDeadLetters()).toBe(1)
    await users.flush({ timeout: '5s' })
    expect(written).toEqual({ 1: ADA, 2: 'removed', 3: { name: 'Retried' }, 4: { name: 'Rewritten' }, 5: LETTER.value })
    // The doubt about 6 has run out, and taking 4 over has raised a new one.
    const left = (await redis.admin.keys('*')).filter((key) => !/\/(history|members)$/.test(key)).sort()
    expect(left.map((key) => key.split('/')[1])).toEqual(['doubts', 'latest', 'saved'])
    expect(await redis.admin.hkeys(left[2])).toEqual(['4'])
  })

  test('keeps the failures of a record', async () => {
    await restore(QUEUES.plain)
    const claimed = await openQueue().claim('token', 10, 1000)
    expect(claimed.find(({ key }) => key === '3')).toMatchObject({ attempts: 1, strikes: 2, fault: 12_345 })
  })

  test('keeps its claims, and the numbers and times of its writes', async () => {
    await restore(QUEUES.plain)
    const queue = openQueue()
    const { oldestAge, ...status } = await queue.status()
    expect(status).toEqual({ pending: 4, deadLetters: 1, latest: 7, oldest: 3 })
    expect(Math.abs(Date.now() - WRITTEN_AT - oldestAge)).toBeLessThan(60_000)
    expect(await queue.settle('dead-process', [{ key: '4', outcome: 'saved' }])).toEqual(['rewritten'])
  })

  // 1 is a held dead letter. 2 is held, and has yet to become one. 3 was written after the rollback. The fixture's
  // process has closed, so on this server nobody can vouch for 3 either.
  test('of format 2 keeps its writes held', async () => {
    await restore(fixture('v2/queue.json'))
    const users = usersOf({ load: () => 'from the source', save: neverLoad }, HOLDING)
    expect(await users.getMany([1, 2, 3])).toEqual(['from the source', 'from the source', 'from the source'])
    await users.flush({ timeout: '5s' })
    expect((await users.deadLetters()).map(({ id, isHeld }) => [id, isHeld]).sort()).toEqual(
      [1, 2, 3].map((id) => [id, true]),
    )
  })

  test('of format 2 is drained of the rest, on the server that it knows', async () => {
    await restore(fixture('v2/queue.json'))
    const server = (await redis.admin.info()).match(/^(run_id|master_replid):\w+/gm).join()
    await redis.admin.hset((await redis.admin.keys('*/history'))[0], 'server', server)
    const written = []
    const users = usersOf({ save: (id) => void written.push(id) }, HOLDING)
    await users.flush({ timeout: '5s' })
    expect([written, await users.retryDeadLetters(), (await users.deadLetters()).length]).toEqual([[3], 0, 2])
  })

  test('can be encrypted, with hashed ids', async () => {
    await restore(QUEUES.encrypted)
    const serializer = encrypted(createSerializer(), { keys: [SECRETS.values] })
    const users = usersOf({}, { serializer, hashKeys: hmacKeys(SECRETS.names) })
    expect(await users.get(1)).toEqual(ADA)
    expect(await users.deadLetters()).toEqual([LETTER])
  })
})

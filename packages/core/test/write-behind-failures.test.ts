import { writeBehind } from '@freshet/core'
import { memoryQueue } from '@freshet/memory'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { gate, times, within } from '#support/gates'

const HOUR = 3_600_000

let seed = 0
const random = () => {
  seed = (seed * 48_271) % 2_147_483_647
  return seed / 2_147_483_647
}

beforeEach(() => {
  seed = 7
  vi.useFakeTimers()
  const spy = vi.spyOn(Math, 'random')
  onTestFinished(() => spy.mockRestore())
  spy.mockImplementation(random)
})

/** `check` throws for the ids of a call that is to fail. */
function open(check = (_ids) => {}, { inBatches = false, timeout = undefined, ...options } = {}) {
  const rows = new Map()
  const saveMany = vi.fn(async (records) => {
    await check(records.map(([id]) => id))
    for (const [id, value] of records) rows.set(id, value)
  })
  const source = { load: (id) => rows.get(id), save: (id, value) => saveMany([[id, value]]) }
  const repository = testCache({ maxWait: 1, storeTimeout: 100 }).repository('rows', {
    source: inBatches ? { ...source, saveMany } : source,
    strategy: writeBehind({ queue: memoryQueue(), ...options }),
    timeout,
  })
  const write = (count, value = 'new') => Promise.all(times(count, (id) => repository.set(id, value)))
  const deadIds = async () => (await repository.deadLetters()).map(({ id }) => id).sort((a, b) => a - b)
  return { rows, repository, write, deadIds, saveMany }
}

const fail = (message, fields = {}) => Promise.reject(Object.assign(new Error(message), fields))

describe.each([false, true])('with saveMany: %s', (inBatches) => {
  let calls = 0

  // None of these errors says that it is an outage.
  test.each([
    ['a tenth of its calls', () => random() < 0.1 && fail('no')],
    ['half of its calls', () => random() < 0.5 && fail('no')],
    ['most of its calls', () => random() < 0.9 && fail('no')],
    ['all of its calls', () => fail('no')],
    ['every other call', () => ++calls % 2 === 0 && fail('no')],
    ['in spells', () => ++calls % 60 > 10 && fail('no')],
    ['with a message for each record', ([id]) => random() < 0.7 && fail(`no ${'x'.repeat(id)}`)],
    [
      'by timing out',
      () => random() < 0.5 && new Promise((resolve) => setTimeout(resolve, 500)).then(() => fail('no')),
    ],
  ])('a source that fails %s makes no dead letters', async (_, check) => {
    let isBack = false
    const { rows, write, deadIds } = open((ids) => isBack || check(ids), { inBatches, maxAttempts: 1, timeout: 100 })
    await write(300)
    await vi.advanceTimersByTimeAsync(120_000)
    isBack = true
    await vi.advanceTimersByTimeAsync(30_000)
    expect([await deadIds(), rows.size]).toEqual([[], 300])
  })

  test.each([0, 0.1, 0.5, 0.8])('bad records are given up while the source fails %s of its calls', async (rate) => {
    const check = (ids) => {
      if (random() < rate) return fail('sorry, too many clients already')
      return ids.some((id) => id % 50 === 3) && fail(`invalid, request ${++calls}`)
    }
    const { rows, write, deadIds } = open(check, { inBatches })
    await write(100)
    await vi.advanceTimersByTimeAsync(HOUR / 6)
    expect([await deadIds(), rows.size]).toEqual([[3, 53], 98])
  })
})

test.each([
  ['a network code', () => fail('no', { code: 'ECONNREFUSED' }), 0],
  ['a wrapped SQLSTATE', () => fail('Failed query', { cause: { code: '57P03' } }), 0],
  ['a limit of MySQL', () => fail('no', { code: 'ER_USER_LIMIT_REACHED' }), 0],
  ['the status of an overloaded service', () => fail('no', { code: 'ERR_BAD_RESPONSE', status: 503 }), 0],
  ['the status of a bad request', () => fail('no', { statusCode: 422 }), 10],
  ['a message', () => fail('shard 2 is unavailable'), 0],
  ['a constraint that quotes the record', () => fail('bad value: timeout', { cause: { code: '23514' } }), 10],
  ['a column with the name of an outage', () => fail('null value in column "timeout"'), 10],
])('if the same half of the records always fails, the error decides: %s', async (_, refuse, dead) => {
  const { rows, write, deadIds } = open(([id]) => id % 2 === 0 && refuse(), { maxAttempts: 1 })
  await write(20)
  await vi.advanceTimersByTimeAsync(10_000)
  expect([(await deadIds()).length, rows.size]).toEqual([dead, 10])
})

const cyclic = { code: 'EHOSTUNREACH' }
cyclic.cause = cyclic

/** The ids that are dead letters after a while in which every other record has failed, and `maxAttempts` is 1. */
async function deadAfter(time, refuse) {
  const { write, deadIds } = open(([id]) => id % 2 === 0 && refuse(id), { maxAttempts: 1 })
  await write(8)
  await vi.advanceTimersByTimeAsync(time)
  return deadIds()
}

test.each([
  ["Can't reach database server at `db2:5432`"],
  ['Cannot connect to host db2:5432'],
  ['not primary'],
  ['Request failed with status code 500'],
  ['Prisma', { errorCode: 'P1001' }],
  ['Prisma', { code: 'P2034' }],
  ['Prisma', { code: 'P2010', meta: { code: '40P01' } }],
  ['Prisma', { meta: { driverAdapterError: { cause: { originalCode: '57P01' } } } }],
  ['Sequelize', { parent: { code: 'ECONNREFUSED' } }],
  ['Sequelize', { name: 'SequelizeHostNotReachableError' }],
  ['TypeORM', { driverError: { code: 'ER_LOCK_WAIT_TIMEOUT', sqlState: 'HY000' } }],
  ['Knex', { name: 'KnexTimeoutError' }],
  ['Failed query: insert into t\nparams: invalid', { cause: { code: 'PROTOCOL_CONNECTION_LOST' } }],
  ['MongoDB', { code: 10_107 }],
  ['MongoDB', { name: 'MongoServerError', code: 189 }],
  ['MongoDB', { errorLabels: ['TransientTransactionError'] }],
  ['MongoDB', { name: 'MongooseServerSelectionError' }],
  ['AWS', { name: 'ProvisionedThroughputExceededException', $metadata: { httpStatusCode: 400 } }],
  ['AWS', { $metadata: { httpStatusCode: 500 } }],
  ['axios', { response: { status: 429 } }],
  ['undici', { cause: { code: 'UND_ERR_HEADERS_TIMEOUT' } }],
  ['a wrapper', { cause: new AggregateError([new Error('no'), cyclic]) }],
])('a shard whose error names an outage makes no dead letters: %s %o', async (message, fields = {}) => {
  expect(await deadAfter(HOUR / 6, () => fail(message, fields))).toEqual([])
})

test.each([
  ['violates check constraint "positive"'],
  ['no primary key in invalid row'],
  ['timeout', { code: 'P2002' }],
  ['timeout', { parent: { sqlState: '23000' } }],
  ['timeout', { name: 'MongoServerError', code: 11_000 }],
  ['timeout', { name: 'SequelizeValidationError' }],
  ['MySQL', { code: 'ER_NET_PACKET_TOO_LARGE', sqlState: '08S01' }],
  ['Failed query: insert into t\nparams: timeout', { cause: new Error('invalid input') }],
  ['invalid field', { name: 'MongoServerError', code: 40_352 }],
])('records whose error names bad data are given up at once: %s %o', async (message, fields = {}) => {
  expect(await deadAfter(2000, () => fail(message, fields))).toEqual([0, 2, 4, 6])
})

describe('an unknown error', () => {
  test('that several records share is given minutes, and then makes dead letters', async () => {
    const refuse = (id) => fail(`no "${'x'.repeat(id)}", request ${id}`)
    expect(await deadAfter(180_000, refuse)).toEqual([])
    expect(await deadAfter(HOUR / 6, refuse)).toEqual([0, 2, 4, 6])
  })

  test('of its own for each record makes dead letters at once', async () => {
    expect(await deadAfter(2000, (id) => fail(`no ${'x'.repeat(id)}`))).toEqual([0, 2, 4, 6])
  })

  test('of a shard loses nothing of a stream of writes', async () => {
    let isBack = false
    const { repository, rows, deadIds } = open(([id]) => id % 2 === 0 && !isBack && fail('no'))
    for (let id = 0; id < 60; id++) {
      await repository.set(id, 'new')
      await vi.advanceTimersByTimeAsync(500)
    }
    isBack = true
    await vi.advanceTimersByTimeAsync(30_000)
    expect([await deadIds(), rows.size]).toEqual([[], 60])
  })

  test('is not shared with records that failed long ago', async () => {
    const { repository, deadIds } = open(([id]) => id > 0 && fail('no'), { maxAttempts: 1 })
    for (const id of [1, 2, 3]) {
      await vi.advanceTimersByTimeAsync(120_000)
      await Promise.all([repository.set(0, 'new'), repository.set(id, 'new')])
      await vi.advanceTimersByTimeAsync(2000)
    }
    expect(await deadIds()).toEqual([1, 2, 3])
  })
})

test('puts and saves are bounded by bytes, and a flush does not pause between them', async () => {
  const queue = memoryQueue().open('rows', { timeout: 1, warn() {} })
  const put = vi.fn(queue.put)
  const { repository, rows, write, saveMany } = open(undefined, {
    inBatches: true,
    queue: { open: () => ({ ...queue, put }) },
  })
  await write(20, 'x'.repeat(120_000))
  await within(50, repository.flush())
  const longest = ({ mock }) => Math.max(...mock.calls.map(([records]) => records.length))
  expect([longest(put), longest(saveMany), rows.size]).toEqual([2, 9, 20])
})

describe("a queue's deadline", () => {
  function slowQueue(progress) {
    const [queue, answer] = [memoryQueue().open('rows', { timeout: 1, warn() {} }), gate()]
    const put = vi.fn((...args) => answer.promise.then(() => queue.put(...args)))
    const { repository } = open(undefined, { queue: { open: () => ({ ...queue, put, progress }) }, interval: '1h' })
    return { writing: repository.set(1, 'new'), answer, repository, put }
  }

  test('does not count the time spent connecting', async () => {
    let isConnecting = true
    const { writing, answer } = slowQueue(() => ({ isConnecting, bytesReceived: 0 }))
    await vi.advanceTimersByTimeAsync(5000)
    isConnecting = false
    await vi.advanceTimersByTimeAsync(1500)
    answer.open()
    expect(await writing).toEqual({ confirmed: true })
  })

  test('does not count the time that the event loop was blocked', async () => {
    // Every timer that is set now fires five seconds late.
    const onTime = globalThis.setTimeout
    vi.stubGlobal('setTimeout', (run, delay) => onTime(run, Math.max(delay, 5000)))
    const { writing, answer } = slowQueue(undefined)
    await vi.advanceTimersByTimeAsync(0)
    vi.unstubAllGlobals()
    await vi.advanceTimersByTimeAsync(6000)
    answer.open()
    expect(await writing).toEqual({ confirmed: true })
  })

  test.each([
    [false, 2010],
    [true, 12_010],
  ])('ends all the same (connecting: %s)', async (isConnecting, limit) => {
    const { writing } = slowQueue(() => ({ isConnecting, bytesReceived: 0 }))
    await expect(within(limit, writing)).rejects.toMatchObject({ code: 'QUEUE_FAILED' })
  })

  test('waits for a connection once in an outage, and again after an answer', async () => {
    const { writing, answer, repository, put } = slowQueue(() => ({ isConnecting: true, bytesReceived: 0 }))
    await expect(within(12_010, writing)).rejects.toMatchObject({ code: 'QUEUE_FAILED' })
    await expect(within(2010, repository.set(2, 'new'))).rejects.toMatchObject({ code: 'QUEUE_FAILED' })
    answer.open()
    await within(0, repository.set(3, 'new'))
    put.mockImplementationOnce(() => new Promise((resolve) => setTimeout(resolve, 8000, [9])))
    expect(await within(8000, repository.set(4, 'new'))).toEqual({ confirmed: true })
  })

  test('ends a whole flood at once, most of it unsent, and the next write is tried', async () => {
    const { writing, answer, repository, put } = slowQueue(undefined)
    const results = await within(
      2010,
      Promise.allSettled([writing, ...times(10_000, (id) => repository.set(id + 2, 0))]),
    )
    expect(new Set(results.map(({ reason }) => reason?.code))).toEqual(new Set(['QUEUE_FAILED']))
    expect(put).toHaveBeenCalledTimes(16)
    answer.open()
    expect(await within(0, repository.set(1, 'again'))).toEqual({ confirmed: true })
  })

  test('does not count the time that a slow queue spends on the writes ahead', async () => {
    const queue = memoryQueue().open('rows', { timeout: 1, warn() {} })
    let line = Promise.resolve()
    const put = (...args) => {
      line = line.then(() => new Promise((resolve) => setTimeout(resolve, 1000))).then(() => queue.put(...args))
      return line
    }
    const { write } = open(undefined, { queue: { open: () => ({ ...queue, put }) } })
    expect(await within(20_000, write(20, 'x'.repeat(200_000)))).toEqual(times(20, () => ({ confirmed: true })))
  })
})

test('memoryQueue saves its writes although the clock is set back', async () => {
  const { repository, rows, write } = open()
  await write(3)
  vi.setSystemTime(Date.now() - HOUR)
  await within(100, repository.flush())
  expect(rows.size).toBe(3)
})

import { writeBehind } from '@freshet/core'
import { memoryQueue, memoryStore } from '@freshet/memory'
import { redisQueue, redisStore } from '@freshet/redis'
import { describe, expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { collect, eventually, heldLoader, nextEvent, times } from '#support/gates'
import { sharedRedis } from '#support/redis'
import { mapSource } from '#support/sources'

const redis = sharedRedis()

/** A queue whose calls a test can change. */
const tampered = (queue, change) => ({
  open(name, host) {
    const opened = queue.open(name, host)
    return { ...opened, ...change(opened) }
  },
})

describe.each([
  { name: 'memoryQueue', create: () => ({ queue: memoryQueue(), store: memoryStore() }) },
  { name: 'redisQueue', create: () => ({ queue: redisQueue(redis.url), store: redisStore(redis.url) }) },
])('on $name', ({ create }) => {
  /** Makes processes that share a queue and a source. Nothing is saved until one of them flushes. */
  function fleet(initial) {
    const { queue, store } = create()
    const namespace = crypto.randomUUID()
    const data = mapSource(initial)
    function join({ source = data.batching, timeout, maxWait = 200, ...options } = {}) {
      const cache = testCache({ stores: [store], namespace, maxWait })
      const strategy = writeBehind({ queue, interval: '1h', backoff: 1, ...options })
      return Object.assign(cache.repository('rows', { source, strategy, timeout }), { cache })
    }
    return { ...data, join, queue }
  }

  const failFor = (save, isBad) => {
    const original = save.getMockImplementation()
    save.mockImplementation((...args) => (isBad(...args) ? Promise.reject(new Error('refused')) : original(...args)))
  }

  test('writes coalesce, and go in batches', async () => {
    const { join, rows, batching } = fleet({ 0: 'old' })
    const repository = join({ batchSize: 50 })
    await Promise.all([0, 1, 2].flatMap((round) => times(100, (id) => repository.set(id + 1, round))))
    await Promise.all([repository.set(0, 'new'), repository.delete(0), repository.delete(1), repository.set(1, 2)])
    expect(batching.saveMany).not.toHaveBeenCalled()
    await repository.flush()
    expect(Object.fromEntries(rows)).toEqual(Object.fromEntries(times(100, (id) => [id + 1, 2])))
    expect(batching.saveMany.mock.calls.flatMap(([records]) => records)).toHaveLength(100)
    expect(batching.saveMany.mock.calls.length).toBeLessThanOrEqual(3)
  })

  test('the value is taken as it was at the call', async () => {
    const { join, rows } = fleet()
    const [repository, value] = [join(), { at: new Date(5) }]
    const writing = repository.set(1, value)
    value.at = 'changed'
    await writing
    await repository.flush()
    expect([await repository.get(1), rows.get('1')]).toEqual(times(2, () => ({ at: new Date(5) })))
  })

  test('reads in any process see pending writes, even after a clear', async () => {
    const { join } = fleet({ 1: 'old', 2: 'old', 3: 'untouched' })
    const [writer, reader] = [join(), join()]
    await Promise.all([writer.set(1, 'new'), writer.delete(2)])
    await writer.cache.clear()
    expect(await reader.getMany([1, 2, 3])).toEqual(['new', undefined, 'untouched'])
    await writer.cache.clear()
    await reader.warm([1, 2])
    expect(await reader.get(1)).toBe('new')
  })

  test('it saves on its interval, whichever process wrote', async () => {
    const { join, rows } = fleet()
    join({ interval: 5 })
    await join().set(1, 'new')
    await eventually(() => expect(rows.get('1')).toBe('new'))
  })

  test('a key that is being saved goes to no other process, and its next write follows', async () => {
    const { join, rows, source } = fleet()
    const save = heldLoader()
    const slow = join({ source: { ...source, save: (id, value) => save.load().then(() => source.save(id, value)) } })
    const other = join({ source })
    await slow.set(1, 'first')
    const flushing = slow.flush()
    await save.started
    await Promise.all([other.set(1, 'second'), other.set(2, 'free')])
    const flushingOther = other.flush()
    await eventually(() => expect([...rows]).toEqual([['2', 'free']]))
    save.finish()
    await Promise.all([flushing, flushingOther])
    expect(source.save.mock.calls.map(([, value]) => value)).toEqual(['free', 'first', 'second'])
  })

  test.each(['stalls past its claim', 'times out'])('saves that land late are repaired, if one %s', async (fault) => {
    const { join, rows, source, queue } = fleet()
    const save = heldLoader()
    const count = fault === 'times out' ? 150 : 1
    let [claims, isClosing] = [0, false]
    const slow = join({
      source: {
        ...source,
        save: (id, value) => (value === 'old' ? save.load() : Promise.resolve()).then(() => source.save(id, value)),
      },
      // It claims once, and again only to repair.
      queue: tampered(queue, ({ claim }) => ({
        async renew() {},
        claim: async (...args) => (claims++ === 0 || isClosing ? claim(...args) : []),
      })),
      ...(fault === 'times out' ? { timeout: 5 } : { claimTtl: 20 }),
      batchSize: count,
      maxWait: '1m',
    })
    const other = join()
    await Promise.all(times(count, (id) => slow.set(id, 'old')))
    const flushing = slow.flush()
    await eventually(() => expect(save.load).toHaveBeenCalledTimes(count))
    await Promise.all(times(count, (id) => other.set(id, 'new')))
    await other.flush()
    expect(new Set(rows.values())).toEqual(new Set(['new']))
    isClosing = true
    const closing = fault === 'times out' ? flushing.then(() => slow.cache.close()) : flushing.then(() => other.flush())
    if (fault === 'times out') await flushing
    save.finish()
    await closing
    expect([source.save.mock.calls.filter(([, value]) => value === 'old').length, new Set(rows.values())]).toEqual([
      count,
      new Set(['new']),
    ])
  })

  test('a record that makes its batch time out does not hold up the others', async () => {
    const { join, rows, batching } = fleet()
    const original = batching.saveMany.getMockImplementation()
    batching.saveMany.mockImplementation((records) =>
      records.some(([id]) => id === 0) ? new Promise(() => {}) : original(records),
    )
    const repository = join({ timeout: 5, interval: 50, backoff: 1 })
    await Promise.all(times(20, (id) => repository.set(id, 'new')))
    await eventually(() => expect(rows.size).toBe(19))
  })

  test('a record that failed for a moment is not given up in a later outage', async () => {
    const { join, rows, source } = fleet()
    const repository = join({ source, maxAttempts: 2 })
    const errors = collect(repository.cache, 'error')
    let [failures, isBack] = [0, false]
    source.save.mockImplementation(async (id, value) => {
      if (id === 1 && !isBack) throw new Error(++failures <= 2 ? 'deadlock' : 'connection refused')
      rows.set(`${id}`, value)
    })
    await Promise.all([repository.set(1, 'new'), repository.set(2, 'new')])
    const flushing = repository.flush()
    await eventually(() => expect(errors.length).toBeGreaterThan(5))
    isBack = true
    await flushing
    expect([rows.get('1'), await repository.deadLetters()]).toEqual(['new', []])
  })

  test('once a write is saved, the source has the last word, with its tags', async () => {
    const { join, rows, source } = fleet()
    const repository = join({ source: { ...source, load: (id, { addTags }) => addTags('team') ?? source.load(id) } })
    await repository.set(1, 'new')
    await repository.flush()
    await repository.get(1)
    rows.set('1', 'changed outside')
    await repository.cache.invalidateTags('team')
    expect(await repository.get(1)).toBe('changed outside')
  })

  test('a process that can only read claims nothing', async () => {
    const { join, source } = fleet()
    const [writer, reader] = [join(), join({ source: { load: source.load }, isPermanent: () => true })]
    await writer.set(1, 'new')
    await expect(reader.flush({ timeout: 60 })).rejects.toMatchObject({ code: 'FLUSH_TIMEOUT' })
    expect([await reader.get(1), await writer.deadLetters(), reader.cache.stats().errors]).toEqual(['new', [], 0])
  })

  test.each(['source', 'batching'])('one bad record blocks nothing, and ends as a dead letter (%s)', async (kind) => {
    const data = fleet({ 3: 'old' })
    const repository = data.join({ source: data[kind], maxAttempts: 3 })
    let isFixed = false
    failFor(data.source.save, (id) => id === 3 && !isFixed)
    failFor(data.batching.saveMany, (records) => records.some(([id]) => id === 3) && !isFixed)
    const reported = nextEvent(repository.cache, 'error', ({ code }) => code === 'DEAD_LETTER')
    await Promise.all(times(6, (id) => repository.set(id, 'new')))
    await repository.flush()
    await reported
    expect(await repository.getMany(times(6, Number))).toEqual(times(6, (id) => (id === 3 ? 'old' : 'new')))
    expect(await repository.deadLetters()).toEqual([{ id: 3, value: 'new', reason: 'refused' }])
    isFixed = true
    expect([await repository.retryDeadLetters([4]), await repository.retryDeadLetters()]).toEqual([0, 1])
    expect(await repository.get(3)).toBe('new')
    await repository.flush()
    expect([[...data.rows.values()], await repository.deadLetters()]).toEqual([times(6, () => 'new'), []])
  })

  test('a newer write ends a dead letter, so that a retry cannot bring the older back', async () => {
    const { join, rows, batching } = fleet()
    const repository = join({ isPermanent: (error) => error.message === 'refused' })
    failFor(batching.saveMany, ([[, value]]) => value === 'bad')
    await repository.set(1, 'bad')
    await repository.flush()
    expect(await repository.deadLetters()).toHaveLength(1)
    await repository.set(1, 'good')
    await repository.flush()
    expect([await repository.retryDeadLetters([1]), rows.get('1')]).toEqual([0, 'good'])
    await repository.set(2, 'bad')
    await repository.flush()
    expect([await repository.discardDeadLetters(), await repository.deadLetters()]).toEqual([1, []])
  })

  test.each(['source', 'batching'])('a source that goes down in mid-batch makes no dead letters (%s)', async (kind) => {
    const data = fleet()
    const repository = data.join({ source: data[kind], maxAttempts: 1, batchSize: 10 })
    let [calls, isBack] = [0, false]
    const isDown = () => ++calls > 2 && !isBack
    failFor(data.source.save, isDown)
    failFor(data.batching.saveMany, isDown)
    const errors = collect(repository.cache, 'error')
    await Promise.all(times(40, (id) => repository.set(id, 'new')))
    const flushing = repository.flush()
    await eventually(() => expect(errors.length).toBeGreaterThan(15))
    isBack = true
    await flushing
    expect([data.rows.size, new Set(errors.map(({ code }) => code))]).toEqual([40, new Set(['SAVE_FAILED'])])
  })

  test('a failed record waits out its backoff, and a flush gives up with a typed error', async () => {
    const { join, batching } = fleet()
    const repository = join({ backoff: '1h' })
    failFor(batching.saveMany, () => true)
    await repository.set(1, 'new')
    const failed = nextEvent(repository.cache, 'error')
    for (let flush = 0; flush < 2; flush++) {
      await expect(repository.flush({ timeout: 60 })).rejects.toMatchObject({ code: 'FLUSH_TIMEOUT' })
      await failed
    }
    expect([batching.saveMany.mock.calls.length, await repository.cache.close()]).toEqual([
      1,
      { unconfirmed: 0, unsaved: 1 },
    ])
  })

  test('a full queue pushes back, and still takes writes to its keys', async () => {
    const repository = fleet({ 3: 'old' }).join({ maxSize: 2 })
    await Promise.all([repository.set(1, 'a'), repository.set(2, 'b')])
    await expect(repository.set(3, 'c')).rejects.toMatchObject({ code: 'QUEUE_FULL' })
    await repository.set(1, 'again')
    expect(await repository.getMany([1, 3])).toEqual(['again', 'old'])
    await repository.flush()
    expect(await repository.set(3, 'c')).toEqual({ confirmed: true })
  })

  test('with the queue down, a write is refused and not cached, and a miss does not guess', async () => {
    const { join, queue } = fleet({ 1: 'old' })
    const down = () => Promise.reject(new Error('down'))
    const cutOff = join({ queue: tampered(queue, () => ({ put: down, read: down })) })
    await expect(cutOff.set(1, 'new')).rejects.toMatchObject({ code: 'QUEUE_FAILED' })
    await expect(cutOff.get(1)).rejects.toMatchObject({ code: 'QUEUE_FAILED' })
    expect(await join().get(1)).toBe('old')
  })

  test('a record of an unknown format is left as it is, and blocks no other', async () => {
    const { join, rows, queue } = fleet()
    const shift = (by) => (write) => ({
      ...write,
      record: write.record.map((byte, at) => (at === 0 ? byte + by : byte)),
    })
    const later = join({
      queue: tampered(queue, ({ put, claim }) => ({
        put: (writes, maxSize) => put(writes.map(shift(1)), maxSize),
        claim: async (...args) => (await claim(...args)).map(shift(-1)),
      })),
    })
    await later.set(1, 'from a later version')
    const current = join({ interval: 5, maxAttempts: 1 })
    const reported = nextEvent(current.cache, 'error', ({ code }) => code === 'UNREADABLE_ENTRY')
    await current.set(2, 'new')
    await reported
    await eventually(() => expect([...rows.keys()]).toEqual(['2']))
    await current.cache.close()
    await later.flush()
    expect(rows.get('1')).toBe('from a later version')
  })

  test('close drains, writes that nobody awaited included', async () => {
    const { join, rows } = fleet()
    const repository = join({ maxWait: '1m' })
    for (let id = 0; id < 250; id++) void repository.set(id, 'new')
    expect([await repository.cache.close(), rows.size]).toEqual([{ unconfirmed: 0, unsaved: 0 }, 250])
  })

  test('a flush ends although writes keep coming', async () => {
    const { join, rows, batching } = fleet()
    const repository = join()
    let next = 0
    const original = batching.saveMany.getMockImplementation()
    batching.saveMany.mockImplementation((records) => repository.set(1, ++next).then(() => original(records)))
    await repository.set(1, 0)
    await repository.flush()
    expect(rows.get('1')).toBe(0)
    batching.saveMany.mockImplementation(original)
  })
})

import { cacheAside, readThrough, writeBehind, writeThrough } from '@freshet/core'
import { memoryQueue } from '@freshet/memory'
import { describe, expect, test, vi } from 'vitest'
import { setups, testCache, testClock } from '#support/caches'
import { eventually, gate, heldLoader, times } from '#support/gates'
import { sharedRedis } from '#support/redis'
import { mapSource } from '#support/sources'

const strategies = { cacheAside, readThrough, writeThrough, writeBehind: () => writeBehind({ queue: memoryQueue() }) }

describe.each(setups(sharedRedis()))('on $name', ({ name, fleet }) => {
  describe.each(Object.keys(strategies))('%s', (strategy) => {
    const open = (source, options) =>
      fleet()().repository('rows', { source, strategy: strategies[strategy](), ...options })

    test('reads, writes and deletes, and ids keep their type', async () => {
      const { rows, source } = mapSource()
      const repository = open(source)
      const ids = [1, '1', { shop: 1, sku: 'a' }]
      expect(await repository.getMany(ids)).toEqual([undefined, undefined, undefined])
      for (const id of ids) expect(await repository.set(id, { id })).toEqual({ confirmed: true })
      expect(await repository.getMany([1, '1'])).toEqual([{ id: 1 }, { id: '1' }])
      expect([await repository.get(ids[2]), await repository.get({ sku: 'a', shop: 1 })]).toEqual(
        times(2, () => ({ id: ids[2] })),
      )
      await repository.delete('1')
      expect(await repository.get('1')).toBeUndefined()
      await repository.flush()
      expect([...rows]).toEqual([ids[0], ids[2]].map((id) => [JSON.stringify(id), { id }]))
    })

    test('caches, and invalidates by id or tag', async () => {
      const { rows, source } = mapSource({ 1: 'old', 2: 'old', 3: 'old' })
      const cache = fleet()()
      const repository = cache.repository('rows', {
        source,
        strategy: strategies[strategy](),
        tags: (id) => [`row:${id}`],
      })
      await repository.getMany([1, 2, 3])
      for (const id of ['1', '2', '3']) rows.set(id, 'new')
      await Promise.all([repository.invalidate(1), cache.invalidateTags('row:2')])
      expect(await repository.getMany([1, 2, 3])).toEqual(['new', 'new', 'old'])
    })

    test('loads what is missing in one loadMany', async () => {
      const { batching } = mapSource({ '{"n":1}': 'a', '{"n":2}': 'b' })
      const repository = open(batching)
      await repository.get({ n: 1 })
      expect(await repository.getMany([1, 2, 3, 2].map((n) => ({ n })))).toEqual(['a', 'b', undefined, 'b'])
      expect(batching.loadMany.mock.calls.map(([ids]) => ids)).toEqual([[{ n: 2 }, { n: 3 }]])
    })

    test('a write wins over a load in flight', async () => {
      const { source } = mapSource()
      const loader = heldLoader()
      source.load.mockImplementationOnce(loader.load)
      const repository = open(source)
      const reading = repository.get(1)
      await loader.started
      await repository.set(1, 'new')
      loader.finish('old')
      expect([await reading, await repository.get(1)]).toEqual(['old', 'new'])
    })
  })

  describe.each(['cacheAside', 'writeThrough'])('%s', (strategy) => {
    test('a failed save leaves nothing cached, and its error reaches the caller', async () => {
      const { rows, source } = mapSource({ 1: 'old' })
      const repository = fleet()().repository('rows', { source, strategy: strategies[strategy]() })
      await repository.get(1)
      source.save.mockImplementation(() => rows.set('1', 'half saved') && Promise.reject('broke'))
      await expect(repository.set(1, 'new')).rejects.toBe('broke')
      expect(await repository.get(1)).toBe('half saved')
    })

    test('a save that timed out and lands later is not hidden by what was read meanwhile', async () => {
      const { rows, source } = mapSource({ 1: 'old' })
      const instance = fleet()
      const cache = instance()
      const writer = cache.repository('rows', { source, strategy: strategies[strategy](), timeout: 5 })
      const reader = cache.repository('rows', { source })
      const save = heldLoader()
      source.save.mockImplementation(save.load)
      await expect(writer.set(1, 'new')).rejects.toMatchObject({ code: 'SAVE_TIMEOUT' })
      expect([(await save.started)[2].signal.aborted, await reader.get(1)]).toEqual([true, 'old'])
      rows.set('1', 'new')
      save.finish()
      await eventually(async () => expect(await reader.get(1)).toBe('new'))
    })

    test('close waits for a save, so that its invalidation is not lost', async () => {
      const { rows, source } = mapSource({ 1: 'old' })
      const instance = fleet()
      const [cache, save] = [instance(), heldLoader()]
      const repository = cache.repository('rows', { source, strategy: strategies[strategy]() })
      await repository.get(1)
      source.save.mockImplementation(save.load)
      const writing = repository.set(1, 'new')
      const closing = cache.close()
      await save.started
      rows.set('1', 'new')
      save.finish()
      await closing
      expect([await writing, await instance().repository('rows', { source }).get(1)]).toEqual([
        { confirmed: true },
        'new',
      ])
    })
  })

  describe('writeThrough', () => {
    test('makes the next read a hit, with what save returned and the tags it added', async () => {
      const { source } = mapSource()
      const cache = fleet()()
      source.save.mockImplementation((_id, value, { addTags }) => addTags('late') ?? { ...value, revision: 2 })
      const repository = cache.repository('rows', { source, strategy: writeThrough() })
      await repository.set(1, { name: 'Ada' })
      expect([await repository.get(1), source.load.mock.calls]).toEqual([{ name: 'Ada', revision: 2 }, []])
      await cache.invalidateTags('late')
      expect(await repository.get(1)).toBeUndefined()
    })

    // Each writer commits (A, B) and later returns from its save (a, b). A began first.
    test.each(['AaBb', 'ABab', 'ABba', 'BAab', 'BAba', 'BbAa'])(
      'agrees with the source after the race %s',
      async (order) => {
        const { rows, source } = mapSource()
        const instance = fleet()
        const writers = {}
        for (const writer of ['a', 'b']) {
          const save = heldLoader()
          const repository = instance().repository('rows', {
            source: { ...source, save: save.load },
            strategy: writeThrough(),
          })
          writers[writer] = { save, repository, done: repository.set(1, writer) }
          await save.started
        }
        for (const step of order) {
          if (step in writers) await (writers[step].save.finish() ?? writers[step].done)
          else rows.set('1', step.toLowerCase())
        }
        // Memory without a bus may trail, so there a new instance asks.
        const readers =
          name === 'memory over Redis'
            ? [instance().repository('rows', { source })]
            : Object.values(writers).map(({ repository }) => repository)
        for (const reader of readers) expect(await reader.get(1)).toBe(rows.get('1'))
      },
    )
  })

  describe('readThrough', () => {
    test('makes one loadMany of the misses of a tick, and a hit does not wait for it', async () => {
      const { batching } = mapSource({ 0: 'hit' })
      const repository = fleet()().repository('rows', { source: batching, strategy: readThrough() })
      await repository.get(0)
      const loader = heldLoader()
      batching.loadMany.mockImplementation(loader.load)
      const later = (id) => Promise.resolve().then(async () => (await id) && repository.get(id))
      const [hit, bad, ...misses] = [
        repository.get(0),
        repository.get(Symbol()),
        ...times(300, (index) => later(index + 1)),
      ]
      await expect(bad).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' })
      expect(await hit).toBe('hit')
      const [ids] = await loader.started
      loader.finish(new Map(ids.map((id) => [id, -id])))
      expect([await Promise.all(misses), loader.load.mock.calls.length]).toEqual([times(300, (index) => -index - 1), 1])
    })

    test('refreshes a hot key before it expires', async () => {
      const { rows, source } = mapSource({ 1: 'old' })
      const clock = testClock()
      const cache = fleet()({ clock })
      const repository = cache.repository('rows', { source, strategy: readThrough(), ttl: '100s' })
      await repository.get(1)
      rows.set('1', 'new')
      clock.advance(80_000)
      await eventually(async () => expect(await repository.get(1)).toBe('new'))
      expect([cache.stats().misses, source.load.mock.calls.length]).toEqual([1, 2])
    })
  })
})

test("a source's methods keep their `this`", async () => {
  class Rows {
    #row = 'old'
    save(_id, value) {
      this.#row = value
    }
    remove() {
      this.#row = undefined
    }
    load() {
      return this.#row
    }
  }
  const source = new Rows()
  for (const strategy of Object.values(strategies)) {
    const repository = testCache().repository('rows', { source, strategy: strategy() })
    await repository.set(1, 'new')
    await repository.flush()
    await repository.invalidate(1)
    expect(await repository.get(1)).toBe('new')
    await repository.delete(1)
    await repository.flush()
  }
})

test("a user's own strategy needs only what differs", async () => {
  const { source } = mapSource()
  const done = gate()
  const writeThenReload = {
    open: ({ source, entries }) => ({
      async set(id, value) {
        const confirmation = await entries.invalidateAfter(id, (context) => source.save(id, value, context))
        entries.get(id).then(done.open)
        return confirmation
      },
    }),
  }
  const repository = testCache().repository('rows', { source, strategy: writeThenReload })
  await repository.set(1, 'new')
  expect([await done.promise, await repository.get(1), source.load.mock.calls.length]).toEqual(['new', 'new', 1])
})

test.each([
  ['source', (cache) => cache.repository('r', {})],
  ['source.save', (cache) => cache.repository('r', { source: { load() {}, save: 1 } })],
  ['strategy', (cache) => cache.repository('r', { source: { load() {} }, strategy: writeThrough })],
  ['queue', () => writeBehind({})],
  ['batchSize', () => writeBehind({ queue: memoryQueue(), batchSize: 0 })],
  ['source.save', (cache) => cache.repository('r', { source: { load() {} } }).set(1, 1)],
  ['source.remove', (cache) => cache.repository('r', { source: { load() {} } }).delete(1)],
  ['id', (cache) => cache.repository('r', { source: { load() {} } }).get()],
  ['ids', (cache) => cache.repository('r', { source: { load() {} } }).getMany(1)],
  ['value', (cache) => cache.repository('r', { source: { load() {}, save: vi.fn() } }).set(1)],
  ['source.loadMany', (cache) => cache.repository('r', { source: { load() {}, loadMany: () => [] } }).getMany([1, 2])],
  [
    'source.loadMany',
    (cache) => cache.repository('r', { source: { load() {}, loadMany: () => new Map([['1', 1]]) } }).getMany([1, 2]),
  ],
])('refuses a wrong %s (%#)', async (input, call) => {
  await expect((async () => call(testCache()))()).rejects.toMatchObject({ name: 'InputError', input })
})

test('invalidate takes an array as a list of ids, and as a composite id', async () => {
  const rows = testCache().repository('rows', { source: { load: String } })
  const ids = [1, 2, [1, 2], 3]
  const held = () => Promise.all(ids.map(async (id) => (await rows.inspect(id)).servedBy !== undefined))
  await rows.getMany(ids)
  await rows.invalidate([1, 2])
  expect(await held()).toEqual([false, false, false, true])
  await rows.invalidate(Array.from({ length: 10_000 }, (_, id) => id))
  expect(await held()).not.toContain(true)
})

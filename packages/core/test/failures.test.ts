import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { intercept, withDelay, withDuplicates, withFailures } from '@freshet/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, gate, heldLoader, times, within } from '#support/gates'

beforeEach(() => void vi.useFakeTimers())

const never = () => new Promise(() => {})
const cacheOn = (store, options) => testCache({ stores: [store], storeTimeout: 250, ...options })

describe.each([
  { fault: 'is silent', answer: never },
  { fault: 'rejects', answer: () => Promise.reject(new Error('down')) },
  { fault: 'rejects with nothing', answer: () => Promise.reject() },
  { fault: 'throws', answer: () => JSON.parse('{') },
  { fault: 'rejects too late', answer: () => new Promise((_, reject) => setTimeout(reject, 300, new Error('late'))) },
])('when the store $fault', ({ answer }) => {
  test('a read falls back to one load, within the deadline', async () => {
    const cache = cacheOn(intercept(sharedMemory(), answer))
    const errors = collect(cache, 'error')
    const load = vi.fn(() => 'value')
    expect(await within(252, Promise.all(times(50, () => cache.getOrSet('a', load))))).toEqual(times(50, () => 'value'))
    expect(await within(252, cache.get('a'))).toBeUndefined()
    expect(load).toHaveBeenCalledOnce()
    expect(errors.map(({ code }) => code)).toEqual(times(2, () => expect.stringMatching(/^STORE_(FAILED|TIMEOUT)$/)))
    expect(cache.stats()).toMatchObject({ errors: 2, levels: [{ errors: 2 }] })
  })

  test('a write resolves as unconfirmed', async () => {
    const cache = cacheOn(intercept(sharedMemory(), answer))
    const writes = [cache.set('a', 1), cache.delete('a'), cache.invalidateTags('t'), cache.expire('a'), cache.clear()]
    expect(await within(505, Promise.all(writes))).toEqual(times(5, () => ({ confirmed: false })))
    cache.on('warning', () => {})
    expect(await within(2000, cache.close())).toEqual({ unconfirmed: 3, unsaved: 0 })
  })
})

test.each([undefined, null, 5, [], [null, 1], [{}, { value: 'text' }]])(
  'a store that answers %j is a miss',
  async (reply) => {
    const cache = cacheOn(intercept(sharedMemory(), async () => reply))
    expect(
      await within(
        0,
        cache.getOrSet('a', () => 'value'),
      ),
    ).toBe('value')
  },
)

test('a store that loses every swap still lets a read through', async () => {
  const store = sharedMemory()
  await cacheOn(store).set('other', 1)
  const cache = cacheOn({ ...store, swap: async (swaps) => swaps.map(() => undefined) })
  expect(
    await within(
      0,
      cache.getOrSet('a', () => 'value'),
    ),
  ).toBe('value')
})

test('a failure at any one call of a load costs no more than the hit', async () => {
  for (const [failing, when] of times(24, (index) => [index >> 1, index % 2 ? 'after' : true])) {
    let calls = 0
    const cache = cacheOn(withFailures(sharedMemory(), () => calls++ === failing && when))
    const load = ({ addTags }) => addTags('late') ?? 'value'
    expect(await within(0, cache.getOrSet('a', load, { tags: ['early'] }))).toBe('value')
    expect(await within(2100, cache.getOrSet('a', load, { tags: ['early'] }))).toBe('value')
  }
})

test('duplicated calls change no result', async () => {
  const cache = cacheOn(withDuplicates(sharedMemory()))
  const load = vi.fn(() => 'loaded')
  await cache.set('set', 'value', { tags: ['t'] })
  expect(await within(0, cache.getOrSet('a', load, { tags: ['t'] }))).toBe('loaded')
  expect([await cache.getMany(['set', 'a']), load.mock.calls.length]).toEqual([['value', 'loaded'], 1])
  await cache.invalidateTags(['t'])
  expect(await cache.getMany(['set', 'a'])).toEqual([undefined, undefined])
})

test('with the store down, those who come during a load share the next one', async () => {
  const cache = cacheOn(withFailures(sharedMemory()))
  const loader = heldLoader()
  const first = cache.getOrSet('a', loader.load)
  await loader.started
  // Another process could have invalidated the key by now, and this one cannot ask.
  const load = vi.fn(() => 'new')
  const later = []
  for (let caller = 0; caller < 20; caller++) {
    later.push(cache.getOrSet('a', load))
    await vi.advanceTimersByTimeAsync(1)
  }
  loader.finish('old')
  expect([await first, ...(await Promise.all(later))]).toEqual(['old', ...times(20, () => 'new')])
  expect(load).toHaveBeenCalledOnce()
})

test('a read does not share a store call that was sent before it', async () => {
  const store = sharedMemory()
  const reply = gate()
  const reader = cacheOn(intercept(store, (_, proceed) => proceed().then((result) => reply.promise.then(() => result))))
  const writer = cacheOn(store)
  await writer.set('a', 'old')
  const before = reader.get('a')
  await vi.advanceTimersByTimeAsync(0)
  await writer.delete('a')
  const after = reader.get('a')
  reply.open()
  expect([await before, await after]).toEqual(['old', undefined])
})

test('a caller that joins while the fill is on its way does not miss a late tag', async () => {
  const store = sharedMemory()
  const network = gate()
  let isFilling = false
  const isFill = ({ operation, keys }) => isFilling && operation === 'swap' && keys.includes('freshet:default:k:a')
  const cache = cacheOn(withDelay(store, (call) => (isFill(call) ? network.promise : 0)))
  void cache.getOrSet('a', ({ addTags }) => {
    addTags('late')
    isFilling = true
    return 'old'
  })
  await vi.advanceTimersByTimeAsync(0)
  await cacheOn(store).invalidateTags(['late'])
  const later = cache.getOrSet('a', () => 'new')
  await vi.advanceTimersByTimeAsync(0)
  network.open()
  expect(await later).toBe('new')
})

test('the first error is printed while nobody listens', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const cache = createCache({ stores: [withFailures(sharedMemory())] })
  await Promise.all([await cache.get('a'), cache.get('a')])
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Injected failure'))
})

test('a set that timed out cannot land after a later delete', async () => {
  for (const held of ['write', 'swap']) {
    const store = sharedMemory()
    const other = cacheOn(store)
    await other.set('other', 1)
    const network = gate()
    const cache = cacheOn(withDelay(store, ({ operation }) => (operation === held ? network.promise : 0)))
    await within(600, cache.set('a', 'old'))
    await other.delete('a')
    network.open()
    await vi.advanceTimersByTimeAsync(0)
    expect(await other.get('a')).toBeUndefined()
  }
})

test('the breaker opens after failures in a row, probes one call at a time, and closes', async () => {
  let [isDown, calls] = [true, 0]
  const store = withFailures(sharedMemory(), () => ++calls > 0 && isDown)
  const cache = cacheOn(store, { breaker: { failures: 3, cooldown: '1s' } })
  const changes = collect(cache, 'breaker')
  for (let read = 0; read < 10; read++) await cache.get('a')
  expect([calls, changes]).toEqual([3, [{ level: 'memory', shard: undefined, open: true }]])
  await vi.advanceTimersByTimeAsync(1000)
  await cache.getMany(times(1000, String))
  expect(calls).toBe(4)
  isDown = false
  await vi.advanceTimersByTimeAsync(1000)
  await cache.getOrSet('a', () => 'value')
  expect([await cache.get('a'), changes.map(({ open }) => open)]).toEqual(['value', [true, false]])
})

test('listeners that throw or reject harm nothing', async () => {
  const cache = testCache()
  const errors = collect(cache, 'error')
  for (const name of ['hit', 'miss', 'load', 'error']) {
    cache.on(name, () => JSON.parse('{'))
    cache.on(name, () => Promise.reject(new Error('async')))
  }
  expect([await cache.getOrSet('a', () => 1), await cache.getOrSet('a', () => 2)]).toEqual([1, 1])
  await vi.advanceTimersByTimeAsync(0)
  expect(errors.map(({ code }) => code)).toEqual(times(6, () => 'CALLBACK_FAILED'))
})

test('a listener can be removed', async () => {
  const cache = testCache()
  const [one, other] = [vi.fn(), vi.fn()]
  const off = cache.on('miss', one)
  cache.on('miss', other)
  await cache.get('a')
  off()
  cache.off('miss', other)
  await cache.get('a')
  expect([one.mock.calls.length, other.mock.calls.length]).toEqual([1, 1])
})

describe('leases', () => {
  async function held(store, options) {
    const loader = heldLoader()
    const cache = cacheOn(store, options)
    const result = cache.getOrSet('a', loader.load)
    await loader.started
    return { ...loader, cache, result }
  }

  test('a slow loader keeps its lease', async () => {
    const store = sharedMemory()
    const holder = await held(store)
    const load = vi.fn()
    const waiter = cacheOn(store).getOrSet('a', load)
    await vi.advanceTimersByTimeAsync(9000)
    holder.finish('value')
    expect([await within(50, waiter), load.mock.calls.length]).toEqual(['value', 0])
  })

  test.each([0, 600, 667, 900])('so does one that begins %d ms after another load of its cache', async (delay) => {
    const store = sharedMemory()
    const [cache, slow, load] = [cacheOn(store), heldLoader(), vi.fn()]
    void cache.getOrSet('earlier', never)
    await vi.advanceTimersByTimeAsync(delay)
    void cache.getOrSet('a', slow.load)
    await slow.started
    const waiter = cacheOn(store).getOrSet('a', load)
    await vi.advanceTimersByTimeAsync(9000)
    slow.finish('value')
    expect([await within(50, waiter), load.mock.calls.length]).toEqual(['value', 0])
  })

  test('a lease is renewed each third of leaseTtl, however many loads begin beside it', async () => {
    const store = sharedMemory()
    const { cache } = await held(store, { leaseTtl: 3000 })
    const versionOfLease = async () => (await store.read(['freshet:default:k:a']))[0].version
    const renewedBy = []
    for (let time = 300; time <= 3600; time += 300) {
      const before = await versionOfLease()
      await cache.getOrSet(`other-${time}`, () => 1)
      await vi.advanceTimersByTimeAsync(300)
      if ((await versionOfLease()) !== before) renewedBy.push(time)
    }
    expect(renewedBy).toEqual([1200, 2100, 3000])
  })

  test('a renewal that is due waits for no further timer, which a busy process would run late', async () => {
    const store = sharedMemory()
    await held(store)
    const [{ version }] = await store.read(['freshet:default:k:a'])
    vi.setSystemTime(Date.now() + 1000)
    await vi.advanceTimersByTimeAsync(666)
    expect((await store.read(['freshet:default:k:a']))[0].version).not.toBe(version)
  })

  test('a holder that is cut off is replaced after leaseTtl, by one of those who wait', async () => {
    const store = sharedMemory()
    let isCutOff = false
    await held(withFailures(store, () => isCutOff))
    isCutOff = true
    const load = vi.fn(() => 'value')
    const waiters = Promise.all(times(5, () => cacheOn(store).getOrSet('a', load)))
    await vi.advanceTimersByTimeAsync(1999)
    expect(load).not.toHaveBeenCalled()
    expect([await within(110, waiters), load.mock.calls.length]).toEqual([times(5, () => 'value'), 1])
  })

  test.each(['the same instance', 'another instance', 'memory'])(
    'a hung loader holds up %s for maxWait',
    async (where) => {
      const store = sharedMemory()
      const holder = await held(store, where === 'memory' ? { stores: [memoryStore()] } : {})
      const cache = where === 'another instance' ? cacheOn(store) : holder.cache
      const load = vi.fn(() => 'value')
      const waiters = Promise.all(times(5, () => cache.getOrSet('a', load)))
      await vi.advanceTimersByTimeAsync(9999)
      expect(load).not.toHaveBeenCalled()
      expect([await within(60, waiters), load.mock.calls.length]).toEqual([times(5, () => 'value'), 1])
      expect(await holder.cache.get('a')).toBe('value')
    },
  )

  test('after maxWait one of the waiting processes takes over, not all', async () => {
    const store = sharedMemory()
    await held(store)
    const load = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 500, 'value')))
    await within(10_700, Promise.all(times(5, () => cacheOn(store).getOrSet('a', load))))
    expect(load).toHaveBeenCalledOnce()
  })

  test('processes do not take turns for a value that is never stored', async () => {
    const store = sharedMemory()
    const load = () => new Promise((resolve) => setTimeout(resolve, 100))
    await within(400, Promise.all(times(8, () => cacheOn(store).getOrSet('a', load))))
  })

  test('marks of entries that were never stored expire, even under a TTL of Infinity', async () => {
    const store = sharedMemory()
    await cacheOn(store).getOrSet('a', () => undefined, { ttl: Number.POSITIVE_INFINITY, tags: ['t'] })
    expect(await store.read(['freshet:default:t:t'])).not.toEqual([undefined])
    vi.setSystemTime(Date.now() + 3_600_000)
    expect(await store.read(['freshet:default:t:t'])).toEqual([undefined])
  })

  test('a load that takes longer than maxWait is still stored', async () => {
    const store = sharedMemory()
    const holder = await held(store)
    const second = heldLoader()
    void cacheOn(store).getOrSet('a', second.load)
    await vi.advanceTimersByTimeAsync(60_000)
    holder.finish('slow')
    await holder.result
    expect([second.load.mock.calls.length, await holder.cache.get('a')]).toEqual([1, 'slow'])
  })

  test('a loader that blocked its process past leaseTtl is still stored', async () => {
    const cache = cacheOn(sharedMemory())
    await cache.getOrSet('a', () => vi.setSystemTime(Date.now() + 20_000) && 'value')
    expect(await cache.get('a')).toBe('value')
  })

  test('a mark lasts as long as the entries that carry it', async () => {
    const cache = cacheOn(sharedMemory())
    await cache.set('brief', 1, { ttl: '1s', tags: ['t'] })
    await cache.getOrSet('long', ({ setTtl }) => setTtl('30d') ?? 1, { ttl: '1s', tags: ['t'] })
    await cache.set('brief', 1, { ttl: '1s', tags: ['t'] })
    vi.setSystemTime(Date.now() + 30 * 86_400_000 - 1)
    expect(await cache.get('long')).toBe(1)
  })
})

describe('close', () => {
  test('leaves no timer, frees its leases, and lets callers finish', async () => {
    const store = sharedMemory()
    const [cache, other] = [cacheOn(store, { staleWhileRevalidate: '1h' }), cacheOn(store)]
    const [own, refresh, foreign] = [heldLoader(), heldLoader(), heldLoader()]
    await cache.set('stale', 'old', { ttl: 0 })
    await cache.getOrSet('stale', refresh.load, { timeout: '1m' })
    const foreignLoad = other.getOrSet('foreign', foreign.load)
    await foreign.started
    const calls = [
      cache.getOrSet('own', own.load),
      cache.getOrSet('own', own.load),
      cache.getOrSet('foreign', () => 'mine'),
    ]
    const [[{ signal }]] = await Promise.all([refresh.started, own.started])
    expect(await cache.close()).toEqual({ unconfirmed: 0, unsaved: 0 })
    foreign.finish('theirs')
    await foreignLoad
    expect([signal.aborted, vi.getTimerCount()]).toEqual([true, 0])
    expect(await other.getOrSet('own', () => 'at once')).toBe('at once')
    own.finish('late')
    expect([await Promise.all(calls), await other.get('own')]).toEqual([['late', 'late', 'mine'], 'at once'])
  })

  test('frees a lease that was still on its way, and answers a caller who had joined a refresh', async () => {
    const store = sharedMemory()
    const cache = cacheOn(withDelay(store, 10))
    await within(100, cache.set('a', 'old', { ttl: 0, staleWhileRevalidate: '1h' }))
    await within(10, cache.getOrSet('a', heldLoader().load))
    const joiner = cache.getOrSet('a', () => 'own', { staleWhileRevalidate: 0 })
    await vi.advanceTimersByTimeAsync(5)
    expect(await within(100, Promise.all([joiner, cache.close()]))).toEqual(['own', { unconfirmed: 0, unsaved: 0 }])
    expect(
      await within(
        0,
        cacheOn(store).getOrSet('a', () => 'new', { staleWhileRevalidate: 0 }),
      ),
    ).toBe('new')
  })

  test('finishes the writes under way, and refuses later calls', async () => {
    const store = sharedMemory()
    const [cache, other] = [cacheOn(withDelay(store, 10)), cacheOn(store)]
    const wrapped = cache.wrap('f', () => 1)
    await other.set('a', 1, { tags: ['t'] })
    void cache.invalidateTags(['t'])
    await within(100, Promise.all([cache.close(), cache.close()]))
    expect(await other.has('a')).toBe(false)
    for (const call of [cache.get('a'), cache.scope('s').set('a', 1), cache.clear(), wrapped(), wrapped.invalidate()]) {
      await expect(call).rejects.toMatchObject({ code: 'CLOSED' })
    }
  })

  test('happens at the end of `await using`', async () => {
    const cache = testCache()
    {
      await using used = cache
      await used.set('a', 1)
    }
    await expect(cache.get('a')).rejects.toMatchObject({ code: 'CLOSED' })
  })
})

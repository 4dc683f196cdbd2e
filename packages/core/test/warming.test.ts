import { memoryStore } from '@freshet/memory'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, heldLoader, times, within } from '#support/gates'
import { mapSource } from '#support/sources'

beforeEach(() => void vi.useFakeTimers())

const after = (delay, value) => new Promise((resolve) => setTimeout(resolve, delay, value))

test('loads what is missing, reports progress, and leaves the hit rate alone', async () => {
  const cache = testCache()
  await cache.set('b', 'cached')
  const progress = []
  const options = { concurrency: 1, tags: (key) => [key], onProgress: (step) => progress.push(step) }
  const summary = await cache.warm(new Set(['a', 'b', 'c']), (key) => key.toUpperCase(), options)
  expect(summary).toEqual({ loaded: 2, cached: 1, failed: 0, errors: [], aborted: false })
  expect(progress.map(({ loaded, cached }) => `${loaded}+${cached}`)).toEqual(['1+0', '1+1', '2+1'])
  expect(cache.stats()).toMatchObject({ hits: 0, misses: 0, loads: 2 })
  await cache.invalidateTags('c')
  expect(await cache.getMany(['a', 'b', 'c'])).toEqual(['A', 'cached', undefined])
})

test('takes items only as fast as it loads them', async () => {
  let [taken, finished, widestLead] = [0, 0, 0]
  async function* keys() {
    while (taken < 100) yield `${taken++}`
  }
  async function load() {
    await after(10)
    widestLead = Math.max(widestLead, taken - finished++)
    return 1
  }
  expect(await within(250, testCache().warm(keys(), load, { concurrency: 4 }))).toMatchObject({ loaded: 100 })
  expect(widestLead).toBe(4)
})

test('retries with backoff, and sums up what still fails', async () => {
  const attempts = []
  const began = Date.now()
  function load(key) {
    if (key === 'flaky' && attempts.push(Date.now() - began) === 3) return 1
    throw key
  }
  const summary = await within(1000, testCache().warm(['flaky', 7, ...times(15, String)], load))
  expect([attempts, summary.loaded, summary.failed, summary.errors.length]).toEqual([[0, 100, 300], 1, 16, 10])
  expect(summary.errors).toContainEqual({ item: 7, error: expect.objectContaining({ code: 'INVALID_ARGUMENT' }) })
})

test.each(['its signal', 'close'])('is stopped by %s, and ends its iterator', async (cause) => {
  const [cache, controller, ended] = [testCache(), new AbortController(), vi.fn()]
  function* endless() {
    try {
      for (let key = 0; ; key++) yield `${key}`
    } finally {
      ended()
    }
  }
  const warming = cache.warm(endless(), () => after(10, 1), { concurrency: 2, signal: controller.signal })
  await vi.advanceTimersByTimeAsync(25)
  await (cause === 'close' ? cache.close() : controller.abort())
  expect([await within(5, warming), ended.mock.calls.length]).toMatchObject([{ loaded: 6, aborted: true }, 1])
})

test('is stopped although its iterator has stalled, or its loader never waits', async () => {
  const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }
  for (const keys of [stalled, times(5000, String)]) {
    const controller = new AbortController()
    setTimeout(() => controller.abort(), 0)
    expect(
      await within(
        5,
        testCache().warm(keys, () => 1, { signal: controller.signal }),
      ),
    ).toMatchObject({ aborted: true })
  }
})

test("an iterator's error reaches the caller", async () => {
  async function* broken() {
    yield 'a'
    throw new Error('cursor lost')
  }
  await expect(testCache().warm(broken(), () => 1)).rejects.toThrow('cursor lost')
})

test.each([{ concurrency: 0 }, { maxAttempts: 0 }, { signal: {} }, { refresh: 'yes' }, { ttl: -1 }, { paralel: 2 }])(
  'refuses %o',
  async (options) => {
    await expect(testCache().warm(['a'], () => 1, options)).rejects.toMatchObject({ input: Object.keys(options)[0] })
  },
)

describe.each([
  { name: 'memory', stores: () => [memoryStore()] },
  { name: 'a shared store', stores: () => [memoryStore(), sharedMemory()] },
])('on $name', ({ stores }) => {
  test.each([false, true])('is fenced like any load (refresh: %s)', async (refresh) => {
    const cache = testCache({ stores: stores() })
    await cache.warm(['a'], (key) => cache.delete(key).then(() => 'old'), { refresh })
    expect(await cache.get('a')).toBeUndefined()
  })

  test('refresh reloads what is cached, which is served meanwhile', async () => {
    const [cache, loader] = [testCache({ stores: stores() }), heldLoader()]
    await cache.set('a', 'old')
    const warming = cache.warm(['a'], loader.load, { refresh: true })
    await loader.started
    await vi.advanceTimersByTimeAsync(1500)
    expect(await cache.getOrSet('a', () => 'not called')).toBe('old')
    loader.finish('new')
    expect([await warming, await cache.get('a')]).toMatchObject([{ loaded: 1 }, 'new'])
  })
})

describe.each([
  ['a refresh', { refresh: true }],
  ['warming a stale entry', {}],
])('%s that finds another process reloading the key', (_what, options) => {
  async function warmBeside(otherLoad, { hasMemory = false, sharedLevels = 1, writerSkew = 0 }) {
    const [stores, load] = [times(sharedLevels, () => sharedMemory()), vi.fn(() => 'own')]
    const writer = testCache({ stores, clock: { now: () => Date.now() + writerSkew } })
    const [cache, other] = times(2, () => testCache({ stores: hasMemory ? [memoryStore(), ...stores] : stores }))
    await writer.set('a', 'old', { ttl: options.refresh ? '1h' : 1, staleWhileRevalidate: '1h' })
    await vi.advanceTimersByTimeAsync(options.refresh ? 1 : writerSkew + 10)
    await cache.get('a')
    void other.warm(['a'], otherLoad, { refresh: true, maxAttempts: 1 })
    await vi.advanceTimersByTimeAsync(1)
    const warming = cache
      .warm(['a'], load, options)
      .then(async ({ loaded }) => ({ loaded, value: await cache.get('a') }))
    return { ...(await within(11_000, warming)), ownLoads: load.mock.calls.length }
  }

  describe.each([
    ['with one level', {}],
    ['with a copy in memory', { hasMemory: true }],
    ['with a copy in another shared level', { hasMemory: true, sharedLevels: 2 }],
    ['when the old entry came from a clock that is ahead', { writerSkew: 300 }],
  ])('%s', (_when, setting) => {
    test('takes its value', async () => {
      expect(await warmBeside(() => after(500, 'theirs'), setting)).toEqual({ loaded: 1, value: 'theirs', ownLoads: 0 })
    })

    test.each([
      ['fails', () => after(500).then(() => Promise.reject(new Error('down')))],
      ['hangs', () => new Promise(() => {})],
    ])('does not settle for the old entry if that %s', async (_how, otherLoad) => {
      expect(await warmBeside(otherLoad, setting)).toEqual({ loaded: 1, value: 'own', ownLoads: 1 })
    })
  })

  test('stores its own value if the other fails again and again', async () => {
    const stores = [sharedMemory()]
    const [cache, other] = times(2, () => testCache({ stores }))
    await cache.set('a', 'old', { ttl: options.refresh ? '1h' : 1, staleWhileRevalidate: '1h' })
    const fail = () => after(100).then(() => Promise.reject(new Error('down')))
    void other.warm(
      times(9, () => 'a'),
      fail,
      { refresh: true, maxAttempts: 1, concurrency: 1 },
    )
    await vi.advanceTimersByTimeAsync(10)
    await within(
      2000,
      cache.warm(['a'], () => 'own', options),
    )
    expect(await cache.get('a')).toBe('own')
  })
})

test('a repository warms through loadMany, and a function by its arguments', async () => {
  const cache = testCache()
  const { batching } = mapSource(Object.fromEntries(times(250, (id) => [id, id])))
  const add = cache.wrap('add', (one, other) => one + other)
  expect(await cache.repository('rows', { source: batching }).warm(times(250, Number))).toMatchObject({ loaded: 250 })
  expect(batching.loadMany.mock.calls.map(([ids]) => ids.length)).toEqual([100, 100, 50])
  await add.warm([[1, 2]])
  expect([await add(1, 2), cache.stats().hits]).toEqual([3, 1])
})

describe('hot keys', () => {
  function member(store) {
    const cache = testCache({ stores: [memoryStore(), store], trackHotKeys: 2 })
    const rows = cache.repository('rows', { source: { load: ({ n }) => n }, trackHotKeys: 2 })
    return { cache, rows, double: cache.wrap('double', (n) => 2 * n, { trackHotKeys: 2 }) }
  }

  test('let a new process start warm, from what the others read most', async () => {
    const store = sharedMemory()
    const [closed, running] = [member(store), member(store)]
    async function read({ cache, rows, double }, numbers) {
      for (const n of numbers) await Promise.all([cache.getOrSet(`${n}`, () => n), rows.get({ n }), double(n)])
    }
    await read(closed, [...times(9, () => 1), ...times(100, (index) => index + 10)])
    await closed.cache.close()
    await read(running, [2, 2, 2, 3])
    await vi.advanceTimersByTimeAsync(30_000)

    const { cache, rows, double } = member(store)
    expect([await cache.hotKeys(), await double.hotKeys()]).toEqual([
      ['1', '2'],
      [[1], [2]],
    ])
    expect(await rows.warm(await rows.hotKeys())).toMatchObject({ cached: 2 })
    await rows.get({ n: 2 })
    expect(cache.stats().levels.map(({ hits }) => hits)).toEqual([1, 0])
  })

  test('must be turned on', async () => {
    await expect(testCache().hotKeys()).rejects.toMatchObject({ code: 'INVALID_OPTION', input: 'trackHotKeys' })
  })
})

describe('schedule', () => {
  async function fleetRunning(job) {
    const store = sharedMemory()
    const caches = times(3, () => testCache({ stores: [memoryStore(), store] }))
    const [runs, began] = [[], Date.now()]
    for (const cache of caches) {
      cache.schedule(
        'job',
        '1m',
        (signal) => runs.push({ cache, signal, second: Math.round((Date.now() - began) / 1000) }) && job(),
      )
      await vi.advanceTimersByTimeAsync(7000)
    }
    return { caches, runs }
  }

  test('runs once an interval over the fleet, also when the runner has gone', async () => {
    const { caches, runs } = await fleetRunning(() => {})
    await runs[0].cache.close()
    await vi.advanceTimersByTimeAsync(170_000)
    expect([runs.map(({ second }) => second), runs[0].signal.aborted]).toEqual([[0, 60, 120, 180], true])
    await Promise.all(caches.map((cache) => cache.close()))
    expect(vi.getTimerCount()).toBe(0)
  })

  test('starts no run beside one that outlasts the interval', async () => {
    const { runs } = await fleetRunning(() => after(150_000))
    await vi.advanceTimersByTimeAsync(180_000)
    expect(runs.map(({ second }) => second)).toEqual([0, expect.toSatisfy((second) => second >= 150)])
  })

  test('reports a job that fails, goes on, and can be ended', async () => {
    const cache = testCache()
    const errors = collect(cache, 'error')
    const stop = cache.schedule('job', '1s', () => JSON.parse('{'))
    await vi.advanceTimersByTimeAsync(1500)
    stop()
    await vi.advanceTimersByTimeAsync(5000)
    expect(errors.map(({ code }) => code)).toEqual(['CALLBACK_FAILED', 'CALLBACK_FAILED'])
  })
})

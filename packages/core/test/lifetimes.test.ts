import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { setups, testClock } from '#support/caches'
import { collect, eventually, heldLoader, nextEvent, times } from '#support/gates'
import { sharedRedis } from '#support/redis'

const fail = () => Promise.reject(new Error('down'))

describe.each(setups(sharedRedis()))('on $name', ({ fleet }) => {
  /** A cache that holds 'old' under 'a', stored `age` milliseconds ago with a TTL of a minute. */
  async function aged(age, options = {}) {
    const clock = testClock()
    const instance = fleet()
    const cache = instance({ clock, ttl: '1m' })
    await cache.set('a', 'old', options)
    clock.advance(age)
    return { cache, clock, another: () => instance({ clock }) }
  }

  test('a value is fresh for its TTL, or for ever', async () => {
    const { cache, clock } = await aged(59_999)
    await cache.set('b', 'kept', { ttl: Number.POSITIVE_INFINITY, jitter: 0.5, earlyRefresh: 0.5 })
    expect(await cache.get('a')).toBe('old')
    clock.advance(1)
    expect(await cache.get('a')).toBeUndefined()
    clock.advance(1e12)
    expect(await cache.getOrSet('b', fail)).toBe('kept')
  })

  test.each([0.5, '50%', '30s'])('a jitter of %j spreads expiry, and never prolongs it', async (jitter) => {
    const { cache, clock } = await aged(0)
    const keys = times(200, String)
    const alive = async () => (await cache.getMany(keys)).filter(Boolean).length
    await cache.setMany(
      keys.map((key) => [key, true]),
      { jitter },
    )
    clock.advance(29_999)
    expect(await alive()).toBe(200)
    clock.advance(15_000)
    expect(await alive()).toSatisfy((count) => count > 20 && count < 180)
    clock.advance(15_001)
    expect(await alive()).toBe(0)
  })

  test('staleWhileRevalidate answers at once, and one refresh runs over all instances', async () => {
    const { cache, another } = await aged(60_000, { staleWhileRevalidate: '10s' })
    const stale = collect(cache, 'stale')
    const loader = heldLoader()
    expect(await cache.get('a')).toBeUndefined()
    expect(await cache.getOrSet('a', loader.load)).toBe('old')
    await loader.started
    expect(await Promise.all([cache, another()].map((one) => one.getOrSet('a', loader.load)))).toEqual(['old', 'old'])
    loader.finish('new')
    await eventually(async () => expect(await cache.get('a')).toBe('new'))
    expect(loader.load).toHaveBeenCalledOnce()
    expect([stale, cache.stats().stale]).toEqual([times(2, () => ({ key: 'a', reason: 'revalidating' })), 2])
  })

  test('past the stale windows a caller waits for the loader', async () => {
    const { cache } = await aged(70_000, { staleWhileRevalidate: '10s', staleIfError: '10s' })
    await expect(cache.getOrSet('a', fail)).rejects.toThrow('down')
    expect(await cache.getOrSet('a', () => 'new')).toBe('new')
  })

  test('a call can narrow the window that an entry was stored with', async () => {
    const { cache } = await aged(60_000, { staleWhileRevalidate: '10s' })
    expect(await cache.getOrSet('a', () => 'new', { staleWhileRevalidate: 0 })).toBe('new')
  })

  test('a refresh that fails is an error event, and keeps the stale value', async () => {
    const { cache } = await aged(60_000, { staleWhileRevalidate: '10s' })
    const reported = nextEvent(cache, 'error')
    await cache.getOrSet('a', fail)
    expect(await reported).toMatchObject({ code: 'LOAD_FAILED', cause: { message: 'down' } })
    expect(await cache.getOrSet('a', heldLoader().load)).toBe('old')
  })

  test('a value that the source no longer has is not served stale again', async () => {
    const { cache } = await aged(60_000, { staleIfError: '10s' })
    expect(await cache.getOrSet('a', () => undefined)).toBeUndefined()
    await expect(cache.getOrSet('a', fail)).rejects.toThrow('down')
  })

  test('staleIfError answers only when the loader fails', async () => {
    const { cache } = await aged(60_000, { staleIfError: '10s' })
    const [stale, errors] = [collect(cache, 'stale'), collect(cache, 'error')]
    expect(await Promise.all(times(3, () => cache.getOrSet('a', fail)))).toEqual(['old', 'old', 'old'])
    expect(await cache.getOrSet('a', () => 'new')).toBe('new')
    expect(stale).toEqual(times(3, () => ({ key: 'a', reason: 'error' })))
    expect(errors).toMatchObject([{ code: 'LOAD_FAILED' }])
  })

  test.each([0.25, '15s'])('an earlyRefresh of %j reloads a key that is hit near its end', async (earlyRefresh) => {
    const { cache, clock } = await aged(44_999, { earlyRefresh })
    const load = vi.fn(() => 'new')
    await cache.getOrSet('a', load)
    clock.advance(1)
    expect([await cache.get('a'), load.mock.calls.length]).toEqual(['old', 0])
    expect(await cache.getOrSet('a', load)).toBe('old')
    await eventually(async () => expect(await cache.get('a')).toBe('new'))
    expect([load.mock.calls.length, cache.stats().stale]).toEqual([1, 0])
  })

  test('softTimeout answers stale and goes on loading, also behind another instance', async () => {
    const { cache, another } = await aged(60_000, { staleIfError: '10s' })
    const stale = collect(cache, 'stale')
    const loader = heldLoader()
    expect(await cache.getOrSet('a', loader.load, { softTimeout: 5 })).toBe('old')
    await loader.started
    expect(await another().getOrSet('a', loader.load, { softTimeout: 5 })).toBe('old')
    loader.finish('new')
    await eventually(async () => expect(await cache.get('a')).toBe('new'))
    expect([stale, loader.load.mock.calls.length]).toEqual([[{ key: 'a', reason: 'timeout' }], 1])
  })

  test('softTimeout waits when there is nothing stale to give', async () => {
    const slow = () => new Promise((resolve) => setTimeout(resolve, 5, 'new'))
    expect(await fleet()().getOrSet('a', slow, { softTimeout: 0 })).toBe('new')
  })

  test('timeout aborts the loader, and its late value is not stored', async () => {
    const cache = fleet()()
    const loader = heldLoader()
    const error = await cache.getOrSet('a', loader.load, { timeout: 5 }).catch((error) => error)
    const [{ signal }] = await loader.started
    expect([error.code, signal.aborted, signal.reason]).toEqual(['LOAD_TIMEOUT', true, error])
    loader.finish('late')
    expect(await cache.getOrSet('a', () => 'next')).toBe('next')
  })

  test('timeout holds for a caller that joins a load which has none', async () => {
    const cache = fleet()({ maxWait: '1h' })
    const loader = heldLoader()
    const patient = cache.getOrSet('a', loader.load)
    await expect(cache.getOrSet('a', loader.load, { timeout: 5 })).rejects.toMatchObject({ code: 'LOAD_TIMEOUT' })
    loader.finish('value')
    expect(await patient).toBe('value')
  })

  describe.each([
    { by: 'expire', purge: (cache) => cache.expire('a') },
    { by: 'expireTags', purge: (cache) => cache.expireTags(['t']) },
  ])('$by', ({ purge }) => {
    test('makes the value stale, and servable while it refreshes', async () => {
      const { cache } = await aged(0, { tags: ['t'], staleWhileRevalidate: '10s' })
      await cache.set('b', 'untouched')
      expect(await purge(cache)).toEqual({ confirmed: true })
      expect(await cache.getMany(['a', 'b'])).toEqual([undefined, 'untouched'])
      expect(await cache.getOrSet('a', () => 'new', { tags: ['t'] })).toBe('old')
      await eventually(async () => expect(await cache.get('a')).toBe('new'))
    })

    test('starts the stale window, which a second purge does not prolong', async () => {
      const { cache, clock } = await aged(0, { tags: ['t'], staleIfError: '10s' })
      await purge(cache)
      // Redis expires by its own clock, so what is written back must have real time left.
      clock.advance(2000)
      expect(await cache.getOrSet('a', fail)).toBe('old')
      await purge(cache)
      clock.advance(8000)
      await expect(cache.getOrSet('a', fail)).rejects.toThrow('down')
    })

    test.each([2, 10])('does not revive a value whose window has ended, if done %d times', async (purges) => {
      const { cache, clock } = await aged(0, { tags: ['t'], staleWhileRevalidate: '1s' })
      await purge(cache)
      clock.advance(30_000)
      for (let again = 1; again < purges; again++) await purge(cache)
      expect(await cache.getOrSet('a', () => 'new')).toBe('new')
    })

    test('leaves nothing to serve where there is no stale window', async () => {
      const { cache } = await aged(0, { tags: ['t'] })
      await purge(cache)
      expect(await cache.getOrSet('a', () => 'new')).toBe('new')
    })

    test.each(['early', 'late'])('keeps a load in flight from being stored as fresh (%s tag)', async (when) => {
      const cache = fleet()()
      const load = async ({ addTags }) => (await purge(cache)) && (addTags('t') ?? 'old')
      await cache.getOrSet('a', load, { tags: when === 'early' ? ['t'] : [] })
      expect(await cache.get('a')).toBeUndefined()
    })

    test('does not bring back what was invalidated', async () => {
      const { cache } = await aged(0, { tags: ['t'], staleWhileRevalidate: '10s' })
      await cache.invalidateTags(['t'])
      await purge(cache)
      expect(await cache.getOrSet('a', () => 'new')).toBe('new')
    })
  })

  describe('schema', () => {
    test.each([
      { kind: 'sync', schema: z.number() },
      { kind: 'async', schema: z.unknown().refine(async (value) => typeof value === 'number') },
    ])('a stored value that fails a $kind schema is a miss', async ({ schema }) => {
      const { cache } = await aged(0, { staleIfError: '1h' })
      expect([await cache.get('a', { schema }), await cache.has('a', { schema })]).toEqual([undefined, false])
      await expect(cache.getOrSet('a', fail, { schema })).rejects.toThrow('down')
      expect([await cache.getOrSet('a', () => 1, { schema }), await cache.getOrSet('a', fail, { schema })]).toEqual([
        1, 1,
      ])
    })

    test('a schema that throws is a miss and an error event', async () => {
      const { cache } = await aged(0)
      const errors = collect(cache, 'error')
      expect(await cache.get('a', { schema: { '~standard': { validate: fail } } })).toBeUndefined()
      expect(errors[0]).toMatchObject({ code: 'CALLBACK_FAILED' })
    })
  })
})

import { setImmediate as turn } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { setups, testCache, testClock } from '#support/caches'
import { sharedRedis } from '#support/redis'

const redis = sharedRedis()

const failing = () => vi.fn(() => Promise.reject(new Error('429')))

describe.each(['staleWhileRevalidate', 'staleIfError'])('a source that fails within %s', (window) => {
  async function expired() {
    const clock = testClock()
    const cache = testCache({ clock, ttl: 10, [window]: '1h' })
    await cache.set('a', 'old')
    clock.advance(10)
    const read = async (load) => (await Promise.all([cache.getOrSet('a', load), turn()]))[0]
    return { cache, clock, read }
  }

  test('is tried again after a pause that doubles up to 5 s', async () => {
    const { clock, read } = await expired()
    const [load, calledAt] = [failing(), []]
    for (let time = 0; time <= 17_000; time += 100) {
      expect(await read(load)).toBe('old')
      if (load.mock.calls.length > calledAt.length) calledAt.push(time)
      clock.advance(100)
    }
    expect(calledAt).toEqual([0, 100, 200, 400, 800, 1600, 3200, 6400, 11_400, 16_400])
  })

  test('is tried at once when no old value is left, and has no pause after it recovered', async () => {
    const { cache, clock, read } = await expired()
    for (let reads = 0; reads < 3; reads++) await read(failing())
    await cache.delete('a')
    expect(await read(() => 'new')).toBe('new')
    clock.advance(10)
    await read(() => 'newer')
    expect(await cache.get('a')).toBe('newer')
  })
})

describe.each(setups(redis))('a soft-purged entry on $name', ({ fleet }) => {
  describe.each([
    ['expire', (cache) => cache.expire('a')],
    ['expireTags', (cache) => cache.expireTags('tag')],
  ])('after %s', (_, purge) => {
    async function purged(windows, elapsed) {
      const clock = testClock()
      const cache = fleet()({ clock })
      await cache.set('a', 'old', { ttl: '1h', tags: ['tag'], ...windows })
      await purge(cache)
      clock.advance(elapsed)
      return cache
    }

    test.each([
      [{}, 0, 'new'],
      [{ staleWhileRevalidate: 60_000 }, 30_000, 'old'],
      [{ staleWhileRevalidate: 60_000 }, 60_000, 'new'],
      [{ staleIfError: '1h' }, 0, 'new'],
    ])(
      'stored with %j, gives a read with a longer window after %i ms the %s value',
      async (windows, elapsed, value) => {
        const cache = await purged(windows, elapsed)
        expect(await cache.getOrSet('a', () => 'new', { staleWhileRevalidate: '1h' })).toBe(value)
      },
    )

    test.each([
      [{}, 0, '429'],
      [{ staleIfError: 60_000 }, 30_000, 'old'],
      [{ staleIfError: 60_000 }, 60_000, '429'],
    ])('stored with %j, gives a failing read after %i ms: %s', async (windows, elapsed, result) => {
      const cache = await purged(windows, elapsed)
      expect(await cache.getOrSet('a', failing(), { staleIfError: '1h' }).catch(({ message }) => message)).toBe(result)
    })
  })
})

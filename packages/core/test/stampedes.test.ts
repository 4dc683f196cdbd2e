import { setImmediate as turn } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { setups } from '#support/caches'
import { heldLoader, times } from '#support/gates'
import { sharedRedis } from '#support/redis'

const redis = sharedRedis()

/** More than the reads that a cache keeps under way before callers begin to share them. */
const CALLERS = 10_500

describe.each(setups(redis))('a great many callers of one key, on $name', ({ fleet }) => {
  async function stampede(cache) {
    const loader = heldLoader()
    const values = Promise.allSettled(times(CALLERS, () => cache.getOrSet('hot', loader.load)))
    await Promise.all([loader.started, turn()])
    return { ...loader, values }
  }

  test('share one load, get a value of their own each, and are each counted', async () => {
    const cache = fleet()()
    const { load, finish, values } = await stampede(cache)
    finish({ id: 1 })
    const all = (await values).map(({ value }) => value)
    expect([new Set(all).size, all.at(-1), load.mock.calls.length]).toEqual([CALLERS, { id: 1 }, 1])
    expect(cache.stats()).toMatchObject({ hits: 0, misses: CALLERS })
  })

  test("all get the loader's error", async () => {
    const { fail, values } = await stampede(fleet()())
    fail('down')
    expect(new Set((await values).map(({ reason }) => reason))).toEqual(new Set(['down']))
  })

  test('do not pass their value to a caller who came after an invalidation', async () => {
    const cache = fleet()()
    const { finish, values } = await stampede(cache)
    const before = times(3, () => cache.getOrSet('hot', () => 'new'))
    await cache.delete('hot')
    const after = Promise.all(times(3, () => cache.getOrSet('hot', () => 'new')))
    finish('old')
    expect(await after).toEqual(['new', 'new', 'new'])
    await Promise.all([values, ...before])
  })

  test('keep their own kind of read and options, and hold up no other key', async () => {
    const cache = fleet()()
    const { finish, values } = await stampede(cache)
    const never = vi.fn()
    const results = times(3, () => [
      cache.has('hot'),
      cache.getOrSet('hot', never, { timeout: 1 }).catch(({ code }) => code),
      cache.getOrSet('cold', () => 'cold'),
    ])
    const patient = cache.getOrSet('hot', never)
    expect(await Promise.all(results.flat())).toEqual(times(3, () => [false, 'LOAD_TIMEOUT', 'cold']).flat())
    finish('hot')
    expect([await patient, (await values).length]).toEqual(['hot', CALLERS])
  })
})

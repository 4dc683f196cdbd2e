import { intercept, withFailures } from '@freshet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { setups, sharedMemory, testCache } from '#support/caches'
import { gate, times, within } from '#support/gates'
import { sharedRedis } from '#support/redis'

const redis = sharedRedis()
const EPOCH = 'freshet:default:e'

/** Loads `key` with a late tag, while `meanwhile` happens. True if the value was stored. */
async function isStored(cache, meanwhile, key = 'a', tag = 'mine') {
  await cache.getOrSet(key, async (load) => {
    await meanwhile()
    load.addTags(tag)
    return 'loaded'
  })
  return cache.has(key)
}

const others = (count) => times(count, (index) => `other:${index}`)

describe.each(setups(redis))('a load that adds a tag, on $name', ({ fleet }) => {
  test.each(['invalidateTags', 'expireTags'])('is stored after %s of other tags', async (method) => {
    const instance = fleet()
    const [cache, writer] = [instance(), instance()]
    const meanwhile = () => Promise.all(others(100).map((tag) => writer[method](tag)))
    expect(await isStored(cache, meanwhile)).toBe(true)
    await cache.invalidateTags('mine')
    expect(await cache.has('a')).toBe(false)
  })

  test.each([
    ['alone', ['mine']],
    ['before others', ['mine', ...others(20)]],
    ['before more than the epoch lists', ['mine', ...others(2000)]],
  ])('is not stored after its tag was invalidated %s', async (_, tags) => {
    const instance = fleet()
    const [cache, writer] = [instance(), instance()]
    expect(await isStored(cache, () => writer.invalidateTags(tags))).toBe(false)
  })

  test('is stored if its tag was invalidated before it began', async () => {
    const cache = fleet()()
    await isStored(cache, () => cache.invalidateTags('mine'), 'earlier')
    expect(await isStored(cache, () => cache.invalidateTags('other'))).toBe(true)
  })
})

describe('in a shared store', () => {
  test('99% of the fills are stored, with ever-new tags, loads of 20 ms and 100 invalidations a second', async () => {
    vi.useFakeTimers()
    const store = intercept(sharedMemory(), (_, proceed) => pause(1).then(proceed))
    const [cache, ...writers] = times(4, () => testCache({ stores: [store] }))
    const invalidate = (index) => pause(index * 10).then(() => writers[index % 3].invalidateTags(`other:${index}`))
    const load = (index) =>
      pause(index * 2).then(() => isStored(cache, () => pause(20), `key:${index}`, `row:${index}`))
    const [stored] = await within(800, Promise.all([Promise.all(times(300, load)), ...times(70, invalidate)]))
    expect(stored.filter(Boolean).length).toBeGreaterThanOrEqual(297)
  })

  test('the tags of a refused fill are captured first by the next load, in any process', async () => {
    const store = sharedMemory()
    const [first, second] = times(2, () => testCache({ stores: [store] }))
    const flood = () => first.invalidateTags(others(2000))
    expect([await isStored(first, flood), await isStored(second, flood)]).toEqual([false, true])
    await first.invalidateTags('mine')
    expect(await second.has('a')).toBe(false)
  })

  describe('beside a process that deletes the epoch and the mark, as format 1 has it', () => {
    const invalidateMine = async (store) => {
      await store.delete([EPOCH])
      await store.delete(['freshet:default:t:mine'])
    }

    test('the fill is refused, also if a new epoch with a history has come since', async () => {
      const store = sharedMemory()
      const cache = testCache({ stores: [store] })
      const meanwhile = async () => {
        await invalidateMine(store)
        await isStored(cache, () => cache.invalidateTags(others(3)), 'b', 'theirs')
      }
      expect([await isStored(cache, meanwhile), await cache.has('b')]).toEqual([false, true])
    })

    test('a writer that read the epoch before that delete does not put it back', async () => {
      const store = sharedMemory()
      const [swapping, deleted] = [gate(), gate()]
      const slow = intercept(store, async ({ operation }, proceed) => {
        if (operation === 'read') return proceed()
        swapping.open()
        return deleted.promise.then(proceed)
      })
      const meanwhile = async () => {
        const invalidated = testCache({ stores: [slow] }).invalidateTags('other')
        await swapping.promise
        await invalidateMine(store)
        deleted.open()
        expect(await invalidated).toEqual({ confirmed: true })
      }
      expect(await isStored(testCache({ stores: [store] }), meanwhile)).toBe(false)
    })
  })

  test('a store that is too full for a swap still confirms an invalidation, and the fill is refused', async () => {
    const store = sharedMemory()
    const writer = testCache({ stores: [withFailures(store, ({ operation }) => operation === 'swap')] })
    const meanwhile = async () => expect(await writer.invalidateTags('mine')).toEqual({ confirmed: true })
    expect(await isStored(testCache({ stores: [store] }), meanwhile)).toBe(false)
  })
})

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

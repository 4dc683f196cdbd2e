import { intercept, withDelay } from '@freshet/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, times, within } from '#support/gates'

beforeEach(() => void vi.useFakeTimers())

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const KB = 1024

/** A healthy server that does one call at a time, and moves 10 KB a millisecond. `calls` has the bytes of each. */
function busyServer() {
  const [store, calls] = [sharedMemory(), []]
  const bytesOf = (items) => items.reduce((sum, item) => sum + (item?.value?.length ?? 0), 0)
  let line = Promise.resolve()
  const inLine = (operation) => (items) => {
    line = line.then(async () => {
      const results = await store[operation](items)
      const bytes = bytesOf(operation === 'read' ? results : items)
      calls.push({ operation, bytes })
      await pause(1 + bytes / (10 * KB))
      return results
    })
    return line
  }
  const operations = ['read', 'write', 'swap', 'delete'].map((operation) => [operation, inLine(operation)])
  return { calls, store: { name: 'busy', ...Object.fromEntries(operations) } }
}

describe('a large call to a healthy server', () => {
  const pairs = times(200, (index) => [`key:${index}`, String(index).padEnd(50 * KB)])
  const keys = pairs.map(([key]) => key)

  test('may take ten times the deadline, and is written in batches of 256 KB', async () => {
    const { store, calls } = busyServer()
    const cache = testCache({ stores: [store], storeTimeout: 100 })
    const errors = collect(cache, 'error')
    expect([await within(3000, cache.setMany(pairs)), errors]).toEqual([{ confirmed: true }, []])
    expect(Math.max(...calls.map(({ bytes }) => bytes))).toBeLessThanOrEqual(256 * KB)
  })

  test('reloads nothing that is stored, in a process that has yet to learn the sizes', async () => {
    const { store } = busyServer()
    await within(3000, testCache({ stores: [store] }).setMany(pairs))
    const load = vi.fn(() => new Map())
    const values = await within(3000, testCache({ stores: [store], storeTimeout: 250 }).getOrSetMany(keys, load))
    expect([values.filter((value, index) => value !== pairs[index][1]), load.mock.calls]).toEqual([[], []])
  })
})

test("a large setMany does not undo another process's delete that came while its values were on their way", async () => {
  const store = sharedMemory()
  const other = testCache({ stores: [store] })
  const pairs = times(20, (index) => [String(index), 'x'.repeat(1024 * KB)])
  let deleted
  const overtaken = intercept(store, async ({ operation, keys }, proceed) => {
    if (operation === 'swap' && keys[0].endsWith(':k:0')) deleted = await other.delete('19')
    return proceed()
  })
  await testCache({ stores: [overtaken] }).setMany(pairs)
  expect([deleted, await other.has('18'), await other.has('19')]).toEqual([{ confirmed: true }, true, false])
})

describe('a deadline', () => {
  const slowCache = (milliseconds, progress) =>
    testCache({ stores: [{ ...withDelay(sharedMemory(), milliseconds), progress }], storeTimeout: 100 })

  test.each([
    ['ends a call that gets no answer', undefined, false],
    ['does not run while the store connects', () => ({ isConnecting: true }), true],
    ['does not run while replies keep coming', () => ({ bytesReceived: Date.now() * 10 * KB }), true],
    ['ends a call whose reply only trickles', () => ({ bytesReceived: Date.now() }), false],
  ])('%s', async (_, progress, confirmed) => {
    const cache = slowCache(500, progress)
    expect(await within(600, cache.delete('a'))).toEqual({ confirmed })
    await within(2000, cache.close())
  })

  test('waits for a connection for 2 s in all, and not for each call', async () => {
    const cache = slowCache(4000, () => ({ isConnecting: true }))
    expect(await within(2200, cache.delete('a'))).toEqual({ confirmed: false })
    expect(await within(150, cache.delete('b'))).toEqual({ confirmed: false })
    await within(5000, cache.close())
  })
})

describe('a call of more keys than one chunk', () => {
  const keys = times(10_001, String)

  test('has its loader called for each chunk in turn, and gives every value', async () => {
    const load = vi.fn((missing) => new Map(missing.map((key) => [key, key])))
    expect(await testCache().getOrSetMany(keys, load)).toEqual(keys)
    expect(load.mock.calls.map(([missing]) => missing.length)).toEqual([10_000, 1])
  })

  test('does not undo a delete that came while its last chunk waited', async () => {
    const cache = testCache({ stores: [sharedMemory()] })
    await Promise.all([cache.setMany(keys.map((key) => [key, 'old'])), cache.delete('10000')])
    expect(await cache.getMany(['9999', '10000'])).toEqual(['old', undefined])
  })

  test('that times out is replayed key by key, and clears nothing', async () => {
    const store = sharedMemory()
    let isBusy = true
    const busy = intercept(store, (_, proceed) => (isBusy ? new Promise(() => {}) : proceed()))
    const [cache, other] = [testCache({ stores: [busy], storeTimeout: 100 }), testCache({ stores: [store] })]
    await other.setMany(Object.entries({ kept: 1, 10000: 1 }))
    expect(await within(1000, cache.delete(keys))).toEqual({ confirmed: false })
    isBusy = false
    await vi.advanceTimersByTimeAsync(10_000)
    expect([cache.stats().unconfirmed, await other.getMany(['kept', '10000'])]).toEqual([0, [1, undefined]])
  })
})

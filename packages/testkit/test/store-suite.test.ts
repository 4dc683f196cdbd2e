import { memoryStore } from '@freshet/memory'
import { storeSuite, withDelay, withDuplicates, withFailures } from '@freshet/testkit'
import { expect, test, vi } from 'vitest'
import { sharedMemory } from '#support/caches'

const brokenStores = {
  'swaps without comparing': (store) => ({ ...store, swap: store.write }),
  'does not delete': (store) => ({ ...store, delete: async () => {} }),
  'answers out of order': (store) => ({ ...store, read: (keys) => store.read(keys.toReversed()) }),
  'cuts keys short': (store) => ({ ...store, read: (keys) => store.read(keys.map((key) => key.slice(0, 250))) }),
  'compares and writes in two steps': (store) => ({
    ...store,
    async swap(swaps) {
      const held = await store.read(swaps.map(({ key }) => key))
      const put = async (swap, index) =>
        held[index]?.version === swap.expected ? (await store.write([swap]))[0] : undefined
      return Promise.all(swaps.map(put))
    },
  }),
  'takes a long TTL for a short one': (store) => ({
    ...store,
    swap: (swaps) => store.swap(swaps.map((swap) => (swap.ttl > 2 ** 31 ? { ...swap, ttl: 1 } : swap))),
  }),
}

test.each(Object.keys(brokenStores))('the suite fails a store that %s', async (fault) => {
  async function runAll() {
    for (const { run } of storeSuite(() => brokenStores[fault](sharedMemory()))) await run()
  }
  await expect(runAll()).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
})

const write = { key: 'a', value: Uint8Array.of(1), ttl: 60_000 }

test('withDelay holds a call back', async () => {
  vi.useFakeTimers()
  const store = memoryStore()
  void withDelay(store, 100).write([write])
  await vi.advanceTimersByTimeAsync(99)
  expect(await store.read(['a'])).toEqual([undefined])
  await vi.advanceTimersByTimeAsync(1)
  expect(await store.read(['a'])).toMatchObject([{ value: write.value }])
})

test.each([true, 'after'])('withFailures fails a call (%s)', async (when) => {
  const store = withFailures(memoryStore(), ({ operation }) => operation === 'write' && when)
  await expect(store.write([write])).rejects.toThrow('Injected')
  expect((await store.read(['a']))[0] !== undefined).toBe(when === 'after')
})

test('withDuplicates gives the second answer', async () => {
  const store = withDuplicates(memoryStore())
  expect(await store.swap([{ ...write, expected: undefined }])).toEqual([undefined])
  expect(await store.read(['a'])).toMatchObject([{ value: write.value }])
})

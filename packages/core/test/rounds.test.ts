// The keys of one getOrSetMany each run the read loop by themselves, and must still share their loader calls.
import { intercept } from '@freshet/testkit'
import { expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { eventually, gate, heldLoader, within } from '#support/gates'

const keys = ['a', 'b', 'c', 'd']
const loadAll = (missing) => new Map(missing.map((key) => [key, key]))

test.each([
  ['native', Promise],
  ['replaced', class extends Promise {}],
])('keys that waited for another process in vain share one loader call, with a %s Promise', async (_kind, kind) => {
  const stores = [sharedMemory()]
  const [cache, other, theirs] = [testCache({ stores }), testCache({ stores }), heldLoader()]
  const failing = other.getOrSetMany(keys.slice(1), theirs.load).catch(() => {})
  await theirs.started
  const load = vi.fn(loadAll)
  vi.stubGlobal('Promise', kind)
  const values = cache.getOrSetMany(keys, load).finally(() => vi.unstubAllGlobals())
  await eventually(() => expect(load).toHaveBeenCalled())
  theirs.fail(new Error('down'))
  await failing
  expect(await values).toEqual(keys)
  expect(load.mock.calls.map(([missing]) => missing.toSorted())).toEqual([['a'], ['b', 'c', 'd']])
})

test('a list whose lookup ends as the cache closes waits for no timer', async () => {
  vi.useFakeTimers()
  const [store, reply, theirs] = [sharedMemory(), gate(), heldLoader()]
  void testCache({ stores: [store] }).getOrSet('a', theirs.load)
  await theirs.started
  const cache = testCache({ stores: [intercept(store, (_call, proceed) => reply.promise.then(proceed))] })
  const values = cache.getOrSetMany(keys, loadAll)
  await vi.advanceTimersByTimeAsync(0)
  const closing = cache.close()
  await vi.advanceTimersByTimeAsync(0)
  reply.open()
  await closing
  expect(await within(0, values)).toEqual(keys)
})

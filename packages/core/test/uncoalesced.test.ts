import { integrationOf, UNCOALESCED } from '@freshet/core/adapter'
import { describe, expect, it, vi } from 'vitest'
import { setups, sharedMemory, testCache } from '../../../test-support/caches.mjs'
import { heldLoader, within } from '../../../test-support/gates.mjs'
import { sharedRedis } from '../../../test-support/redis.mjs'

// A wait for another load would outlast the test.
const PATIENT = { maxWait: '1h', leaseTtl: '1h' }

describe.each(setups(sharedRedis()))('on $name', ({ fleet }) => {
  it.each([
    ['an uncoalesced load', 'a plain one', UNCOALESCED, {}],
    ['a plain load', 'an uncoalesced one', {}, UNCOALESCED],
    ['an uncoalesced load', 'another', UNCOALESCED, UNCOALESCED],
  ])('%s does not hold up %s, in any process', async (_first, _second, first, second) => {
    const instance = fleet()
    const [one, other] = [instance(PATIENT), instance(PATIENT)]
    for (const [key, cache] of Object.entries({ one, other })) {
      const slow = heldLoader()
      const loading = one.getOrSet(key, slow.load, first)
      await slow.started
      expect(await cache.getOrSet(key, () => 'quick', second)).toBe('quick')
      slow.finish('slow')
      expect(await loading).toBe('slow')
    }
  })

  it.each([
    ['stored', () => 'value'],
    ['skipped', (_cache, load) => load.skip()],
    ['oversize', () => 'x'.repeat(2000)],
    ['rejected', (cache) => cache.delete('key')],
    ['rejected', (cache) => cache.invalidateTags(['tag'])],
  ])('tells that the value of an uncoalesced load was %s', async (outcome, loader) => {
    const instance = fleet()
    const cache = instance({ maxValueBytes: 1000 })
    let context
    const load = (given) => {
      context = given
      return loader(cache, given)
    }
    await cache.getOrSet('key', load, { ...UNCOALESCED, tags: ['tag'] })
    expect(integrationOf(cache).fillOf(context)).toBe(outcome)
    expect(await instance().has('key')).toBe(outcome === 'stored')
  })
})

it('holds nobody up however long it runs', async () => {
  vi.useFakeTimers()
  const stores = [sharedMemory()]
  const [one, other] = [testCache({ stores }), testCache({ stores })]
  void one.getOrSet('key', heldLoader().load, UNCOALESCED)
  await vi.advanceTimersByTimeAsync(5000)
  const answer = other.getOrSet('key', () => 'quick')
  expect(await within(0, answer)).toBe('quick')
})

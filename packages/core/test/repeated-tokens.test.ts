// In a file of its own, as it spoils the tokens that the process has drawn ahead.
import { expect, test, vi } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'

test('a decoded value does not outlive a set by a clone of the process, which draws the same tokens', async () => {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((pool) => pool.fill(7))
  const [stores, clock] = [[sharedMemory()], testClock()]
  const [reader, writer] = [testCache({ stores, clock }), testCache({ stores, clock })]
  for (const value of ['old', 'new']) {
    await writer.set('key', value)
    expect(await reader.get('key')).toBe(value)
    clock.advance(1)
  }
})

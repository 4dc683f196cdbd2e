import { memoryBus, memoryStore } from '@freshet/memory'
import { beforeEach, expect, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect, times, within } from '#support/gates'

beforeEach(() => void vi.useFakeTimers())

/** Two processes with memory over one store. The test can tamper with the reader's end of the bus. */
async function fleet(options) {
  const [store, bus] = [sharedMemory(), memoryBus()]
  const line = { sent: [], isSilent: false, refusesPublishing: false }
  const tapped = {
    open(name, host) {
      line.host ??= host
      const channel = bus.open(name, { ...host, onMessage: (message) => line.isSilent || host.onMessage(message) })
      return {
        ...channel,
        heartbeat: () => (line.isSilent ? new Promise(() => {}) : channel.heartbeat()),
        async publish(message) {
          if (line.refusesPublishing) throw new Error('refused')
          line.sent.push(message)
          await channel.publish(message)
        },
      }
    },
  }
  const [reader, writer] = times(2, () =>
    testCache({ stores: [memoryStore(), store], bus: tapped, storeTimeout: 250, ttl: '1h', ...options }),
  )
  await vi.advanceTimersByTimeAsync(0)
  await reader.getOrSet('a', () => 'old', { tags: ['t'], staleWhileRevalidate: '1h' })
  return { reader, writer, line, store }
}

test.each([
  ['delete', (cache) => cache.delete('a'), undefined],
  ['set', (cache) => cache.set('a', 'new'), 'new'],
  ['invalidateTags', (cache) => cache.invalidateTags(['t']), undefined],
  ['clear', (cache) => cache.clear(), undefined],
  ['expire', (cache) => cache.expire('a'), undefined],
  ['expireTags', (cache) => cache.expireTags(['t']), undefined],
])("%s reaches another process's memory", async (_, change, expected) => {
  const { reader, writer } = await fleet()
  await change(writer)
  expect(await reader.get('a')).toBe(expected)
})

test('heartbeats keep an entry in memory, until localTtl', async () => {
  const { reader, store } = await fleet({ localTtl: '30s' })
  // As a process does that dies between deleting and announcing.
  await testCache({ stores: [store] }).delete('a')
  await vi.advanceTimersByTimeAsync(29_999)
  expect(await reader.get('a')).toBe('old')
  await vi.advanceTimersByTimeAsync(1)
  expect(await reader.get('a')).toBeUndefined()
})

test('a silent bus vouches for no more than maxLag', async () => {
  const { reader, writer, line } = await fleet()
  await vi.advanceTimersByTimeAsync(5000)
  line.isSilent = true
  await writer.delete('a')
  await vi.advanceTimersByTimeAsync(1000)
  expect(await reader.get('a')).toBeUndefined()
  await within(600, Promise.all([reader.close(), writer.close()]))
  expect(vi.getTimerCount()).toBe(0)
})

test('a gap drops what came before, and later heartbeats do not vouch for it', async () => {
  const { reader, writer, line } = await fleet()
  const events = collect(reader, 'bus')
  line.isSilent = true
  await writer.delete('a')
  line.host.onGap()
  expect(await reader.get('a')).toBeUndefined()
  await reader.getOrSet('b', () => 'read in the gap')
  await writer.delete('b')
  line.isSilent = false
  await vi.advanceTimersByTimeAsync(1000)
  expect([await reader.get('b'), events]).toEqual([undefined, [{ connected: false }, { connected: true }]])
})

test('messages are batched, fills are not announced, and a process ignores its own', async () => {
  const { writer, line } = await fleet()
  await writer.getOrSet('filled', () => 1)
  expect(line.sent).toEqual([])
  await Promise.all(times(1000, (index) => writer.delete(`${index}`)))
  expect(line.sent.length).toBeLessThan(10)
  await writer.set('own', 1)
  await writer.get('own')
  expect(writer.stats().levels.map(({ hits }) => hits)).toEqual([1, 0])
})

test.each(['{"v":2,"anything":1}', 'garbage', 'null', '{"v":1,"remove":[1],"expire":[]}'])(
  'a message that cannot be read, %s, drops all of memory',
  async (message) => {
    const { reader, line } = await fleet()
    line.host.onMessage(message)
    expect([await reader.get('a'), reader.stats().levels.map(({ hits }) => hits)]).toEqual(['old', [0, 1]])
  },
)

test('an announcement that fails is unconfirmed, and is replayed', async () => {
  const { reader, writer, line } = await fleet()
  line.refusesPublishing = true
  expect(await writer.delete('a')).toEqual({ confirmed: false })
  line.refusesPublishing = false
  await vi.advanceTimersByTimeAsync(200)
  expect([await reader.get('a'), writer.stats().unconfirmed]).toEqual([undefined, 0])
})

test('a bus also serves processes that have only memory', async () => {
  const bus = memoryBus()
  const [one, other] = times(2, () => testCache({ bus }))
  await vi.advanceTimersByTimeAsync(0)
  await one.set('a', 1, { tags: ['t'] })
  await vi.advanceTimersByTimeAsync(120_000)
  expect(await one.get('a')).toBe(1)
  await other.invalidateTags(['t'])
  expect(await one.get('a')).toBeUndefined()
})

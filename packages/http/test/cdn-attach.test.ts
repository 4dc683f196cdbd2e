import { attachCdn } from '@freshet/http/cdn'
import { expect, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { collect, gate, within } from '#support/gates'

const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds)

function attached(options) {
  vi.useFakeTimers()
  const cache = testCache()
  const sent = []
  const answer = vi.fn(async () => {})
  const record = (purge) => {
    sent.push(purge)
    return answer()
  }
  const cdn = {
    purgeTags: (tags, { soft }) => record(`${soft ? 'soft' : 'hard'} ${tags}`),
    purgeAll: () => record('all'),
  }
  return { cache, cdn, sent, answer, errors: collect(cache, 'error'), purges: attachCdn(cache, cdn, options) }
}

test('gathers tags, lets hard win, skips URL tags, and repeats once', async () => {
  const { cache, sent } = attached()
  await cache.expireTags(['a', 'c'])
  await cache.invalidateTags(['a', 'b', 'url:shop.example/'])
  await cache.expireTags(['b'])
  await pass(2000)
  expect(sent).toEqual(['hard a,b', 'soft c'])
  await pass(60_000)
  expect(sent).toEqual(['hard a,b', 'soft c', 'hard a,b', 'soft c'])
})

test.each([
  ['a clear', (cache) => cache.clear()],
  ['a clear of a scope', (cache) => cache.scope('tenant').clear()],
  ['an overflow', (cache) => cache.expireTags(['b', 'c'])],
])('%s purges everything', async (_, act) => {
  const { cache, sent } = attached({ maxTags: 2, repeatAfter: false })
  await cache.invalidateTags(['a'])
  await act(cache)
  await pass(60_000)
  expect(sent).toEqual(['all'])
})

test('a tag that is invalidated during its purge is purged again, and flush waits for that', async () => {
  const { cache, sent, answer, purges } = attached()
  const held = gate()
  answer.mockReturnValueOnce(held.promise)
  await cache.invalidateTags(['a'])
  await pass(50)
  await cache.invalidateTags(['a'])
  const flushing = purges.flush()
  await pass(500)
  expect(sent).toEqual(['hard a'])
  held.open()
  expect(await flushing).toEqual({ confirmed: true })
  expect(sent).toEqual(['hard a', 'hard a'])
})

test('a failed purge is reported and retried, and stays hard', async () => {
  const { cache, sent, answer, errors, purges } = attached({ repeatAfter: false })
  answer.mockRejectedValueOnce(new Error('down'))
  await cache.invalidateTags(['a'])
  expect(await purges.flush()).toEqual({ confirmed: false })
  await cache.expireTags(['a'])
  await pass(1000)
  expect(sent).toEqual(['hard a', 'hard a'])
  expect(errors).toMatchObject([{ code: 'PURGE_FAILED' }])
})

test('retries are bounded, and what failed leaves with the next invalidation', async () => {
  const { cache, sent, answer, errors } = attached({ maxAttempts: 3 })
  answer.mockRejectedValue(new Error('down'))
  await cache.invalidateTags(['a'])
  await pass(3_600_000)
  expect(errors).toHaveLength(3)
  answer.mockResolvedValue(undefined)
  await cache.invalidateTags(['b'])
  await pass(50)
  expect(sent.slice(3)).toEqual(['hard a,b'])
})

test('close sends what waits, stops following and leaves no timer', async () => {
  const { cache, sent, purges } = attached()
  await cache.invalidateTags(['a'])
  await purges.flush()
  await cache.invalidateTags(['b'])
  expect(await purges.close()).toEqual({ confirmed: true })
  await cache.invalidateTags(['c'])
  await cache.close()
  expect(vi.getTimerCount()).toBe(0)
  expect(sent).toEqual(['hard a', 'hard b,a'])
})

test('close gives up on a CDN that hangs', async () => {
  const { cache, answer, errors, purges } = attached()
  answer.mockReturnValue(gate().promise)
  await cache.invalidateTags(['a'])
  await pass(50)
  expect(await within(10_000, purges.close())).toEqual({ confirmed: false })
  expect(await purges.flush()).toEqual({ confirmed: false })
  expect(errors).toMatchObject([{ code: 'PURGE_FAILED' }])
  await cache.close()
  expect(vi.getTimerCount()).toBe(0)
})

test('refuses bad arguments', () => {
  const { cache, cdn } = attached()
  expect(() => attachCdn(cache.scope('a'), cdn)).toThrow('not a scope')
  expect(() => attachCdn(cache, {})).toThrow('"cdn"')
  expect(() => attachCdn(cache, cdn, { repeatAfter: true })).toThrow('"repeatAfter"')
})

import { integrationOf } from '@freshet/core/adapter'
import { expect, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { collect } from '#support/gates'

const bypass = { integration: 'http', reason: 'credentials', subject: 'GET /account' }

test('each bypass is an event, with its integration, reason and subject', () => {
  const cache = testCache()
  const events = collect(cache, 'bypass')
  const other = { integration: 'http', reason: 'set-cookie', subject: 'GET /login' }
  for (const event of [bypass, bypass, other]) integrationOf(cache).reportBypass(event)
  expect(events).toEqual([bypass, bypass, other])
  expect(cache.stats().bypassed).toBe(3)
})

test('a bypass is counted while nobody listens, and changes no other count', () => {
  const cache = testCache()
  const before = cache.stats()
  expect(before.bypassed).toBe(0)
  integrationOf(cache).reportBypass(bypass)
  expect(cache.stats()).toEqual({ ...before, bypassed: 1 })
})

test('a bypass in a scope reaches its cache, and no other', () => {
  const [cache, other] = [testCache(), testCache()]
  const events = collect(cache, 'bypass')
  integrationOf(cache.scope('tenant').scope('user')).reportBypass(bypass)
  expect(events).toEqual([bypass])
  expect([cache.stats().bypassed, other.stats().bypassed]).toEqual([1, 0])
})

test('a listener that throws harms neither the integration nor other listeners', () => {
  const cache = testCache()
  const errors = collect(cache, 'error')
  cache.on('bypass', () => {
    throw new Error('broken listener')
  })
  const events = collect(cache, 'bypass')
  integrationOf(cache).reportBypass(bypass)
  expect(events).toEqual([bypass])
  expect(errors).toMatchObject([{ code: 'CALLBACK_FAILED' }])
})

test('a listener that was removed hears no more', () => {
  const cache = testCache()
  const listener = vi.fn()
  const remove = cache.on('bypass', listener)
  integrationOf(cache).reportBypass(bypass)
  remove()
  integrationOf(cache).reportBypass(bypass)
  expect(listener).toHaveBeenCalledTimes(1)
})

test('a request that is still under way can report a bypass after close', async () => {
  const cache = testCache()
  const integration = integrationOf(cache)
  await cache.close()
  integration.reportBypass(bypass)
  expect(cache.stats().bypassed).toBe(1)
})

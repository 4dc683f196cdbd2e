import { readThrough, writeThrough } from '@freshet/core'
import { describe, expect, test } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'
import { collect, gate, nextEvent } from '#support/gates'

describe.each([
  ['memory', () => ({})],
  ['a shared store', () => ({ stores: [sharedMemory()] })],
])('on %s', (_name, options) => {
  const readers = [
    ['wrap', (cache, load) => cache.wrap('list', load)],
    ['readThrough', (cache, load) => cache.repository('pages', { source: { load }, strategy: readThrough() }).get],
    ['get', (cache, load) => cache.repository('pages', { source: { load } }).get],
    [
      'getMany',
      (cache, load) => async (id) => (await cache.repository('pages', { source: { load } }).getMany([id]))[0],
    ],
  ]

  test.each(readers)('%s loads for the object as it was at the call', async (_how, readerOf) => {
    const list = readerOf(testCache(options()), ({ page }) => page)
    const query = { page: 1 }
    const first = list(query)
    query.page++
    expect([await first, await list(query), await list({ page: 1 })]).toEqual([1, 2, 1])
  })

  test.each([...readers, ['wrap with a key', (cache, load) => cache.wrap('list', load, { key: ({ page }) => page })]])(
    "%s does not let a refresh store the next page under this one's key",
    async (_how, readerOf) => {
      const clock = testClock()
      const cache = testCache({ clock, ttl: 1000, staleWhileRevalidate: '1h', ...options() })
      let held = Promise.resolve()
      const list = readerOf(cache, (query) => held.then(() => query.page))
      await list({ page: 1 })
      clock.advance(1000)
      const [query, pause, refreshed] = [{ page: 1 }, gate(), nextEvent(cache, 'load')]
      held = pause.promise
      await list(query)
      query.page++
      pause.open()
      await refreshed
      await new Promise(setImmediate)
      expect(await list({ page: 1 })).toBe(1)
    },
  )
})

test('arguments that cannot be copied are not cached once they have changed, with one warning', async () => {
  const cache = testCache()
  const warnings = collect(cache, 'warning')
  const count = cache.wrap('count', (ids) => ids.size)
  for (const ids of [new Set([1]), new Set([1])]) await Promise.all([count(ids), ids.add(2)])
  expect([await count(new Set([1])), warnings.length]).toEqual([1, 1])
})

test('a function that changes its own argument is still cached', async () => {
  const cache = testCache()
  const list = cache.wrap('list', (query) => Object.assign(query, { limit: 10 }))
  await list({ page: 1 })
  expect([await list({ page: 1 }), cache.stats().loads]).toEqual([{ page: 1, limit: 10 }, 1])
})

test('nor are those that were changed, and changed back during the load', async () => {
  const list = testCache().wrap('list', (query) => Object.assign(query, { read: query.page, page: 1 }).read, {
    key: ({ page }) => page,
  })
  const query = { page: 1 }
  await Promise.all([list(query), query.page++])
  expect(await list({ page: 1 })).toBe(1)
})

test('a write goes to the id as it was at the call', async () => {
  const saved = []
  const source = { load() {}, save: ({ n }) => void saved.push(n), remove: ({ n }) => saved.push(n) }
  const rows = testCache({ stores: [sharedMemory()] }).repository('rows', { source, strategy: writeThrough() })
  const id = { n: 1 }
  await Promise.all([rows.set(id, 'value'), id.n++])
  await Promise.all([rows.delete(id), id.n++])
  expect(saved).toEqual([1, 2])
})

test('hot keys are listed as they were at the call', async () => {
  const list = testCache().wrap('list', ({ page }) => page, { trackHotKeys: 10 })
  for (const query = { page: 1 }; query.page < 3; query.page++) await list(query)
  expect(await list.hotKeys()).toEqual([[{ page: 1 }], [{ page: 2 }]])
})

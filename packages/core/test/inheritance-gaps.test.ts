// An entry that inherits must get the tags of each read that it is made of, or else not be stored.
import { readThrough, writeBehind, writeThrough } from '@freshet/core'
import { memoryQueue, memoryStore } from '@freshet/memory'
import { withFailures } from '@freshet/testkit'
import { expect, test } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { gate, heldLoader } from '#support/gates'

const inherits = { inheritTags: true }
const nextTurn = () => new Promise(setImmediate)

test('readThrough gives each entry of one tick its own tags', async () => {
  const cache = testCache()
  const rows = cache.repository('rows', {
    source: { load: String },
    strategy: readThrough(),
    tags: (id) => [`row:${id}`],
  })
  const page = cache.wrap('page', (id) => rows.get(id), inherits)
  await Promise.all([page(1), page(2)])
  const tagsOf = async (id) => (await page.inspect(id)).levels[0].entry.tags
  expect([await tagsOf(1), await tagsOf(2)]).toEqual([['row:1'], ['row:2']])
})

test.each([
  ['fails', () => Promise.reject(new Error('no such row'))],
  ['times out', () => gate().promise],
  ['skips', (load) => load.skip() ?? 'partial'],
])('a page whose read %s is not stored, whether it began the load or joined it', async (_what, load) => {
  const cache = testCache()
  const render = () => cache.getOrSet('row', load, { timeout: 20 }).catch(() => 'fallback')
  await Promise.all(['first', 'joiner'].map((key) => cache.getOrSet(key, render, inherits)))
  expect(await cache.getMany(['first', 'joiner'])).toEqual([undefined, undefined])
})

test.each([
  ['has', (cache) => cache.has('row')],
  ['set', (cache) => cache.set('other', 1, { tags: ['rows'] })],
])('%s gives its tags', async (_method, call) => {
  const cache = testCache()
  await cache.set('row', 1, { tags: ['rows'] })
  await cache.getOrSet('page', () => call(cache), inherits)
  expect((await cache.inspect('page')).levels[0].entry.tags).toEqual(['rows'])
})

test('a miss that is a failure of the store is not stored in a page', async () => {
  const cache = testCache({
    stores: [withFailures(sharedMemory(), ({ keys }) => keys.some((key) => key.endsWith(':k:row')))],
  })
  expect(await cache.getOrSet('page', async () => (await cache.get('row')) ?? 'missing', inherits)).toBe('missing')
  expect(await cache.get('page')).toBeUndefined()
})

test('a page that joins a load which the authority never confirms is not stored', async () => {
  const store = sharedMemory()
  const [reader, writer] = [testCache({ stores: [memoryStore(), store], maxLag: '1h' }), testCache({ stores: [store] })]
  const held = heldLoader()
  const query = () => reader.getOrSet('query', () => [], { tags: ['rows'] })
  const details = reader.wrap('details', () => query().then(held.load), inherits)
  const first = details()
  await held.started
  await writer.invalidateTags('rows')
  const page = reader.getOrSet('page', async () => (await details()) ?? 'not found', inherits)
  await nextTurn()
  held.finish(undefined)
  expect([await first, await page, await writer.get('page')]).toEqual([undefined, 'not found', undefined])
})

test.each([
  ['writeThrough', () => writeThrough()],
  ['writeBehind', () => writeBehind({ queue: memoryQueue(), interval: '1h' })],
])('what was written under %s, and its page, follow the tags of the source', async (_name, strategy) => {
  const cache = testCache()
  let row = 'first'
  async function save(_id, value) {
    row = value
    await cache.invalidateTags('table')
  }
  const load = () => cache.getOrSet('query', () => row, { tags: ['table'] })
  const rows = cache.repository('rows', { source: { load, save }, strategy: strategy(), ...inherits })
  const page = cache.wrap('page', () => rows.get(1), inherits)
  await rows.set(1, 'written')
  expect(await page()).toBe('written')
  await rows.flush()
  await save(1, 'changed')
  expect([await rows.get(1), await page()]).toEqual(['changed', 'changed'])
})

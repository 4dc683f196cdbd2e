import { createSerializer } from '@freshet/core'
import { compressed } from '@freshet/core/node'
import { memoryStore } from '@freshet/memory'
import { expect, test } from 'vitest'
import { testCache } from '#support/caches'
import { times } from '#support/gates'

async function countKept(value, options, entryOptions) {
  const cache = testCache({ stores: [memoryStore({ maxBytes: 1_000_000 })], ...options })
  for (const key of times(30, String)) await cache.set(key, value, entryOptions)
  return (await Promise.all(times(30, (key) => cache.has(`${key}`)))).filter(Boolean).length
}

// Each takes 100 KB of heap or a little more, and far less once it is serialized and compressed.
test.each(
  Object.entries({
    pairs: times(1400, (x) => [x, 1]),
    'empty objects': times(1600, () => ({})),
    Dates: times(850, (time) => new Date(time)),
    Maps: times(530, () => new Map()),
    Sets: times(630, () => new Set()),
    'numbered fields': times(180, () => ({ 30: undefined })),
    'two-byte text': `漢${'x'.repeat(50_000)}`,
    Buffers: times(500, () => Buffer.of(1)),
  }),
)('maxBytes counts the heap that %s take', async (_name, value) => {
  for (const isolation of ['copy', 'none']) {
    const kept = await countKept(value, { isolation, serializer: compressed(createSerializer()) })
    expect(kept).toBeGreaterThanOrEqual(7)
    expect(kept).toBeLessThanOrEqual(10)
  }
})

test.each([
  ['short two-byte texts', times(700, (index) => `${index}`.padEnd(60, '漢'))],
  ['rows', times(1050, (id) => ({ id, at: new Date(2e12 + id), name: `${id}`.padEnd(24) }))],
])('maxBytes counts the heap that packed %s take', async (_name, value) => {
  expect([8, 9, 10]).toContain(await countKept(value))
})

test('maxBytes counts the heap that tags take', async () => {
  expect(await countKept(1, {}, { tags: times(500, String) })).toBeLessThanOrEqual(10)
})

test.each(['copy', 'freeze'])('a value that fits only as bytes is kept so, with isolation %s', async (isolation) => {
  const cache = testCache({ stores: [memoryStore({ maxBytes: 100_000 })], isolation })
  const value = times(5000, (x) => [x, 1])
  await cache.set('a', value, { tags: ['tag'] })
  const [one, other] = [await cache.get('a'), await cache.get('a')]
  expect([one, one === other, Object.isFrozen(one[0])]).toEqual([value, false, isolation === 'freeze'])
  await cache.invalidateTags(['tag'])
  expect(await cache.has('a')).toBe(false)
})

test('one value that is huge once decoded does not push the others out', async () => {
  const cache = testCache({ stores: [memoryStore({ maxBytes: 25_000_000 })] })
  await cache.set('other', 'x'.repeat(8_000_000))
  await cache.set(
    'huge',
    times(300_000, () => ({})),
  )
  expect([await cache.has('other'), await cache.has('huge')]).toEqual([true, true])
})

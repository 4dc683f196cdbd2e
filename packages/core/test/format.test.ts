import { createSerializer } from '@freshet/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { collect } from '#support/gates'

const KEYS = ['freshet:default:k:a', 'freshet:default:t:tag', 'freshet:default:m']

/** Damages the entry or one of its marks. Whatever is left, it must be a miss that the next load repairs. */
const survives = (damages, damage) =>
  fc.asyncProperty(fc.constantFrom(...KEYS), fc.jsonValue(), damages, async (key, value, how) => {
    const store = sharedMemory()
    const cache = testCache({ stores: [store] })
    const errors = collect(cache, 'error')
    await cache.set('a', value, { tags: ['tag'] })
    const [stored] = await store.read([key])
    await store.write([{ key, value: damage(stored.value, how), ttl: 60_000 }])
    expect(await cache.get('a')).toBeUndefined()
    expect(errors[0].code).toBe('UNREADABLE_ENTRY')
    await cache.getOrSet('a', () => 'repaired', { tags: ['tag'] })
    expect(await cache.get('a')).toBe('repaired')
  })

const runs = { seed: 5, numRuns: 300 }

test('truncated bytes are a miss', async () => {
  await fc.assert(
    survives(fc.nat(), (bytes, length) => bytes.subarray(0, length % bytes.length)),
    runs,
  )
})

test('a changed byte is a miss, and so is another format version', async () => {
  const change = fc.tuple(fc.oneof(fc.nat(), fc.constant(1)), fc.integer({ min: 1, max: 255 }))
  await fc.assert(
    survives(change, (bytes, [at, bits]) =>
      bytes.map((byte, index) => (index === at % bytes.length ? byte ^ bits : byte)),
    ),
    runs,
  )
})

test('garbage is a miss, also behind a true header', async () => {
  const garbage = fc.tuple(fc.nat(7), fc.uint8Array({ maxLength: 200 }))
  await fc.assert(
    survives(garbage, (bytes, [kept, rest]) => Uint8Array.of(...bytes.subarray(0, kept), ...rest)),
    runs,
  )
})

test('any tags and lifetime come back from the bytes', async () => {
  const tags = fc.uniqueArray(fc.string({ unit: 'binary' }), { minLength: 1, maxLength: 5 })
  const property = fc.asyncProperty(tags, fc.integer({ min: 60_000 }), async (tags, ttl) => {
    let now = Date.now()
    const cache = testCache({ stores: [sharedMemory()], clock: { now: () => now } })
    await cache.setMany(Object.entries({ a: 1, b: 2 }), { ttl, tags: (key) => (key === 'a' ? tags : []) })
    now += ttl - 1
    expect(await cache.getMany(['a', 'b'])).toEqual([1, 2])
    await cache.invalidateTags(tags.at(-1))
    expect(await cache.getMany(['a', 'b'])).toEqual([undefined, 2])
    now += 1
    expect(await cache.get('b')).toBeUndefined()
  })
  await fc.assert(property, runs)
})

test("another namespace's entry, or a mark, under a key is a miss", async () => {
  const store = sharedMemory()
  const [cache, other] = [testCache({ stores: [store] }), testCache({ stores: [store], namespace: 'other' })]
  await Promise.all([cache.set('a', 'ours'), other.set('a', 'theirs')])
  for (const { value } of await store.read(['freshet:other:k:a', 'freshet:default:m'])) {
    await store.write([{ key: KEYS[0], value, ttl: 60_000 }])
    expect(await cache.get('a')).toBeUndefined()
  }
})

test('a value that this process cannot deserialize is a miss', async () => {
  class Row {}
  const store = sharedMemory()
  await testCache({ stores: [store], serializer: createSerializer({ classes: [Row] }) }).set('a', new Row())
  const cache = testCache({ stores: [store] })
  const errors = collect(cache, 'error')
  expect([await cache.getOrSet('a', () => 'plain'), await cache.get('a')]).toEqual(['plain', 'plain'])
  expect(errors).toMatchObject([{ code: 'UNREADABLE_ENTRY', message: expect.stringContaining('"Row"') }])
})

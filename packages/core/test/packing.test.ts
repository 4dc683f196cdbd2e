// Plain values are packed, and all others go through the serializer. A caller must not be able to tell which it was.
import { createSerializer } from '@freshet/core'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { gate } from '#support/gates'

const serializer = createSerializer()
const context = { key: 'key', warn() {} }

test('any value comes back as the serializer would give it, from memory and from a shared store', async () => {
  const key = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom('a', '0', ',', '.a', '__proto__', '$'),
  )
  const kinds = { withDate: true, withBigInt: true, withSparseArray: true, withNullPrototype: true, withMap: true }
  const caches = [testCache(), testCache({ stores: [sharedMemory()], maxDecodedBytes: 0 })]
  const comesBack = async (field) => {
    const expected = serializer.deserialize(serializer.serialize([field], context), context)
    for (const cache of caches) {
      await cache.delete('key')
      const got = [await cache.getOrSet('key', () => [field]), await cache.get('key')]
      for (const value of got) expect(fc.stringify(value)).toBe(fc.stringify(expected))
    }
  }
  await fc.assert(fc.asyncProperty(fc.anything({ ...kinds, key, stringUnit: 'binary' }), comesBack), {
    seed: 17,
    numRuns: 500,
  })
})

test('one Date in two fields stays one', async () => {
  const now = new Date()
  const { createdAt, updatedAt } = await testCache().getOrSet('key', () => ({ createdAt: now, updatedAt: now }))
  expect([createdAt === updatedAt, createdAt === now]).toEqual([true, false])
})

test('a row that never leaves the process is neither serialized nor parsed', async () => {
  const [cache, row] = [testCache(), { id: 1, at: new Date(5), note: null, address: { zip: 'N1' } }]
  const spies = [vi.spyOn(JSON, 'stringify'), vi.spyOn(JSON, 'parse')]
  const values = [await cache.getOrSet('key', () => row), await cache.get('key')]
  const calls = spies.flatMap((spy) => spy.mock.calls)
  vi.restoreAllMocks()
  expect([values, calls]).toEqual([[row, row], []])
})

test('a list stores the names of its fields once', async () => {
  const store = sharedMemory()
  await testCache({ stores: [store] }).set(
    'key',
    [1, 2, 3].map((id) => ({ id, createdAt: new Date(id) })),
  )
  const [{ value }] = await store.read(['freshet:default:k:key'])
  expect(
    Buffer.from(value)
      .toString()
      .match(/createdAt/g),
  ).toHaveLength(1)
})

test('Dates that are registered as a class keep their own encoding', async () => {
  const classes = [{ type: Date, encode: (date) => date.getTime(), decode: (time) => new Date(time + 1) }]
  const cache = testCache({ serializer: createSerializer({ classes }) })
  expect(await cache.getOrSet('key', () => ({ at: new Date(5) }))).toEqual({ at: new Date(6) })
})

test('a set that comes while a schema checks the old value does not make the key miss', async () => {
  const [cache, checked] = [testCache(), gate()]
  const validate = (value) => checked.promise.then(() => ({ value }))
  const schema = { '~standard': { version: 1, vendor: 'test', validate } }
  await cache.set('key', { n: 1 })
  const read = cache.getOrSet('key', () => ({ n: 0 }), { schema })
  await cache.set('key', { n: 2 })
  checked.open()
  expect([await read, await cache.get('key')]).toEqual([{ n: 1 }, { n: 2 }])
})

test('a field is its own even where all objects inherit a read-only one of that name', async () => {
  Object.defineProperty(Object.prototype, 'brand', { value: 'none', configurable: true })
  onTestFinished(() => void delete Object.prototype.brand)
  expect(Object.entries(await testCache().getOrSet('key', () => ({ brand: 'Ferrari' })))).toEqual([
    ['brand', 'Ferrari'],
  ])
})

test('a value can be read back where all arrays have a toJSON', async () => {
  const cache = testCache({ stores: [sharedMemory()] })
  Object.defineProperty(Array.prototype, 'toJSON', { value: () => 'a list', configurable: true })
  await cache.set('key', { a: 1 }).finally(() => delete Array.prototype.toJSON)
  expect(await cache.get('key')).toEqual({ a: 1 })
})

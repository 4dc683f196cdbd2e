import { randomBytes } from 'node:crypto'
import { createSerializer, jsonSerializer, writeBehind } from '@freshet/core'
import { compressed, encrypted, hmacKeys } from '@freshet/core/node'
import { memoryStore } from '@freshet/memory'
import { redisBus, redisQueue, redisStore } from '@freshet/redis'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sharedMemory, testCache } from '#support/caches'
import { eventually } from '#support/gates'
import { ownRedis } from '#support/redis'
import { mapSource } from '#support/sources'

const context = { key: 'key', warn() {} }
const [oldKey, newKey] = [randomBytes(32), randomBytes(32)]
const withKeys = (...keys) => encrypted(createSerializer(), { keys })
const raw = { serialize: (bytes) => bytes, deserialize: (bytes) => Uint8Array.from(bytes) }

test('any bytes come back through both wrappers', () => {
  const serializer = encrypted(compressed(raw, { threshold: 20 }), { keys: [newKey] })
  const bytes = fc
    .array(fc.constantFrom(0, 0xfe, 0xff), { maxLength: 100, size: 'max' })
    .map((list) => Uint8Array.from(list))
  const property = fc.property(bytes, (value) => {
    expect(serializer.deserialize(serializer.serialize(value, context), context)).toEqual(value)
  })
  fc.assert(property, { seed: 6, numRuns: 500 })
})

test('compresses from the threshold on, and reads what was stored without it', () => {
  const [plain, serializer] = [createSerializer(), compressed(createSerializer())]
  const sizeOf = (length) => serializer.serialize('x'.repeat(length - 2), context).length
  expect([sizeOf(1023), sizeOf(1024) < 100]).toEqual([1023, true])
  expect(serializer.deserialize(plain.serialize({ at: new Date(5) }, context), context)).toEqual({ at: new Date(5) })
})

test('a value that inflates past the bound is a miss, and is never written', async () => {
  const store = sharedMemory()
  const cacheUpTo = (maxInflatedBytes) =>
    testCache({ stores: [store], serializer: compressed(createSerializer(), { maxInflatedBytes }) })
  const [value, strict] = ['x'.repeat(100_000), cacheUpTo(50_000)]
  await cacheUpTo(200_000).set('a', value)
  await strict.set('b', value)
  expect(await strict.getMany(['a', 'b'])).toEqual([undefined, value])
})

test('a changed byte, or another key, fails decryption', () => {
  const serializer = withKeys(newKey)
  const bytes = serializer.serialize('secret', context)
  expect(serializer.serialize('secret', context)).not.toEqual(bytes)
  for (let at = 0; at < bytes.length; at++) {
    const changed = bytes.map((byte, index) => (index === at ? byte ^ 1 : byte))
    expect(() => serializer.deserialize(changed, context)).toThrow()
    expect(() => serializer.deserialize(bytes.subarray(0, at), context)).toThrow()
  }
  expect(() => serializer.deserialize(bytes, { ...context, key: 'other' })).toThrow()
})

test('a swapped entry, and one that is not encrypted, are misses', async () => {
  const store = sharedMemory()
  const cache = testCache({ stores: [store], serializer: withKeys(newKey) })
  await cache.set('admin', 'secret')
  await testCache({ stores: [store] }).set('plain', 'forged')
  const [{ value }] = await store.read(['freshet:default:k:admin'])
  await store.write([{ key: 'freshet:default:k:guest', value, ttl: 60_000 }])
  expect(await cache.getMany(['admin', 'guest', 'plain'])).toEqual(['secret', undefined, undefined])
})

test('keys rotate, given as bytes, hex or base64', async () => {
  const store = sharedMemory()
  const cacheWith = (...keys) => testCache({ stores: [store], serializer: withKeys(...keys) })
  await cacheWith(oldKey).set('old', 1)
  const rotating = cacheWith(`${newKey.toString('base64')}\n`, oldKey.toString('hex'))
  await rotating.set('new', 2)
  expect([await rotating.getMany(['old', 'new']), await cacheWith(newKey).getMany(['old', 'new'])]).toEqual([
    [1, 2],
    [undefined, 2],
  ])
})

test.each([[[]], ['hunter2'], [['hunter2']], [[randomBytes(16)]], [[undefined]]])(
  'refuses bad keys without showing them (%#)',
  (keys) => {
    const refusal = { code: 'INVALID_OPTION', input: 'keys', message: expect.not.stringContaining('hunter2') }
    expect(() => encrypted(createSerializer(), { keys })).toThrow(expect.objectContaining(refusal))
  },
)

test('with encryption and hashed keys, Redis sees no value, key, id, tag or scope, and all still works', async () => {
  const { url, admin } = await ownRedis()
  const monitor = await admin.monitor()
  let traffic = ''
  monitor.on('monitor', (_, args) => (traffic += args.join(' ')))
  const serializer = encrypted(compressed(createSerializer()), { keys: [newKey] })
  const options = { serializer, hashKeys: hmacKeys(oldKey), bus: redisBus(url), trackHotKeys: 5 }
  const cache = testCache({ stores: [memoryStore(), redisStore(url)], ...options })
  const other = testCache({ stores: [redisStore(url)], ...options })
  const { rows, source } = mapSource()
  const strategy = writeBehind({ queue: redisQueue(url), interval: '1h' })

  await cache.scope('secret scope').repository('rows', { source, strategy }).set('secret id', 'secret value')
  await other.scope('secret scope').repository('rows', { source, strategy }).flush()
  expect([...rows]).toEqual([['"secret id"', 'secret value']])
  for (const tag of ['secret early', 'secret late']) {
    await cache.getOrSet('secret key', (load) => load.addTags('secret late') ?? 'secret value', {
      tags: ['secret early'],
    })
    expect([await cache.get('secret key'), await other.get('secret key')]).toEqual(['secret value', 'secret value'])
    await cache.invalidateTags(tag)
    expect([await cache.get('secret key'), await other.get('secret key')]).toEqual([undefined, undefined])
  }
  await cache.close()
  await admin.echo('the end')
  await eventually(() => expect(traffic).toContain('the end'))
  monitor.disconnect()
  // Records hold their tags as UTF-16.
  expect(traffic.replaceAll(/\\x00|\0/g, '')).not.toContain('secret')
})

test('the JSON serializer loses on a miss what it loses on a hit', async () => {
  const cache = testCache({ serializer: jsonSerializer() })
  const values = [await cache.getOrSet('a', () => ({ at: new Date(0), gone: undefined })), await cache.get('a')]
  expect(values).toStrictEqual([{ at: '1970-01-01T00:00:00.000Z' }, { at: '1970-01-01T00:00:00.000Z' }])
  await expect(cache.set('b', 1n)).rejects.toMatchObject({ code: 'UNSERIALIZABLE' })
})

import { createSerializer } from '@freshet/core'
import { compressed, encrypted } from '@freshet/core/node'
import { expect, test } from 'vitest'
import { fixture, neverLoad, readerOf, storeWith } from './support.mjs'
import { PACKED } from './v2/packed-values.mjs'

const open = async (options = {}) => readerOf({ stores: [await storeWith(fixture('v2/packed.json'))], ...options })

test.each(Object.keys(PACKED))('the packed value %s', async (key) => {
  for (const options of [{}, { maxDecodedBytes: 0 }, { serializer: compressed(createSerializer()) }])
    expect(await (await open(options)).getOrSet(key, neverLoad)).toStrictEqual(PACKED[key])
})

test('its tag still reaches it, as does a soft purge', async () => {
  const cache = await open()
  await cache.expire('row')
  expect((await cache.inspect('row')).levels[0].state).toBe('expired')
  await cache.invalidateTags('tag')
  expect(await cache.has('rows')).toBe(false)
})

test('a cache that encrypts does not take it', async () => {
  const serializer = encrypted(createSerializer(), { keys: ['ab'.repeat(32)] })
  const cache = await open({ serializer, expectedErrors: ['UNREADABLE_ENTRY'] })
  expect([await cache.get('row'), cache.stats().errors]).toEqual([undefined, 1])
})

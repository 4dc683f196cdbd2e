import { expect, test } from 'vitest'
import { bytesOf, fixture, readerOf, storeWith } from './support.mjs'

const KEY = 'freshet:shop:e'
const { before, after } = fixture('v2/epoch.json')

test.each([
  ['user:7', false],
  ['café 🙂', false],
  ['user:8', true],
])('with the late tag %s, the history decides that the fill is stored: %s', async (tag, isStored) => {
  const store = await storeWith({ [KEY]: before })
  const cache = readerOf({ stores: [store] })
  await cache.getOrSet('a', async ({ addTags }) => {
    await store.write([{ key: KEY, value: bytesOf(after) }])
    addTags(tag)
    return 1
  })
  expect(await cache.has('a')).toBe(isStored)
})

import assert from 'node:assert/strict'
import type { Cache } from '@freshet/core'

/** Gets two caches on the store, as two processes would have. */
export type PromiseCase = (one: Cache, other: Cache) => Promise<void>

/** Runs `change` while a loader that has read the old value is held. */
async function duringLoad(cache: Cache, change: () => Promise<unknown>): Promise<void> {
  const loaded = await cache.getOrSet(
    'key',
    async (load) => {
      await change()
      load.addTags('late')
      return 'old'
    },
    { tags: ['early'] },
  )
  assert.equal(loaded, 'old')
}

const race =
  (change: (cache: Cache) => Promise<{ confirmed: boolean }>, expected?: string): PromiseCase =>
  async (one, other) => {
    await duringLoad(one, async () => assert.deepEqual(await change(other), { confirmed: true }))
    assert.deepEqual([await one.get('key'), await other.get('key')], [expected, expected])
  }

export const promiseCases: Record<string, PromiseCase> = {
  async 'serves one cache what another loaded'(one, other) {
    await duringLoad(one, async () => {})
    assert.equal(await other.get('key'), 'old')
  },
  'lets a delete win over a slow load': race((cache) => cache.delete('key')),
  'lets a set win over a slow load': race((cache) => cache.set('key', 'new'), 'new'),
  'lets a tag win over a slow load': race((cache) => cache.invalidateTags(['early'])),
  'lets a tag that is added later win over a slow load': race((cache) => cache.invalidateTags(['late'])),
  'lets a clear win over a slow load': race((cache) => cache.clear()),

  async 'runs one load for the callers of two caches'(one, other) {
    let loads = 0
    const calls = Array.from({ length: 40 }, (_, index) => (index % 2 ? one : other).getOrSet('key', () => ++loads))
    assert.deepEqual(await Promise.all(calls), new Array(40).fill(1))
  },
}

// Core with memory, on a runtime that may have none of Node's modules.
import { CacheError, createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'

function same(actual, expected) {
  if (!Object.is(actual, expected)) throw new Error(`Expected ${expected}, got ${actual}`)
}

export const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay))

const rejection = (work) =>
  work().then(
    (value) => same(value, 'a rejection'),
    (error) => error,
  )

/** A loader that has begun once `started` resolves, and gives its value on `finish()`. */
function slowLoader(value) {
  const [start, end] = [Promise.withResolvers(), Promise.withResolvers()]
  const load = () => {
    start.resolve()
    return end.promise
  }
  return { load, started: start.promise, finish: () => end.resolve(value) }
}

async function race(cache, invalidate) {
  const slow = slowLoader('old')
  const reading = cache.getOrSet('key', slow.load, { tags: ['tag'] })
  await slow.started
  await invalidate()
  slow.finish()
  await reading
  same(await cache.get('key'), undefined)
  same(await cache.getOrSet('key', () => 'new'), 'new')
}

const cases = {
  async hit(cache) {
    let loads = 0
    const double = cache.wrap('double', async (number) => ++loads && number * 2)
    same(await double(2), 4)
    same(await double(2), 4)
    same(loads, 1)
    await double.invalidate(2)
    await double(2)
    same(loads, 2)
  },

  async coalescing(cache) {
    let loads = 0
    const load = () => sleep(5).then(() => ++loads)
    const results = await Promise.all(Array.from({ length: 50 }, () => cache.getOrSet('key', load)))
    same(results.join(''), '1'.repeat(50))
    same(loads, 1)
  },

  'a delete beats a slow loader': (cache) => race(cache, () => cache.delete('key')),

  'a tag beats a slow loader': (cache) => race(cache, () => cache.invalidateTags(['tag'])),

  async tags(cache) {
    await cache.set('tagged', 1, { tags: ['one'] })
    await cache.set('other', 2, { tags: ['two'] })
    same(await cache.get('tagged'), 1)
    await cache.invalidateTags(['one'])
    same(await cache.get('tagged'), undefined)
    same(await cache.get('other'), 2)
  },

  async 'rich values'(cache) {
    const value = { at: new Date(5), map: new Map([[1n, new Set(['é'])]]), bytes: Uint8Array.of(0, 255), nan: NaN }
    value.self = value
    await cache.set('key', value)
    const hit = await cache.get('key')
    same(hit.at.getTime(), 5)
    same(hit.map.get(1n).has('é'), true)
    same(hit.bytes.constructor, Uint8Array)
    same(hit.bytes.join(), '0,255')
    same(hit.nan, NaN)
    same(hit.self, hit)
    hit.map.clear()
    same((await cache.get('key')).map.size, 1)
  },

  async 'long keys'(cache) {
    const key = 'é'.repeat(400)
    await cache.set(`${key}1`, 1)
    same(await cache.get(`${key}1`), 1)
    same(await cache.get(`${key}2`), undefined)
  },

  async expiry(cache) {
    await cache.set('key', 1, { ttl: 20 })
    await sleep(60)
    same(await cache.get('key'), undefined)
  },

  async timeout(cache) {
    const error = await rejection(() => cache.getOrSet('key', slowLoader().load, { timeout: 10 }))
    same(error.code, 'LOAD_TIMEOUT')
  },

  async close(cache) {
    await cache.set('key', 1)
    await cache.close()
    const error = await rejection(async () => cache.get('key'))
    same(error instanceof CacheError, true)
    same(error.code, 'CLOSED')
  },
}

/** With its table hidden the store holds bytes, so that the serializer and the leases run too. */
function byteStore() {
  const store = memoryStore()
  return new Proxy(store, {
    get: (_, name) => (name === 'local' ? undefined : (store[name]?.bind?.(store) ?? store[name])),
  })
}

/** Gives 'done', or throws for the first case that fails. */
export async function runCases() {
  for (const newStore of [memoryStore, byteStore]) {
    for (const [name, check] of Object.entries(cases)) {
      const cache = createCache({ stores: [newStore()] })
      const errors = []
      cache.on('error', (error) => errors.push(error))
      try {
        await check(cache)
        same(errors.join(), '')
      } catch (cause) {
        throw new Error(`${name}, on ${newStore.name}: ${cause.stack}`)
      } finally {
        await cache.close()
      }
    }
  }
  return 'done'
}

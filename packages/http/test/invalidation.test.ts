import { cacheHandler, cacheHeaders, tagResponse } from '@freshet/http'
import { fastly } from '@freshet/http/cdn'
import { memoryStore } from '@freshet/memory'
import { redisStore } from '@freshet/redis'
import { describe, expect, it } from 'vitest'
import { testCache } from '../../../test-support/caches.mjs'
import { eventually, gate, times } from '../../../test-support/gates.mjs'
import { sharedRedis } from '../../../test-support/redis.mjs'
import { control, names, site } from './sites.mjs'

const redis = sharedRedis()

describe.each(names)('on %s', (framework) => {
  it('drops every variant of a URL after an unsafe request that succeeds', async () => {
    const respond = ({ method }) => ({
      status: method === 'DELETE' ? 403 : 200,
      headers: { vary: 'accept', ...(method === 'POST' && { location: '/made' }) },
    })
    const { send } = await site(framework, respond)
    const requests = [['/list'], ['/list', { accept: 'text/csv' }], ['/list?page=2'], ['/made'], ['/other']]
    const hits = async () => {
      const found = []
      for (const request of requests) found.push((await send(...request)).isHit)
      return found
    }
    await hits()
    await send('/list', {}, 'DELETE')
    expect(await hits()).toEqual([true, true, true, true, true])
    await send('/list', {}, 'POST')
    expect(await hits()).toEqual([false, false, false, false, true])
  })

  const odd = 'a, b\r\nset-cookie: é'
  it.each([
    ['tagResponse', (cache) => tagResponse(cache, [odd])],
    ['its headers', () => ({ headers: cacheHeaders({ tags: [odd] }) })],
    ['a cached function', async (cache) => void (await cache.getOrSet('row', () => 1, { tags: [odd] }))],
  ])('takes tags from %s', async (_name, respond) => {
    const { send, cache } = await site(framework, (_request, _run, cache) => respond(cache))
    const hits = async () => [(await send('/a')).isHit, (await send('/b')).isHit]
    await hits()
    await cache.invalidateTags(['a'])
    expect(await hits()).toEqual([true, true])
    await cache.invalidateTags([odd])
    expect(await hits()).toEqual([false, false])
  })

  it('does not store a page whose data was invalidated while it was being made', async () => {
    const held = gate()
    const { text, cache, handler } = await site(framework, async (_request, run, cache) => {
      const body = await cache.getOrSet('price', () => `price ${run}`, { tags: ['prices'] })
      await held.promise
      return { body }
    })
    const first = text()
    await eventually(async () => expect(await cache.get('price')).toBe('price 1'))
    await cache.invalidateTags(['prices'])
    held.open()
    expect([await first, await text(), await text()]).toEqual(['price 1', 'price 2', 'price 2'])
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it('sends the tags to a CDN, on misses, hits and 304s', async () => {
    const options = { ttl: '1m', tags: ['pages'], cdn: fastly({ serviceId: 'id', token: 'token' }) }
    const { send } = await site(framework, (_request, _run, cache) => tagResponse(cache, ['home']), options)
    const miss = await send()
    for (const { headers } of [miss, await send(), await send('/', { 'if-none-match': miss.headers.etag })]) {
      expect(headers['surrogate-key'].split(' ')).toEqual(expect.arrayContaining(['pages', 'home']))
    }
  })

  it('stores a response that has too many tags for the CDN, and keeps it from the CDN', async () => {
    const tags = times(200, (index) => `${index}`.padEnd(100, 'x'))
    const { send } = await site(framework, () => control('max-age=60'), {
      tags,
      cdn: fastly({ serviceId: 'id', token: 'token' }),
    })
    await send()
    expect(await send()).toMatchObject({ isHit: true, headers: { 'cache-control': 'private, no-store' } })
  })
})

it('shares responses and invalidations between processes, on Redis', async () => {
  const namespace = crypto.randomUUID()
  const caches = times(2, () => testCache({ stores: [redisStore(redis.url)], namespace }))
  let runs = 0
  const [one, other] = caches.map((cache) => {
    const cached = cacheHandler(cache, () => new Response(`run ${++runs}`), { ttl: '1m', tags: ['pages'] })
    return async () => (await cached(new Request('http://shop.test/'))).text()
  })
  expect([await one(), await other()]).toEqual(['run 1', 'run 1'])
  await caches[0].invalidateTags(['pages'])
  expect(await other()).toBe('run 2')
})

it('runs the handler once the cache is closed', async () => {
  const cache = testCache({ stores: [memoryStore()] })
  const cached = cacheHandler(cache, () => new Response('page'), { ttl: '1m' })
  await cache.close()
  expect(await (await cached(new Request('http://shop.test/'))).text()).toBe('page')
})

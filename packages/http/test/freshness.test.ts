import { describe, expect, it } from 'vitest'
import { eventually, gate } from '../../../test-support/gates.mjs'
import { control, headerOf, names, site } from './sites.mjs'

describe.each(names)('on %s', (framework) => {
  it('answers from the cache, with Age and Cache-Status, until the ttl is over', async () => {
    const { send, text, clock } = await site(framework, () => ({ headers: { 'x-own': 'kept' } }))
    expect((await send()).headers['cache-status']).toBe('freshet; fwd=uri-miss; fwd-status=200; stored')
    clock.advance(20_000)
    expect(await send()).toMatchObject({
      text: 'run 1',
      headers: { age: '20', 'x-own': 'kept', 'cache-status': 'freshet; hit; ttl=40' },
    })
    clock.advance(40_000)
    expect(await text()).toBe('run 2')
  })

  it.each([
    ['max-age', () => control('max-age=10')],
    ['s-maxage', () => control('max-age=1000, s-maxage=10')],
    ['CDN-Cache-Control', () => control('max-age=0', { 'cdn-cache-control': 'max-age=10' })],
    ['Age', () => control('max-age=30', { age: '20' })],
    ['Expires', () => ({ headers: { expires: new Date(Date.now() + 11_000).toUTCString() } })],
  ])('takes the lifetime from %s', async (_name, respond) => {
    const answer = respond()
    const { text, clock } = await site(framework, () => answer)
    await text()
    clock.advance(5000)
    expect(await text()).toBe('run 1')
    clock.advance(7000)
    expect(await text()).toBe('run 2')
  })

  it('stores a response without a lifetime only if there is a ttl, and never an error', async () => {
    const plain = await site(framework, undefined, {})
    expect([await plain.text(), await plain.text()]).toEqual(['run 1', 'run 2'])
    const failing = await site(framework, () => ({ status: 500 }))
    expect([await failing.text(), await failing.text()]).toEqual(['run 1', 'run 2'])
  })

  it('heeds the directives of a request, unless told not to', async () => {
    const { send, text } = await site(framework)
    expect((await send('/', { 'cache-control': 'only-if-cached' })).status).toBe(504)
    await text()
    expect(await text('/', { 'cache-control': 'no-store' })).toBe('run 2')
    expect(await text()).toBe('run 1')
    expect(await text('/', { 'cache-control': 'no-cache' })).toBe('run 3')
    expect(await text()).toBe('run 3')

    const deaf = await site(framework, undefined, { ttl: '1m', ignoreRequestDirectives: true })
    await deaf.text()
    expect(await deaf.text('/', { 'cache-control': 'no-cache' })).toBe('run 1')
  })

  it('gives each response an ETag, and answers a matching request with 304', async () => {
    const modified = 'Wed, 01 Jan 2025 00:00:00 GMT'
    const { send, handler } = await site(framework, () => ({ headers: { 'last-modified': modified } }))
    const { etag } = (await send()).headers
    expect(await send('/', { 'if-none-match': `"other", ${etag}` })).toMatchObject({ status: 304, headers: { etag } })
    expect(await send('/', { 'if-none-match': '"other"' })).toMatchObject({ status: 200, text: 'run 1' })
    expect((await send('/', { 'if-modified-since': modified })).status).toBe(304)
    expect((await send('/', { 'if-modified-since': 'Tue, 31 Dec 2024 00:00:00 GMT' })).status).toBe(200)
    expect(handler).toHaveBeenCalledOnce()
  })

  it('stores the whole response when the first request is conditional', async () => {
    const { send } = await site(framework, () => ({ headers: { etag: '"a"' } }))
    expect((await send('/', { 'if-none-match': '"a"' })).status).toBe(304)
    expect(await send()).toMatchObject({ status: 200, text: 'run 1', isHit: true })
  })

  it('revalidates a stale response, and keeps its body and tags', async () => {
    const { send, text, clock, cache } = await site(framework, ({ headers }, run) =>
      headers['if-none-match'] === '"a"'
        ? { status: 304, ...control('max-age=10', { etag: '"a"', 'x-run': `${run}` }) }
        : control('max-age=10', { etag: '"a"', 'cache-tag': 'first' }),
    )
    await text()
    clock.advance(10_000)
    expect(await send()).toMatchObject({ status: 200, text: 'run 1', headers: { 'x-run': '2' } })
    expect(await send()).toMatchObject({ text: 'run 1', isHit: true })
    await cache.invalidateTags(['first'])
    expect(await text()).toBe('run 3')
  })

  it('answers HEAD from a stored GET, and never GET from a HEAD', async () => {
    const { send, text } = await site(framework)
    await send('/', {}, 'HEAD')
    expect(await text()).toBe('run 2')
    // Hono states no length for HEAD, and its middleware leaves that to it.
    const headers = framework.endsWith('middleware') ? {} : { 'content-length': '5' }
    expect(await send('/', {}, 'HEAD')).toMatchObject({ text: '', isHit: true, headers })
  })

  it('answers a range from a stored body', async () => {
    const { send } = await site(framework)
    await send()
    expect(await send('/', { range: 'bytes=1-2' })).toMatchObject({
      status: 206,
      text: 'un',
      headers: { 'content-range': 'bytes 1-2/5' },
    })
  })

  // The Hono middleware refreshes in the foreground, as waiting.test.ts shows.
  if (!framework.endsWith('middleware'))
    it('answers stale at once while one run of the handler revalidates', async () => {
      const slow = gate()
      const { send, text, clock, handler } = await site(framework, async (_request, run) => {
        if (run === 2) await slow.promise
        return control('max-age=10, stale-while-revalidate=100')
      })
      await text()
      clock.advance(11_000)
      expect([await text(), await text(), await text()]).toEqual(['run 1', 'run 1', 'run 1'])
      await eventually(() => expect(handler).toHaveBeenCalledTimes(2))
      slow.open()
      await eventually(async () => expect(await send()).toMatchObject({ status: 200, text: 'run 2', isHit: true }))
      expect(handler).toHaveBeenCalledTimes(2)
    })

  it.each([
    ['a 503', () => ({ status: 503 })],
    ['an error', () => Promise.reject(new Error('down'))],
  ])('answers stale for %s, within stale-if-error and until it is invalidated', async (_name, fail) => {
    const respond = (_request, run) => (run > 2 ? fail() : control('max-age=10, stale-if-error=20'))
    const { send, clock, cache } = await site(framework, respond, { tags: (request) => [request.url.slice(-1)] })
    await send('/a')
    await send('/b')
    clock.advance(15_000)
    expect(await send('/a')).toMatchObject({ status: 200, text: 'run 1' })
    await cache.invalidateTags(['b'])
    expect((await send('/b')).status).toBeGreaterThanOrEqual(500)
    clock.advance(15_000)
    expect((await send('/a')).status).toBeGreaterThanOrEqual(500)
  })

  it('keeps hosts, queries, variants and segments apart', async () => {
    const options = { ttl: '1m', query: ['page', 'size'], segment: (request) => headerOf(request, 'x-plan') }
    const { text, handler } = await site(framework, () => ({ headers: { vary: 'Accept-Language' } }), options)
    const requests = [
      ['/?page=1&size=2'],
      ['/?page=2&size=2'],
      ['/?page=1&size=2', { host: 'other.test' }],
      ['/?page=1&size=2', { 'x-forwarded-host': 'other.test' }],
      ['/?page=1&size=2', { 'accept-language': 'de' }],
      ['/?page=1&size=2', { 'x-plan': 'gold' }],
    ]
    for (const [index, request] of [...requests.entries(), ...requests.entries()]) {
      expect(await text(...request)).toBe(`run ${index + 1}`)
    }
    expect(await text('/?utm=mail&size=2&page=1')).toBe('run 1')
    expect(handler).toHaveBeenCalledTimes(requests.length)
  })
})

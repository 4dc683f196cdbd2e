import { cacheHandler, cacheHeaders, presets } from '@freshet/http'
import { expect, it } from 'vitest'
import { testCache } from '../../../test-support/caches.mjs'

const badOption = expect.objectContaining({ code: 'INVALID_OPTION' })

it('builds cache headers', () => {
  expect(cacheHeaders(presets.immutable)).toEqual({ 'cache-control': 'public, immutable, max-age=31536000' })
  expect(cacheHeaders(presets.private)).toEqual({
    'cache-control': 'private, no-store',
    'cdn-cache-control': 'no-store',
  })
  expect(cacheHeaders({ ...presets.api, cdn: { maxAge: '1h' }, vary: ['Accept'], tags: ['a:1', 'b, \r\n'] })).toEqual({
    'cache-control': 'max-age=0, s-maxage=60, stale-while-revalidate=30, stale-if-error=600',
    'cdn-cache-control': 'max-age=3600',
    'surrogate-control': 'max-age=3600',
    vary: 'Accept',
    'cache-tag': 'a%3a1,b%2c%20%0d%0a',
  })
})

it.each([{ maxAge: 60 }, { maxage: '1m' }, { visibility: 'all' }, { noStore: 1 }, { vary: ['a\r\nb'] }, { tags: 'a' }])(
  'refuses the headers %o',
  (options) => expect(() => cacheHeaders(options)).toThrow(badOption),
)

it.each([{ ttl: 'soon' }, { tll: '1m' }, { user: 'id' }, { query: 'page' }, { maxBodyBytes: -1 }, { cdn: {} }])(
  'refuses the options %o',
  (options) => expect(() => cacheHandler(testCache(), () => new Response(), options)).toThrow(badOption),
)

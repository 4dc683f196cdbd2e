import { inspect } from 'node:util'
import { attachCdn, varnish } from '@freshet/http/cdn'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { collect, times } from '#support/gates'
import { limitedCdn, MINUTE, PROVIDER_NAMES, startClock } from './cdn-stand-ins.mjs'

const tagsOf = (prefix, count) => times(count, (index) => `${prefix}${index}`)

async function limited(name, providerOptions) {
  const run = startClock()
  return { run, api: await limitedCdn(name, providerOptions) }
}

function follow(cdn, options) {
  const cache = testCache()
  const purges = attachCdn(cache, cdn, options)
  onTestFinished(() => cache.close())
  return { cache, purges, errors: collect(cache, 'error') }
}

async function attached(name, options, providerOptions) {
  const { run, api } = await limited(name, providerOptions)
  return { run, api, ...follow(api.cdn, options) }
}

describe.each(PROVIDER_NAMES)('%s', (name) => {
  test.each([4, 1])('every tag arrives twice and no more, with %i attempts at a request', async (maxAttempts) => {
    const { run, api, cache } = await attached(name, { maxAttempts: 2 }, { maxAttempts })
    const [hard, soft] = [tagsOf('a', 4000), tagsOf('b', 3000)]
    await cache.invalidateTags(hard)
    await run(5 * MINUTE)
    await cache.expireTags(soft)
    await run(5 * MINUTE)
    await cache.invalidateTags(['last'])
    await run(60 * MINUTE)
    const all = [...hard, ...soft, 'last']
    expect(api.purged().sort()).toEqual([...all, ...all].sort())
    expect(api.purged('all')).toEqual([])
    expect(api.accepted.filter((one) => one.soft).length).toBe(name === 'CloudFront' ? 0 : 6000)
    expect(api.accepted.some((one) => one.soft && one.item.startsWith('a'))).toBe(false)
  })

  test('a direct purge of more tags than the limit holds waits for it', async () => {
    const { run, api } = await limited(name)
    await run(api.cdn.purgeTags(tagsOf('a', 6000), { soft: true }))
    expect(api.purged()).toEqual(tagsOf('a', 6000))
  })

  test('so does one of URLs', async () => {
    const { run, api } = await limited(name)
    const urls = tagsOf('https://shop.example/', { Fastly: 1800, Varnish: 20 }[name] ?? 12_000)
    await run(api.cdn.purgeUrls(urls))
    expect(api.purged('url')).toEqual(urls)
  })

  test('direct purges at the same time all arrive', async () => {
    const { run, api } = await limited(name)
    const lists = times(60, (index) => tagsOf(`a${index}-`, 100))
    await run(Promise.all(lists.map((tags) => api.cdn.purgeTags(tags))))
    expect(api.purged().sort()).toEqual(lists.flat().sort())
  })

  test('an hour of rate limiting does not pause the retries', async () => {
    const { run, api, cache, errors } = await attached(name, { maxAttempts: 2, repeatAfter: false })
    api.refuse = () => 429
    await cache.invalidateTags(['a'])
    await run(60 * MINUTE)
    api.refuse = () => undefined
    await run(2 * MINUTE)
    expect(api.purged()).toEqual(['a'])
    expect(errors[0]).toMatchObject({ name: 'CacheError', code: 'PURGE_FAILED' })
  })

  test('close sits out the limit, and sends the repeats too', async () => {
    const { run, api, cache, purges } = await attached(name, { closeTimeout: '1h' }, { maxAttempts: 1 })
    await cache.invalidateTags(['early'])
    expect(await run(purges.flush())).toEqual({ confirmed: true })
    await cache.invalidateTags(tagsOf('a', 5000))
    expect(await run(purges.close())).toEqual({ confirmed: true })
    expect(api.purged()).toEqual(['early', ...tagsOf('a', 5000), 'early'])
  })

  test('a refused purge of everything does not hold up tags', async () => {
    const { run, api, cache } = await attached(name, { repeatAfter: false })
    api.refuse = (kind) => (kind === 'all' ? 429 : undefined)
    await cache.clear()
    await run(MINUTE)
    await cache.invalidateTags(['a'])
    await run(2 * MINUTE)
    expect(api.purged()).toEqual(['a'])
    api.refuse = () => undefined
    await run(2 * MINUTE)
    expect(api.purged('all')).toHaveLength(1)
  })
})

describe.each(['Akamai', 'Cloudflare Free'])('%s, with its 500 tags a minute', (name) => {
  test('a first purge passes the repeats that wait', async () => {
    const { run, api, cache, purges } = await attached(name)
    await cache.invalidateTags(tagsOf('a', 5000))
    expect(await run(purges.flush())).toEqual({ confirmed: true })
    await run(MINUTE)
    await cache.invalidateTags(['urgent'])
    await run(MINUTE / 2)
    expect(api.purged()).toContain('urgent')
    expect(api.purged().length).toBeLessThan(7000)
  })

  test('a steady stream under the limit stays on time, and its repeats advance', async () => {
    const { run, api, cache } = await attached(name)
    for (let tick = 0; tick < 600; tick++) {
      await cache.invalidateTags(tagsOf(`t${tick}-`, 20))
      await run(3000)
    }
    await run(2 * MINUTE)
    expect(new Set(api.purged()).size).toBe(12_000)
    expect(api.purged().filter((tag) => tag === 't200-0')).toHaveLength(2)
    expect(api.purged('all')).toEqual([])
  })

  test('close gives up at its deadline, and leaves no timer', async () => {
    const { run, api, cache, purges } = await attached(name, { maxTags: 10_000 })
    await cache.invalidateTags(tagsOf('a', 10_000))
    expect(await run(purges.close())).toEqual({ confirmed: false })
    expect(performance.now()).toBe(10_000)
    expect(api.purged().length).toBeGreaterThanOrEqual(2500)
    await cache.close()
    expect(vi.getTimerCount()).toBe(0)
  })
})

test.each(['Akamai', 'Fastly', 'CloudFront'])('%s gets batches that a nearly empty bucket admits', async (name) => {
  const { run, api, cache } = await attached(name, { repeatAfter: false })
  api.refuse = (_, items) => (items.length > 1 ? 429 : undefined)
  await cache.invalidateTags(tagsOf('a', 50))
  await run(10 * MINUTE)
  expect(api.purged()).toEqual(tagsOf('a', 50))
})

test('Akamai gets more CP codes than its bucket holds', async () => {
  const cpCodes = times(320, (index) => index + 1)
  const { run, api } = await limited('Akamai', { cpCodes })
  await run(api.cdn.purgeAll())
  expect(api.purged('all')).toEqual(cpCodes)
})

test('a round that fails halfway goes on from there, and does not count toward the pause', async () => {
  const { run, api, cache, errors } = await attached(
    'Fastly',
    { maxAttempts: 2, repeatAfter: false },
    { maxAttempts: 1 },
  )
  let requests = 0
  api.refuse = () => (++requests % 2 === 0 ? 503 : undefined)
  await cache.invalidateTags(tagsOf('secret', 1500))
  await run(MINUTE)
  expect(api.purged()).toEqual(tagsOf('secret', 1500))
  expect(inspect(errors, { depth: 10 })).not.toMatch(/secret\d/)
})

test('a wrapper that renames tags loses none when a purge fails halfway', async () => {
  const { run, api } = await limited('Fastly', { maxAttempts: 1 })
  const renamed = (tags) => tags.map((tag) => `site-${tag}`)
  const { cache } = follow({ ...api.cdn, purgeTags: (tags, options) => api.cdn.purgeTags(renamed(tags), options) })
  api.refuse = vi.fn().mockReturnValueOnce(undefined).mockReturnValueOnce(503)
  await cache.invalidateTags(tagsOf('a', 300))
  await run(1500)
  expect(new Set(api.purged())).toEqual(new Set(renamed(tagsOf('a', 300))))
})

test('Varnish goes on from the server that is furthest behind', async () => {
  const { run, api: ahead } = await limited('Varnish')
  const behind = await limitedCdn('Varnish')
  behind.refuse = vi.fn().mockReturnValueOnce(503)
  const { cache } = follow(varnish({ baseUrl: [ahead.url, behind.url], token: 'token', maxAttempts: 1 }))
  await cache.invalidateTags(tagsOf('a', 5000))
  await run(MINUTE)
  for (const api of [ahead, behind]) expect(new Set(api.purged())).toEqual(new Set(tagsOf('a', 5000)))
})

test('a purge that is aborted while it waits for its turn lets the others go on', async () => {
  const { run, api } = await limited('Akamai')
  api.refuse = vi.fn().mockReturnValueOnce(429)
  const first = api.cdn.purgeTags(['first'])
  await run(1000)
  const ending = new AbortController()
  const aborted = api.cdn.purgeTags(['aborted'], { signal: ending.signal })
  const last = api.cdn.purgeTags(['last'])
  ending.abort()
  await expect(aborted).rejects.toMatchObject({ code: 'PURGE_FAILED' })
  await run(Promise.all([first, last]))
  expect(api.purged()).toEqual(['first', 'last'])
})

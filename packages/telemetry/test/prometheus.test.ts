import { writeBehind } from '@freshet/core'
import { integrationOf } from '@freshet/core/adapter'
import { memoryQueue, memoryStore } from '@freshet/memory'
import { redisBus, redisQueue, redisStore } from '@freshet/redis'
import { prometheusMetrics } from '@freshet/telemetry/prometheus'
import { AggregatorRegistry, Gauge, Registry, register } from 'prom-client'
import { describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'
import { eventually, heldLoader, nextEvent } from '#support/gates'
import { ownRedis, sharedRedis } from '#support/redis'
import { mapSource } from '#support/sources'
import { promtool, refusal, scrape } from './support.ts'

const redis = sharedRedis()

function watched(options = {}) {
  const cache = testCache({ namespace: crypto.randomUUID(), ...options })
  const registry = new Registry()
  const stop = prometheusMetrics(cache, { registry })
  return { cache, registry, stop, scraped: () => scrape(registry) }
}

const fail = () => Promise.reject(new Error('secret failed'))

describe('what is counted', () => {
  test('hits and misses by level, loads and store calls, and no key', async () => {
    const namespace = crypto.randomUUID()
    const { cache, scraped } = watched({ stores: [memoryStore(), redisStore(redis.url)], namespace, maxLag: '1m' })
    await testCache({ stores: [redisStore(redis.url)], namespace }).set('secret:1', 1)
    for (let read = 0; read < 4; read++) await cache.get('secret:1')
    await cache.scope('secret').getOrSet('secret:2', () => 2, { tags: ['secret'] })
    await expect(cache.getOrSet('secret:3', fail)).rejects.toThrow()

    const { text, values } = await scraped()
    expect([values('freshet_hits_total'), values('freshet_misses_total')]).toEqual([[4], [2]])
    expect(text).toContain('freshet_level_hits_total{cache="default",level="memory",position="1"} 3')
    expect(text).toContain('freshet_level_hits_total{cache="default",level="redis",position="2"} 1')
    expect(values('freshet_level_misses_total')).toEqual([3, 2])
    expect(values('freshet_load_duration_seconds_count')).toEqual([1, 1])
    const reads = { level: 'redis', operation: 'read', outcome: 'ok' }
    expect(values('freshet_store_call_duration_seconds_count', reads)[0]).toBeGreaterThanOrEqual(3)
    expect(values('freshet_bus_up')).toEqual([])
    expect(text).not.toContain('secret')
  })

  test('a load is timed in seconds, and never below zero', async () => {
    const clock = testClock()
    const { cache, scraped } = watched({ clock })
    await cache.getOrSet('slow', () => clock.advance(300))
    await cache.getOrSet('clock set back', () => clock.advance(-5000))
    const { values } = await scraped()
    expect(values('freshet_load_duration_seconds_sum', { outcome: 'ok' })).toEqual([0.3])
    expect(values('freshet_load_duration_seconds_count', { outcome: 'error' })).toEqual([0])
  })

  test('stale answers, rejected fills, and errors from a series that began at zero', async () => {
    const { cache, scraped } = watched({ staleIfError: '1h' })
    expect((await scraped()).values('freshet_errors_total', { code: 'LOAD_FAILED' })).toEqual([0])
    await cache.set('secret', 1)
    await cache.expire('secret')
    await cache.getOrSet('secret', fail)
    const loader = heldLoader()
    const read = cache.getOrSet('overtaken', loader.load)
    await loader.started
    await cache.delete('overtaken')
    loader.finish(1)
    await read

    const { text, values } = await scraped()
    expect([values('freshet_stale_answers_total'), values('freshet_rejected_fills_total')]).toEqual([[1], [1]])
    expect(values('freshet_errors_total', { code: 'LOAD_FAILED' })).toEqual([1])
    expect(text).not.toContain('secret')
  })

  test('bypasses by integration and reason, and no subject', async () => {
    const { cache, scraped } = watched()
    expect((await scraped()).values('freshet_bypasses_total')).toEqual([])
    const integration = integrationOf(cache.scope('secret'))
    integration.reportBypass({ integration: 'http', reason: 'credentials', subject: 'GET /secret/1' })
    integration.reportBypass({ integration: 'http', reason: 'credentials', subject: 'GET /secret/2' })
    integration.reportBypass({ integration: 'http', reason: 'too-large', subject: 'GET /secret/3' })
    integration.reportBypass({ integration: 'postgres', reason: 'too-large', subject: 'select secret' })

    const { text, series } = await scraped()
    expect(series.filter(({ name }) => name === 'freshet_bypasses_total')).toMatchObject([
      { labels: { cache: 'default', integration: 'http', reason: 'credentials' }, value: 2 },
      { labels: { cache: 'default', integration: 'http', reason: 'too-large' }, value: 1 },
      { labels: { cache: 'default', integration: 'postgres', reason: 'too-large' }, value: 1 },
    ])
    expect(text).not.toContain('secret')
  })

  test('bypasses beyond 100 pairs of labels share one series, and the first pairs go on counting', async () => {
    const { cache, scraped } = watched()
    const report = (id: number) =>
      integrationOf(cache).reportBypass({ integration: `custom-${id % 7}`, reason: `row-${id}`, subject: 'row' })
    for (let id = 0; id < 1000; id++) report(id)
    report(0)

    const { values } = await scraped()
    expect(values('freshet_bypasses_total')).toHaveLength(101)
    expect(values('freshet_bypasses_total', { reason: 'row-0' })).toEqual([2])
    expect(values('freshet_bypasses_total', { integration: 'other', reason: 'other' })).toEqual([900])
  })

  test('audits and their mismatches', async () => {
    vi.useFakeTimers()
    const { cache, scraped } = watched({ audit: 1 })
    await cache.setMany([
      ['same', 1],
      ['changed', 2],
    ])
    await Promise.all(['same', 'changed'].map((key) => cache.getOrSet(key, () => 1)))
    await vi.advanceTimersByTimeAsync(5000)
    const { values } = await scraped()
    expect([values('freshet_audits_total'), values('freshet_audit_mismatches_total')]).toEqual([[2], [1]])
  })

  test('two levels of one name stay apart', async () => {
    const { cache, scraped } = watched({ stores: [sharedMemory(), sharedMemory()] })
    await cache.get('absent')
    const { text, series } = await scraped()
    expect(series.filter(({ name }) => name === 'freshet_level_misses_total')).toMatchObject([
      { labels: { level: 'memory', position: '1' }, value: 1 },
      { labels: { level: 'memory', position: '2' }, value: 1 },
    ])
    promtool(['check', 'metrics'], text)
  })

  test('a repository in several scopes has their total and their oldest write', async () => {
    vi.useFakeTimers()
    const { cache, scraped } = watched()
    const { source } = mapSource()
    const strategy = writeBehind({ queue: memoryQueue(), interval: '1h', isPermanent: () => true })
    const [first, second] = ['secret:1', 'secret:2'].map((name) =>
      cache.scope(name).repository('users', { source, strategy }),
    )
    source.save.mockImplementationOnce(fail)
    await first.set(1, 'refused')
    const reported = nextEvent(cache, 'error', ({ code }) => code === 'DEAD_LETTER')
    const flushed = first.flush()
    await vi.advanceTimersByTimeAsync(1000)
    await Promise.all([reported, flushed])
    await first.set(2, 'waits')
    await vi.advanceTimersByTimeAsync(3000)
    await second.set(2, 'waits')
    await vi.advanceTimersByTimeAsync(1000)

    const { text, values } = await scraped()
    const figures = ['up', 'pending_writes', 'oldest_write_age_seconds', 'dead_letters']
    expect(figures.map((name) => values(`freshet_queue_${name}`, { repository: 'users' }))).toEqual([
      [1],
      [2],
      [4],
      [1],
    ])
    expect(text).not.toContain('secret')
  })
})

describe('a scrape', () => {
  test('shows an outage of Redis, its end, and a closed cache', async () => {
    const own = await ownRedis()
    const { cache, scraped } = watched({
      stores: [memoryStore(), redisStore(own.url)],
      bus: redisBus(own.url),
      breaker: { failures: 1, cooldown: 10 },
      storeTimeout: 250,
    })
    const strategy = writeBehind({ queue: redisQueue(own.url) })
    cache.repository('users', { source: mapSource().source, strategy })
    const expectState = (state: Record<string, number[]>) =>
      eventually(async () => {
        const { values } = await scraped()
        expect(Object.fromEntries(Object.keys(state).map((name) => [name, values(`freshet_${name}`)]))).toEqual(state)
      })
    const well = { level_up: [1, 1], level_open_breakers: [0, 0], bus_up: [1], queue_up: [1], closed: [0] }
    await expectState({ ...well, queue_pending_writes: [0] })

    await own.kill()
    await cache.delete('secret')
    await expectState({ level_up: [1, 0], level_open_breakers: [0, 1], bus_up: [0], queue_up: [0] })
    const { text, values } = await scraped()
    expect(values('freshet_queue_pending_writes')).toEqual([])
    expect(values('freshet_unconfirmed_invalidations')[0]).toBeGreaterThan(0)
    expect(values('freshet_level_errors_total', { level: 'redis' })[0]).toBeGreaterThan(0)
    expect(values('freshet_store_call_duration_seconds_count', { outcome: 'error' })).not.toEqual([])
    expect(text).not.toContain('secret')
    promtool(['check', 'metrics'], text)

    await own.restart()
    await expectState({ ...well, unconfirmed_invalidations: [0] })
    await cache.get('absent')
    await cache.close()
    await expectState({ closed: [1], misses_total: [1], level_up: [], bus_up: [], queue_up: [] })
  })

  test('checks health once, and those that overlap or repeat do not add up', async () => {
    const { cache, scraped } = watched()
    const health = vi.spyOn(cache, 'health')
    await cache.get('absent')
    await scraped()
    expect(health).toHaveBeenCalledTimes(1)
    for (const { values } of await Promise.all([scraped(), scraped(), scraped()])) {
      expect(values('freshet_misses_total')).toEqual([1])
    }
  })

  test('can be in the OpenMetrics format', async () => {
    const registry = new Registry()
    registry.setContentType(Registry.OPENMETRICS_CONTENT_TYPE as never)
    const stop = prometheusMetrics(testCache(), { registry })
    await scrape(registry)
    expect((await scrape(registry)).values('freshet_hits_total')).toEqual([0])
    stop()
    expect(registry.getMetricsAsArray()).toEqual([])
  })

  test('of a Node.js cluster adds the counters of its workers, and not their states', async () => {
    const { cache, registry } = watched()
    await cache.get('absent')
    const worker = await registry.getMetricsAsJSON()
    const { values } = await scrape(AggregatorRegistry.aggregate([worker, worker]))
    expect([values('freshet_misses_total'), values('freshet_level_up')]).toEqual([[2], [1]])
  })
})

describe('starting and stopping', () => {
  test('uses the default registry, and listens to neither hits nor misses', async () => {
    const cache = testCache()
    const on = vi.spyOn(cache, 'on')
    const stop = prometheusMetrics(cache)
    expect(on.mock.calls.map(([name]) => name)).toEqual(['error', 'bypass', 'load', 'storeCall'])
    expect((await scrape(register)).values('freshet_hits_total', { cache: 'default' })).toEqual([0])
    stop()
    expect(register.getMetricsAsArray()).toEqual([])
  })

  test('caches share a registry, and one that stops leaves nothing and frees its name', async () => {
    const { cache, registry, stop, scraped } = watched({ stores: [sharedMemory()] })
    const other = testCache()
    expect(() => prometheusMetrics(other, { registry })).toThrow(refusal('name'))
    prometheusMetrics(other, { registry, name: 'a "quoted"\nname' })
    await cache.getOrSet('key', () => 1)
    await cache.set('key', 2)
    await cache.delete('key')
    integrationOf(cache).reportBypass({ integration: 'http', reason: 'credentials', subject: 'GET /' })
    const both = await scraped()
    expect(both.values('freshet_misses_total')).toEqual([1, 0])
    promtool(['check', 'metrics'], both.text)

    stop()
    await cache.getOrSet('key', () => 1)
    expect((await scraped()).text).not.toContain('cache="default"')
    prometheusMetrics(other, { registry })
    stop()
    expect((await scraped()).values('freshet_misses_total')).toEqual([0, 0])
  })

  test('a cleared registry starts afresh', async () => {
    const { cache, registry, stop, scraped } = watched()
    registry.clear()
    prometheusMetrics(cache, { registry })
    stop()
    expect((await scraped()).values('freshet_hits_total')).toEqual([0])
  })

  test('bad input is refused, and registers nothing', () => {
    const cache = testCache()
    const registry = new Registry()
    const start =
      (options: object, target: unknown = cache) =>
      () =>
        prometheusMetrics(target as never, options)
    expect(start({ registry }, cache.scope('part'))).toThrow(refusal('cache'))
    expect(start({ registry }, null)).toThrow(refusal('cache'))
    for (const name of ['', 7, null]) expect(start({ registry, name })).toThrow(refusal('name'))
    for (const wrong of [{}, null]) expect(start({ registry: wrong })).toThrow(refusal('registry'))
    expect(start({ register: registry })).toThrow(refusal('register'))
    const foreign = new Gauge({ name: 'freshet_bus_up', help: 'Taken.', registers: [registry] })
    expect(start({ registry })).toThrow(refusal('registry'))
    expect(registry.getMetricsAsArray()).toEqual([foreign])
  })
})

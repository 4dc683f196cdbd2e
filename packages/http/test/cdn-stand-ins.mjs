// Loopback servers with each provider's published rate limit, on a fake clock.
import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import { akamai, cloudFront, cloudflare, fastly, varnish } from '@freshet/http/cdn'
import { onTestFinished, vi } from 'vitest'

export const MINUTE = 60_000
const token = 'token'

/** Holds `size` tokens, and gains `gain` of them in each `period`. It admits all of a request or nothing. */
function bucket(size, gain, period) {
  let [tokens, filledAt] = [size, performance.now()]
  return (wanted) => {
    tokens = Math.min(size, tokens + ((performance.now() - filledAt) * gain) / period)
    filledAt = performance.now()
    if (wanted > tokens) return false
    tokens -= wanted
    return true
  }
}

/** Admits `size` in each hour of the clock. */
function hourly(size) {
  const used = new Map()
  return (wanted) => {
    const hour = Math.floor(performance.now() / (60 * MINUTE))
    const total = (used.get(hour) ?? 0) + wanted
    if (total <= size) used.set(hour, total)
    return total <= size
  }
}

const cloudflarePlan = (...limit) => ({
  connect: (baseUrl, options) => cloudflare({ zoneId: 'z', token, baseUrl, ...options }),
  read: ({ url }, { tags, files }) => ({
    kind: tags ? 'tag' : files ? 'url' : 'all',
    items: tags ?? files,
    soft: url.endsWith('/invalidate_cache'),
  }),
  limit() {
    const [requests, urls] = [bucket(...limit), bucket(800, 800, 1000)]
    return (kind, count) => count <= 100 && (kind === 'url' ? urls(count) : requests(1))
  },
})

/** Stands for the SDK, whose own timers and sockets the clock could not follow. */
const cloudFrontClient = (baseUrl) => ({
  async createInvalidation({ InvalidationBatch }) {
    const { ok } = await fetch(baseUrl, { method: 'POST', body: JSON.stringify(InvalidationBatch.Paths) })
    if (!ok) throw Object.assign(new Error(), { name: 'Throttling', $metadata: { httpStatusCode: 400 } })
  },
})

const PROVIDERS = {
  'Cloudflare Free': cloudflarePlan(25, 5, MINUTE),
  'Cloudflare Pro': cloudflarePlan(25, 5, 1000),
  Fastly: {
    connect: (baseUrl, options) => fastly({ serviceId: 's', token, baseUrl, ...options }),
    read: ({ url, headers }, { surrogate_keys: keys }) => ({
      kind: keys ? 'tag' : url.endsWith('/purge_all') ? 'all' : 'url',
      items: keys ?? [url.replace('/purge/', 'https://')],
      soft: 'fastly-soft-purge' in headers,
    }),
    limit() {
      // Fastly publishes an hourly average and no burst. This one allows a minute's worth.
      const [purges, others] = [bucket(1667, 100_000, 60 * MINUTE), hourly(1000)]
      return (kind, count) => (kind === 'all' ? others(count) : purges(count))
    },
  },
  CloudFront: {
    connect: (baseUrl, options) =>
      cloudFront({ client: cloudFrontClient(baseUrl), distributionId: 'D', tagHeader: 'cache-tag', ...options }),
    read: (_, { Items }) => ({
      kind: Items[0] === '/*' ? 'all' : Items[0].startsWith('#') ? 'tag' : 'url',
      items: Items.map((item) => (item.startsWith('#') ? item.slice(1) : `https://shop.example${item}`)),
    }),
    limit() {
      const [paths, wildcards] = [bucket(150, 150, 1000), bucket(1, 1, 1000)]
      return (kind, count) => (kind === 'all' ? wildcards(count) : paths(count))
    },
  },
  Akamai: {
    connect(baseUrl, options) {
      const signer = { auth: ({ path, headers }) => ({ request: { url: path, headers } }) }
      return akamai({ signer, cpCodes: [1], baseUrl, ...options })
    },
    read: ({ url }, { objects }) => ({
      kind: url.split('/')[4].replace('cpcode', 'all'),
      items: objects,
      soft: url.includes('/invalidate/'),
    }),
    limit() {
      const requests = bucket(100, 50, 1000)
      const items = { tag: bucket(5000, 500, MINUTE), url: bucket(10_000, 200, 1000), all: bucket(300, 30, MINUTE) }
      return (kind, count) => items[kind](count) && requests(1)
    },
  },
  Varnish: {
    connect: (baseUrl, options) => varnish({ token, baseUrl, ...options }),
    read: ({ headers }) => ({
      kind: headers['freshet-purge'].replace('tags', 'tag'),
      items: headers['freshet-tags']?.split(' ') ?? [`https://${headers['freshet-host']}${headers['freshet-url']}`],
      soft: 'freshet-soft' in headers,
    }),
    // Varnish has no limit of its own. A proxy in front of it may.
    limit() {
      const requests = bucket(2, 5, 1000)
      return () => requests(1)
    },
  },
}

export const PROVIDER_NAMES = Object.keys(PROVIDERS)

/** Fakes the clock. The function that it returns moves it, but only while no request is under way. */
export function startClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  const underWay = new Set()
  // The real `fetch` keeps its deadlines with the timers that are faked here.
  async function exchange(url, { method, headers, body }) {
    const [answer] = await once(httpRequest(url, { method, headers }).end(body), 'response')
    return new Response(Buffer.concat(await answer.toArray()), { status: answer.statusCode, headers: answer.headers })
  }
  vi.spyOn(globalThis, 'fetch').mockImplementation((url, options) => {
    const answering = exchange(url, options).finally(() => underWay.delete(answering))
    underWay.add(answering)
    return answering
  })

  /** Runs for a number of milliseconds, or until a promise settles. */
  return async function run(until) {
    let isOver = false
    const ending = typeof until === 'number' ? new Promise((resolve) => setTimeout(resolve, until)) : until
    const end = () => {
      isOver = true
    }
    ending.then(end, end)
    for (;;) {
      await new Promise(setImmediate)
      if (underWay.size > 0) await Promise.allSettled(underWay)
      else if (isOver) return ending
      else if (vi.getTimerCount() === 0) throw new Error('Nothing is left to wait for')
      else vi.advanceTimersToNextTimer()
    }
  }
}

/** `accepted` lists each item that was purged. `admit` draws on the limit, and `refuse` may give a status to answer. */
export async function limitedCdn(name, options = {}) {
  const { connect, read, limit } = PROVIDERS[name]
  const api = { accepted: [], admit: limit(), refuse: () => undefined }
  const server = createServer(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString() || '{}')
    const { kind, items = ['*'], soft = false } = read(request, body)
    const status = api.refuse(kind, items) ?? (api.admit(kind, items.length) ? 200 : 429)
    if (status === 200) for (const item of items) api.accepted.push({ kind, item, soft, at: performance.now() })
    response.writeHead(status, { 'freshet-purged': '1' }).end(JSON.stringify({ success: status === 200 }))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  const purged = (kind = 'tag') => api.accepted.filter((one) => one.kind === kind).map(({ item }) => item)
  return Object.assign(api, { url, purged, cdn: connect(url, options) })
}

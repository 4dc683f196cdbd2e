import { vi } from 'vitest'
import { testCache, testClock } from '../../../test-support/caches.mjs'
import { frameworks, serve } from './servers.mjs'

export const names = Object.keys(frameworks)
export const control = (value, more) => ({ headers: { 'cache-control': value, ...more } })

/** A request header, from the request of any of the frameworks. */
export const headerOf = (request, name) => request.headers.get?.(name) ?? request.headers[name]

/** A cached server. Unless `respond` gives a body, each response says which run of the handler made it. */
export async function site(framework, respond = () => ({}), options = { ttl: '1m' }, cacheOptions = {}) {
  const clock = testClock()
  const cache = testCache({ clock, ...cacheOptions })
  const handler = vi.fn(async (request) => {
    const run = handler.mock.calls.length
    const { status = 200, headers = {}, body = `run ${run}` } = (await respond(request, run, cache)) ?? {}
    return { status, headers, body: status === 304 || status === 204 ? undefined : body }
  })
  const send = await serve(await frameworks[framework](cache, options, handler))
  const text = async (...args) => (await send(...args)).text
  return { cache, clock, handler, send, text }
}

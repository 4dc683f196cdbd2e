import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { gunzipSync, gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import { cacheHandler } from '@freshet/http'
import { cacheMiddleware } from '@freshet/http/express'
import { cacheHook } from '@freshet/http/fastify'
import compression from 'compression'
import express from 'express'
import Fastify from 'fastify'
import { describe, expect, it, vi } from 'vitest'
import { testCache } from '../../../test-support/caches.mjs'
import { eventually, gate, times } from '../../../test-support/gates.mjs'
import { serve } from './servers.mjs'
import { control, names, site } from './sites.mjs'

const page = 'compressible é '.repeat(500)

describe.each(names)('on %s', (framework) => {
  it('keeps every byte', async () => {
    const body = Buffer.from(times(1024, (index) => index % 256))
    const { send } = await site(framework, () => ({ body }))
    expect((await send()).bytes).toEqual(body)
    expect(await send()).toMatchObject({ isHit: true, bytes: body })
  })

  it('passes a body over the limit on, whole', async () => {
    const { send } = await site(framework, () => ({ body: page }), { ttl: '1m', maxBodyBytes: 1000 })
    expect((await send()).text).toBe(page)
    expect(await send()).toMatchObject({ isHit: false, text: page })
  })

  it.each(['text/event-stream', 'text/plain'])('passes a stream of %s on before it ends', async (type) => {
    const body = new PassThrough()
    body.write('first')
    const { send, text } = await site(
      framework,
      (_request, run) => run === 1 && { headers: { 'content-type': type }, body },
    )
    const [response] = await once(send.start(), 'response')
    expect(String(await once(response, 'data'))).toBe('first')
    body.end('last')
    expect(String(await once(response, 'data'))).toBe('last')
    expect(await text()).toBe('run 2')
  })

  it('does not store a response whose client has left', async () => {
    const held = gate()
    const { send, text, handler } = await site(framework, (_request, run) => run === 1 && held.promise)
    const arrived = once(send.server, 'request')
    const request = send.start().on('error', () => {})
    const [, response] = await arrived
    await eventually(() => expect(handler).toHaveBeenCalled())
    request.destroy()
    await once(response, 'close')
    held.open()
    expect(await text()).toBe('run 2')
  })
})

async function expectExactEncodings(send, handler) {
  for (let round = 0; round < 2; round++) {
    const zipped = await send('/', { 'accept-encoding': 'gzip' })
    expect(zipped.headers).toMatchObject({
      'content-encoding': 'gzip',
      vary: expect.stringMatching(/accept-encoding/i),
    })
    expect(String(gunzipSync(zipped.bytes))).toBe(page)
    expect((await send()).text).toBe(page)
    if (round === 0) handler.mockClear()
  }
  expect(handler).not.toHaveBeenCalled()
}

it.each(['before', 'after'])('works with compression %s it, in Express', async (place) => {
  const chain = [compression(), cacheMiddleware(testCache(), { ttl: '1m' })]
  const handler = vi.fn((_request, response) => response.send(page))
  await expectExactEncodings(await serve(express().use(place === 'before' ? chain : chain.reverse(), handler)), handler)
})

it('works with compression in Fastify', async () => {
  const app = await Fastify().register(compress)
  const handler = vi.fn(async () => page)
  await app.get('/', { preHandler: cacheHook(testCache(), { ttl: '1m' }) }, handler).ready()
  await expectExactEncodings(await serve(app.routing), handler)
})

it('does not store a body that is shorter than it was said to be', async () => {
  const handler = vi.fn(() => new Response('cut', control('max-age=60', { 'content-length': '10' })))
  const cached = cacheHandler(testCache(), handler)
  for (let run = 0; run < 2; run++) await cached(new Request('http://shop.test/'))
  expect(handler).toHaveBeenCalledTimes(2)
})

it('caches `fetch` itself, which decodes bodies', async () => {
  const origin = vi.fn((_request, response) =>
    response.writeHead(200, { 'cache-control': 'max-age=60', 'content-encoding': 'gzip' }).end(gzipSync(page)),
  )
  const { url } = await serve(origin)
  const cachedFetch = cacheHandler(testCache(), fetch)
  await (await cachedFetch(new Request(url))).text()
  const hit = await cachedFetch(new Request(url))
  expect([await hit.text(), hit.headers.get('content-encoding')]).toEqual([page, null])
  expect(origin).toHaveBeenCalledOnce()
})

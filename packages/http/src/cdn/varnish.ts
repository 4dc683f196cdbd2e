import { badOption, checkOptionNames } from '@freshet/core/adapter'
import { callApi } from './call-api.ts'
import { parseBaseUrl, parseToken } from './checks.ts'
import { createCdn } from './create-cdn.ts'
import { type Attempt, inOneRequest, type Provider, Refusal } from './provider.ts'
import { PurgeFailure } from './purge-failure.ts'
import { REQUEST_OPTIONS } from './sender.ts'
import type { Cdn, CdnRequestOptions } from './types.ts'

/** Options of {@link varnish}. */
export interface VarnishOptions extends CdnRequestOptions {
  /** Where Varnish listens, such as `http://10.0.0.5:6081`. Give an array to purge several servers. */
  baseUrl: string | readonly string[]
  /** The secret that the VCL compares with `FRESHET_PURGE_TOKEN`. */
  token: string
}

/** By default Varnish takes header lines of up to 8 kB, in both directions. */
const MAX_HEADER = 8000

function describeServer(baseUrl: string, token: string): Provider {
  const purge =
    (kind: string, soft: boolean, details: Record<string, string>): Attempt =>
    async (signal) => {
      const headers: Record<string, string> = { 'freshet-token': token, 'freshet-purge': kind, ...details }
      if (soft) headers['freshet-soft'] = '1'
      const answer = await callApi(`${baseUrl}/`, { method: 'PURGE', headers, signal })
      // Without the VCL the request reaches the origin, which may well say 200.
      if (!answer.headers.has('freshet-purged')) throw new Refusal(`the answer is not from Freshet's VCL`)
    }

  function purgeUrl([href = '']: string[], soft: boolean): Attempt {
    const { host, pathname, search } = new URL(href)
    // `fetch` cannot set Host.
    return purge('url', soft, { 'freshet-host': host, 'freshet-url': pathname + search })
  }

  return {
    name: `Varnish (${new URL(baseUrl).host})`,
    header: { name: 'xkey', separator: ' ', maxLength: MAX_HEADER },
    noStore: { 'surrogate-control': 'no-store' },
    tags: {
      maxCount: Infinity,
      budget: { total: MAX_HEADER, costOf: (tag) => tag.length + 1 },
      request: (tags, soft) => purge('tags', soft, { 'freshet-tags': tags.join(' ') }),
    },
    urls: { maxCount: 1, itemOf: (url) => url.href, request: purgeUrl },
    all: inOneRequest(() => purge('all', false, {})),
  }
}

/** One or more Varnish servers that run the VCL from the manual. */
export function varnish(options: VarnishOptions): Cdn {
  checkOptionNames(options, ['baseUrl', 'token', ...REQUEST_OPTIONS])
  const token = parseToken('token', options.token)
  const servers = [options.baseUrl].flat().map((url) => createCdn(describeServer(parseBaseUrl(url), token), options))
  const [first] = servers
  if (!first) throw badOption('baseUrl', options.baseUrl, 'at least one URL')

  // A server that is down must not keep a purge from the others.
  async function onEach(purge: (server: Cdn) => Promise<void>): Promise<void> {
    const results = await Promise.allSettled(servers.map(purge))
    const errors = results.flatMap((result): unknown[] => (result.status === 'rejected' ? [result.reason] : []))
    // All take the purge in the same order, so a retry must go on from the server that is furthest behind.
    const leftBy = (error: unknown) => (error instanceof PurgeFailure ? error.unsent.length : 0)
    if (errors.length > 0) throw errors.sort((one, other) => leftBy(other) - leftBy(one))[0]
  }

  return {
    headersFor: first.headersFor,
    purgeTags: (...args) => onEach((server) => server.purgeTags(...args)),
    purgeUrls: (...args) => onEach((server) => server.purgeUrls(...args)),
    purgeAll: (...args) => onEach((server) => server.purgeAll(...args)),
  }
}

import { checkOptionNames } from '@freshet/core/adapter'
import { callApi } from './call-api.ts'
import { parseBaseUrl, parseId, parseToken } from './checks.ts'
import { createCdn } from './create-cdn.ts'
import { type Attempt, inOneRequest } from './provider.ts'
import { REQUEST_OPTIONS } from './sender.ts'
import type { Cdn, CdnRequestOptions } from './types.ts'

/** Options of {@link fastly}. */
export interface FastlyOptions extends CdnRequestOptions {
  serviceId: string
  /** An API token with the scopes `purge_select` and `purge_all`. */
  token: string
  /** Default `https://api.fastly.com`. */
  baseUrl?: string | undefined
}

/** A Fastly service. */
export function fastly(options: FastlyOptions): Cdn {
  checkOptionNames(options, ['serviceId', 'token', 'baseUrl', ...REQUEST_OPTIONS])
  const baseUrl = parseBaseUrl(options.baseUrl ?? 'https://api.fastly.com')
  const service = `/service/${parseId('serviceId', options.serviceId)}`
  const token = parseToken('token', options.token)

  const purge =
    (path: string, soft: boolean, what?: object): Attempt =>
    async (signal) => {
      const headers: Record<string, string> = { 'fastly-key': token, accept: 'application/json' }
      if (soft) headers['fastly-soft-purge'] = '1'
      if (what) headers['content-type'] = 'application/json'
      await callApi(baseUrl + path, { headers, body: what && JSON.stringify(what), signal })
    }

  return createCdn(
    {
      name: 'Fastly',
      header: { name: 'surrogate-key', separator: ' ', maxLength: 16_000 },
      noStore: { 'surrogate-control': 'no-store, max-age=0' },
      tags: {
        maxCount: 256,
        isLimitedByItem: true,
        request: (keys, soft) => purge(`${service}/purge`, soft, { surrogate_keys: keys }),
      },
      urls: {
        maxCount: 1,
        itemOf: (url) => url.host + url.pathname + url.search,
        request: ([url], soft) => purge(`/purge/${url}`, soft),
      },
      all: inOneRequest(() => purge(`${service}/purge_all`, false)),
    },
    options,
  )
}

import { checkOptionNames } from '@freshet/core/adapter'
import { callApi } from './call-api.ts'
import { parseBaseUrl, parseId, parseToken } from './checks.ts'
import { createCdn } from './create-cdn.ts'
import { type Attempt, inOneRequest, Refusal } from './provider.ts'
import { REQUEST_OPTIONS } from './sender.ts'
import { TAG_FIELD, TAG_FIELD_LIMITS } from './tag-field.ts'
import type { Cdn, CdnRequestOptions } from './types.ts'

/** Options of {@link cloudflare}. */
export interface CloudflareOptions extends CdnRequestOptions {
  zoneId: string
  /** An API token that may purge the zone's cache. */
  token: string
  /** Default `https://api.cloudflare.com/client/v4`. */
  baseUrl?: string | undefined
}

/** The wait after a 429. Three of them outlast the 12 s in which the Free plan gains one request. */
const LIMIT_PAUSE = 5000

/** A Cloudflare zone. */
export function cloudflare(options: CloudflareOptions): Cdn {
  checkOptionNames(options, ['zoneId', 'token', 'baseUrl', ...REQUEST_OPTIONS])
  const baseUrl = parseBaseUrl(options.baseUrl ?? 'https://api.cloudflare.com/client/v4')
  const zone = `${baseUrl}/zones/${parseId('zoneId', options.zoneId)}`
  const headers = { authorization: `Bearer ${parseToken('token', options.token)}`, 'content-type': 'application/json' }

  const purge =
    (what: object, soft: boolean): Attempt =>
    async (signal) => {
      const url = `${zone}/${soft ? 'invalidate_cache' : 'purge_cache'}`
      const { text } = await callApi(url, { headers, body: JSON.stringify(what), signal }, LIMIT_PAUSE)
      const answer = JSON.parse(text) as { success?: unknown } | null
      if (answer?.success !== true) throw new Refusal('its answer does not report success')
    }

  return createCdn(
    {
      name: 'Cloudflare',
      header: { name: TAG_FIELD, separator: ',', ...TAG_FIELD_LIMITS },
      maxTagLength: 1024,
      noStore: { 'cloudflare-cdn-cache-control': 'no-store', 'surrogate-control': 'no-store' },
      tags: { maxCount: 100, request: (tags, soft) => purge({ tags }, soft) },
      urls: { maxCount: 100, itemOf: (url) => url.href, request: (files, soft) => purge({ files }, soft) },
      all: inOneRequest(() => purge({ purge_everything: true }, false)),
    },
    options,
  )
}

import { badOption, checkOptionNames, parseCount } from '@freshet/core/adapter'
import { callApi } from './call-api.ts'
import { badSecret, parseBaseUrl } from './checks.ts'
import { createCdn } from './create-cdn.ts'
import type { Attempt } from './provider.ts'
import { REQUEST_OPTIONS } from './sender.ts'
import type { Cdn, CdnRequestOptions } from './types.ts'

/** Options of {@link akamai}. */
export interface AkamaiOptions extends CdnRequestOptions {
  /** An `EdgeGrid` from the package `akamai-edgegrid`. It only signs: `fetch` sends. */
  signer: { auth(request: object): { request: object } }
  /** The site's CP codes. Akamai has no purge of everything, so `purgeAll` purges these. */
  cpCodes: readonly (number | string)[]
  /** Default `'production'`. */
  network?: 'production' | 'staging' | undefined
  /** Default: the signer's host. */
  baseUrl?: string | undefined
}

/** A body must be under 50,000 bytes. An item costs its JSON, which is ASCII, and a comma. */
const BUDGET = { total: 49_000, costOf: (item: string) => JSON.stringify(item).length + 1 }
/** A request is refused whole unless the rate limit has room for each item, so a batch is a tenth of that at most. */
const LIMITS = { budget: BUDGET, isLimitedByItem: true }
/** Akamai asks for this wait after a 429. */
const LIMIT_PAUSE = 5000

/** A site on Akamai, purged through Fast Purge. */
export function akamai(options: AkamaiOptions): Cdn {
  checkOptionNames(options, ['signer', 'cpCodes', 'network', 'baseUrl', ...REQUEST_OPTIONS])
  const { signer, network = 'production' } = options
  if (typeof signer?.auth !== 'function') throw badSecret('signer', 'an EdgeGrid from akamai-edgegrid')
  if (network !== 'production' && network !== 'staging') {
    throw badOption('network', network, `'production' or 'staging'`)
  }
  if (!Array.isArray(options.cpCodes) || options.cpCodes.length === 0) {
    throw badOption('cpCodes', options.cpCodes, `an array of the site's CP codes`)
  }
  const cpCodes = options.cpCodes.map((code) => parseCount('cpCodes', code))
  const baseUrl = options.baseUrl === undefined ? '' : parseBaseUrl(options.baseUrl)

  const purge =
    (type: string, objects: readonly (string | number)[], soft: boolean): Attempt =>
    async (signal) => {
      const path = `${baseUrl}/ccu/v3/${soft ? 'invalidate' : 'delete'}/${type}/${network}`
      const body = JSON.stringify({ objects })
      // Each attempt is signed anew, as a signature holds the time and a nonce.
      const { request } = signer.auth({ method: 'POST', path, body, headers: { 'Content-Type': 'application/json' } })
      const { url, headers } = request as { url: string; headers: Record<string, string> }
      await callApi(url, { headers, body, signal }, LIMIT_PAUSE)
    }

  return createCdn(
    {
      name: 'Akamai',
      header: { name: 'edge-cache-tag', separator: ',', maxTags: 128, maxLength: 8000 },
      noStore: { 'edge-control': 'no-store' },
      tags: { ...LIMITS, maxCount: 500, request: (tags, soft) => purge('tag', tags, soft) },
      urls: {
        ...LIMITS,
        maxCount: 1000,
        itemOf: (url) => url.href,
        request: (urls, soft) => purge('url', urls, soft),
      },
      all: {
        ...LIMITS,
        maxCount: 30,
        items: cpCodes.map(String),
        request: (codes) => purge('cpcode', codes.map(Number), false),
      },
    },
    options,
  )
}

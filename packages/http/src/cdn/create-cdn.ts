import { badArgument, badOption, checkOptionNames } from '@freshet/core/adapter'
import { batchesOf } from './batches.ts'
import { httpUrlOf } from './checks.ts'
import { encodeTag } from './encode-tag.ts'
import type { Operation, Provider } from './provider.ts'
import { createSender } from './sender.ts'
import type { Cdn, CdnRequestOptions, PurgeOptions } from './types.ts'

const NO_STORE = { 'cache-control': 'private, no-store', 'cdn-cache-control': 'no-store' }

function checkStrings(name: string, values: readonly string[]): readonly string[] {
  if (Array.isArray(values) && values.every((value) => typeof value === 'string')) return values
  throw badArgument(name, values, 'an array of strings')
}

function checkPurgeOptions(options: PurgeOptions, known: readonly string[]): void {
  checkOptionNames(options, known)
  const { soft = false, signal } = options
  if (typeof soft !== 'boolean') throw badOption('soft', soft, 'true or false')
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw badOption('signal', signal, 'an AbortSignal')
}

function parseUrl(text: string): URL {
  const url = httpUrlOf(text)
  if (!url) throw badArgument('urls', text, 'absolute http or https URLs')
  // None of these is part of a cache key.
  return Object.assign(url, { hash: '', username: '', password: '' })
}

const encodeTags = (tags: readonly string[]) => new Set(checkStrings('tags', tags).map(encodeTag))

/** Gives a provider's description the behaviour that all CDNs share. */
export function createCdn(provider: Provider, requestOptions: CdnRequestOptions): Cdn {
  const send = createSender(provider.name, requestOptions)
  const { name, separator, maxTags = Infinity, maxLength = Infinity } = provider.header

  async function purge(operation: Operation, items: Set<string>, options: PurgeOptions): Promise<void> {
    checkPurgeOptions(options, ['soft', 'signal'])
    // One at a time: a burst would only meet the rate limit.
    for (const batch of batchesOf(items, operation)) {
      await send(operation.request(batch, options.soft ?? false), options.signal)
    }
  }

  return {
    headersFor(tags) {
      const encoded = encodeTags(tags)
      if (encoded.size === 0) return {}
      const value = [...encoded].join(separator)
      // A CDN ignores the tags over its limit, and would then keep the response through their purge.
      if (encoded.size > maxTags || value.length > maxLength) return { ...NO_STORE, ...provider.noStore }
      return { [name]: value }
    },
    async purgeTags(tags, options = {}) {
      await purge(provider.tags, encodeTags(tags), options)
    },
    async purgeUrls(urls, options = {}) {
      const items = checkStrings('urls', urls).map((url) => provider.urls.itemOf(parseUrl(url)))
      await purge(provider.urls, new Set(items), options)
    },
    async purgeAll(options = {}) {
      checkPurgeOptions(options, ['signal'])
      await send(provider.all(), options.signal)
    },
  }
}

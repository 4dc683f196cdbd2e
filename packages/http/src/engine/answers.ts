import { type CdnTagger, URL_TAG_PREFIX } from '../tagger.ts'
import { isNotModified, notModified, rangeOf } from './conditional.ts'
import { type Exchange, type Fields, fieldIn, type Live, listIn } from './exchange.ts'
import { isPersonal } from './policy.ts'
import { bodyOf, type Stored } from './stored.ts'

/** Caches further out know nothing of the user in the key. */
function keptFromSharedCaches(fields: Fields): Record<string, string> {
  const kept = listIn(fieldIn(fields, 'cache-control')).filter((one) => !/^(public$|private$|s-maxage=)/i.test(one))
  return {
    'cache-control': ['private', ...kept].join(', '),
    ...(fields['cdn-cache-control'] !== undefined && { 'cdn-cache-control': 'no-store' }),
  }
}

/** Sends one response, with the fields that the cache adds. */
export class Answers {
  readonly #exchange: Exchange
  readonly #cdn: CdnTagger | undefined
  readonly #isForOneUser: boolean

  constructor(exchange: Exchange, cdn?: CdnTagger, isForOneUser = false) {
    this.#exchange = exchange
    this.#cdn = cdn
    this.#isForOneUser = isForOneUser
  }

  /** Sends the head. `end` sends the rest, and `isPersonal` judges the head as it went out. */
  begin(stored: Stored, age: number, status: string, body = bodyOf(stored)) {
    const exchange = this.#exchange
    const added = this.#added(stored.fields, stored.tags, status)
    const fields: Record<string, Fields[string]> = Object.assign({}, stored.fields, added)
    fields.age = String(Math.max(0, Math.floor(age / 1000)))
    if (stored.madeEtag) fields.etag = stored.madeEtag
    let head = { status: stored.status, statusText: stored.statusText, fields: fields as Fields }
    let sent: Uint8Array | undefined = stored.status === 204 ? undefined : body
    const range = rangeOf(exchange, head, body.length)
    if (isNotModified(exchange, head)) {
      head = notModified(fields, added)
      sent = undefined
    } else if (range) {
      fields['content-range'] = `bytes ${range[0]}-${range[1] - 1}/${body.length}`
      head = { status: 206, statusText: 'Partial Content', fields }
      sent = body.subarray(...range)
    }
    if (sent) fields['content-length'] = String(sent.length)
    const final = exchange.sendHead(head)
    return {
      // What this cache tells those further out says nothing of the response.
      isPersonal: () =>
        isPersonal(Object.fromEntries(Object.entries(final).filter(([name, value]) => added[name] !== value))),
      end: () => exchange.sendBody(exchange.method === 'HEAD' ? undefined : sent),
    }
  }

  pass(live: Live, tags: Iterable<string>, status: string): void {
    live.pass(this.#added(live.fields, [...tags], status))
  }

  /** For a response whose request went to the handler without the client's conditions. */
  passIfModified(live: Live, tags: Iterable<string>, status: string): void {
    if (isNotModified(this.#exchange, live)) {
      live.discard()
      this.#exchange.sendHead(notModified(live.fields, this.#added(live.fields, [...tags], status)))
      this.#exchange.sendBody(undefined)
    } else {
      this.pass(live, tags, status)
    }
  }

  unavailable(): void {
    this.#exchange.sendHead({
      status: 504,
      statusText: 'Gateway Timeout',
      fields: this.#added({}, [], 'detail=only-if-cached'),
    })
    this.#exchange.sendBody(undefined)
  }

  #added(fields: Fields, tags: readonly string[], status: string): Record<string, string> {
    const earlier = fieldIn(fields, 'cache-status')
    const forCdn = this.#cdn && tags.filter((tag) => !tag.startsWith(URL_TAG_PREFIX))
    const own = { 'cache-status': `${earlier ? `${earlier}, ` : ''}freshet; ${status}` }
    if (this.#isForOneUser) return { ...keptFromSharedCaches(fields), ...own }
    return forCdn?.length ? { ...this.#cdn?.headersFor(forCdn), ...own } : own
  }
}

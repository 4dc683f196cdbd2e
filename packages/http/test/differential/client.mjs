import { brotliDecompressSync, gunzipSync } from 'node:zlib'

const DECODERS = { gzip: gunzipSync, br: brotliDecompressSync }
/** The cache's own headers, and those that only frame a message. */
const UNCOMPARED = ['age', 'cache-status', 'date', 'content-length', 'transfer-encoding', 'connection', 'keep-alive']
const OF_THE_CONTENT = ['content-type', 'content-encoding']

/** The cache makes its ETags from 18 bytes. */
const isMadeEtag = (etag) => /^W\/"[\w+/]{24}"$/.test(etag)

/** One browser or API client of one app. It keeps its session cookie, and the responses that it can revalidate. */
export class Client {
  #send
  #credentials
  #session
  #kept = new Map()
  #nonces = new Set()

  constructor(send, credentials) {
    this.#send = send
    this.#credentials = credentials
  }

  /** Gives what the client sees, with random values replaced by what can be known of them. */
  async ask({ method, path, headers, revalidates }) {
    const variant = JSON.stringify([path, headers])
    const kept = revalidates && method === 'GET' ? this.#kept.get(variant) : undefined
    const cookie = [this.#credentials.cookie, this.#session].filter(Boolean).join('; ')
    const sent = { ...headers, ...this.#credentials, ...(cookie && { cookie }) }
    if (kept?.headers.etag) sent['if-none-match'] = kept.headers.etag
    else if (kept?.headers['last-modified']) sent['if-modified-since'] = kept.headers['last-modified']
    const response = await this.#send(path, sent, method)
    const decode = response.bytes.length > 0 && DECODERS[response.headers['content-encoding']]
    let seen = { ...response, text: String(decode ? decode(response.bytes) : response.bytes) }
    if (response.status === 200 && method === 'GET') this.#kept.set(variant, seen)
    this.#session = response.headers['set-cookie']?.[0].split(';')[0] ?? this.#session
    // A 304 stands for the body that the client has. The cache sends one also where the app would send that body again.
    if (response.status === 304) {
      const ofContent = Object.entries(kept.headers).filter(([name]) => OF_THE_CONTENT.includes(name))
      seen = { ...kept, headers: { ...response.headers, ...Object.fromEntries(ofContent) } }
    }
    return { ...this.#comparable(seen, path), response }
  }

  #comparable({ status, headers, text }, path) {
    const compared = Object.entries(headers).filter(
      ([name, value]) => !UNCOMPARED.includes(name) && !(name === 'etag' && isMadeEtag(value)),
    )
    let seen = JSON.stringify({ status, headers: Object.fromEntries(compared), text })
    for (const [, nonce] of headers['content-security-policy']?.matchAll(/'nonce-([^']+)'/g) ?? []) {
      if (path === '/script') seen = seen.replace(/"etag":"(\\.|[^"])*"/, '"etag":"of a nonce"')
      seen = seen.replaceAll(nonce, this.#nonces.has(nonce) ? 'an old nonce' : 'a new nonce')
      this.#nonces.add(nonce)
    }
    return { seen: JSON.parse(seen.replace(/(connect\.sid|sessionId)=[^;]+/, '$1=new')) }
  }
}

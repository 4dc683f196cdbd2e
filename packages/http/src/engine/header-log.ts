import type { Live } from './exchange.ts'
import { type Fields, fieldIn } from './fields.ts'

/** The cache goes by these, so they are part of the response even if they are presets. */
const JUDGED = [
  ...['cache-control', 'cdn-cache-control', 'surrogate-control', 'vary'],
  ...['content-type', 'content-encoding', 'etag', 'last-modified'],
]
const LIFETIME = /^(cache-control|cdn-cache-control|expires)$/
const FRAMING = /^(content-length|transfer-encoding|connection)$/

/**
 * What the code behind the cache does with the response's headers. To compare them before and after is not enough: it
 * would not show that a header was set to the value that it had, or that one was removed which other requests have.
 */
export class HeaderLog {
  readonly #written = new Set<string>()
  readonly #read = new Set<string>()
  /** The lifetime headers, in the order in which they were written. */
  readonly #lifetimes: string[] = []
  #statusOfLifetime: number | undefined

  read(name: string): void {
    if (!this.#written.has(name.toLowerCase())) this.#read.add(name.toLowerCase())
  }

  /** A header was set or removed, while the response had this status. */
  wrote(name: string, status?: number): void {
    this.#written.add(name.toLowerCase())
    if (!LIFETIME.test(name.toLowerCase())) return
    this.#lifetimes.push(name.toLowerCase())
    this.#statusOfLifetime = status
  }

  /** How the code behind the cache turned the presets into `all`. */
  changes(
    presets: Fields,
    all: Fields,
    status: number,
  ): Pick<Live, 'fields' | 'removed' | 'dependsOn' | 'hasStrayLifetime' | 'hasStrayCdnLifetime'> {
    const changed = Object.keys({ ...presets, ...all }).filter((name) => fieldIn(presets, name) !== fieldIn(all, name))
    const own = [...new Set([...this.#written, ...changed])]
    // A change that went past the log may have been made from the preset.
    const unlogged = [...changed, ...JUDGED].filter((name) => !this.#written.has(name))
    const order = [...['cache-control', 'cdn-cache-control'].filter((name) => name in presets), ...this.#lifetimes]
    const forCdns = order.lastIndexOf('cdn-cache-control')
    return {
      hasStrayCdnLifetime: order.indexOf('cache-control') < forCdns && forCdns < order.lastIndexOf('cache-control'),
      fields: Object.fromEntries(Object.entries(all).filter(([name]) => own.includes(name) || JUDGED.includes(name))),
      removed: own.filter((name) => all[name] === undefined && !FRAMING.test(name)),
      dependsOn: [...new Set([...this.#read, ...unlogged])].filter((name) => !FRAMING.test(name)),
      hasStrayLifetime: this.#statusOfLifetime !== status,
    }
  }
}

import { type Mount, NodeExchange } from '../node/node-exchange.ts'
import { onLeaving } from './leaving.ts'

const CONDITION = /^if-(none-match|modified-since)$/

/** What all exchanges of one middleware have in common. */
interface Middleware {
  readonly handle: unknown
  readonly ignoresDirectives: boolean
}

/** A request and response of Express, or of plain `node:http`. */
export class ExpressExchange extends NodeExchange {
  readonly #middleware: Middleware

  constructor(mount: Mount, middleware: Middleware, refreshed?: ExpressExchange) {
    super(mount, refreshed)
    this.#middleware = middleware
  }

  /** Express answers no request that says `no-cache` with 304. */
  override field(name: string): string | undefined {
    const value = super.field(name)
    if (value === undefined || !CONDITION.test(name) || !('fresh' in this.mount.request)) return value
    if (this.#middleware.ignoresDirectives) return value
    return /(^|,)\s*no-cache\s*(,|$)/.test(super.field('cache-control') ?? '') ? undefined : value
  }

  protected override again(): ExpressExchange {
    return new ExpressExchange(this.mount, this.#middleware, this)
  }

  protected override runHandler(): void {
    onLeaving(this.mount.request, this.#middleware.handle, this.mount.next, () => this.leaveRouter())
    this.mount.next()
  }
}

import { type Identity, needsConsent } from './identity.ts'
import type { Stored } from './stored.ts'

const MAX_KEYS = 1000

/** Tells whether a request should wait for another one's run of the handler, by how that has gone for its key. */
export class Waiting {
  readonly #known = new Map<string, 'public' | 'unshared'>()

  /** A request with credentials can share only a public response. Without a sign of one, its neighbour may be a long poll. */
  isWorthwhile(key: string, identity: Identity): boolean {
    const known = this.#known.get(key)
    return needsConsent(identity) ? known === 'public' : known !== 'unshared'
  }

  sawStored(key: string, { policy }: Stored): void {
    if (policy.isPublic) this.#remember(key, 'public')
    else this.#known.delete(key)
  }

  sawUnshared(key: string): void {
    this.#remember(key, 'unshared')
  }

  #remember(key: string, kind: 'public' | 'unshared'): void {
    if (this.#known.set(key, kind).size > MAX_KEYS) this.#known.delete(this.#known.keys().next().value as string)
  }
}

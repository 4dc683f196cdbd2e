import { CacheError } from '@freshet/core'
import type { Refusal } from './provider.ts'

/** A purge that stopped, and where. The details are private, to keep thousands of tags out of the logs. */
export class PurgeFailure extends CacheError {
  readonly #refusal: Refusal
  readonly #unsent: readonly string[]

  constructor(provider: string, refusal: Refusal, unsent: readonly string[]) {
    super('PURGE_FAILED', `Purging at ${provider} failed: ${refusal.message}`)
    this.#refusal = refusal
    this.#unsent = unsent
  }

  get isRateLimit(): boolean {
    return this.#refusal.kind === 'limit'
  }

  /** What the provider has not accepted. */
  get unsent(): readonly string[] {
    return this.#unsent
  }
}

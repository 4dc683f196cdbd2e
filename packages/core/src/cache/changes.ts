import type { Confirmation } from '../contracts/confirmation.ts'
import type { Change } from '../contracts/strategy.ts'
import type { Address } from '../entry/keys.ts'
import { runChange } from '../load/change.ts'
import { LoaderOverrides } from '../load/loader-overrides.ts'
import { lifeOf, type Policy } from '../options/entry-options.ts'
import type { Engine } from './engine.ts'

/** Makes changes to a source, and keeps the cache in step whether they succeed, fail or time out. */
export class Changes {
  readonly #engine: Pick<Engine, 'entries' | 'writer'>
  readonly #policy: Readonly<Policy>
  /** The last replacement in line for each id. */
  readonly #lines = new Map<string, Promise<unknown>>()

  constructor(engine: Pick<Engine, 'entries' | 'writer'>, policy: Readonly<Policy>) {
    this.#engine = engine
    this.#policy = policy
  }

  async invalidateAfter(address: Address, change: Change<unknown>): Promise<Confirmation> {
    const [result] = await Promise.allSettled([this.#run(address, change, this.#policy.timeout)])
    const confirmation = await this.#engine.writer.invalidate([address.id])
    if (result.status === 'rejected') throw result.reason
    return confirmation
  }

  replaceWith(address: Address, change: Change<unknown>, timeout: number): Promise<Confirmation> {
    const { id } = address
    const replace = () => this.#replace(address, change, timeout)
    const turn = (this.#lines.get(id)?.then(replace, replace) ?? replace()).finally(() => {
      if (this.#lines.get(id) === turn) this.#lines.delete(id)
    })
    this.#lines.set(id, turn)
    return turn
  }

  #replace(address: Address, change: Change<unknown>, timeout: number): Promise<Confirmation> {
    const { entries, writer } = this.#engine
    const overrides = new LoaderOverrides(address.tags, address.space)
    return writer.writeThrough(address, lifeOf(this.#policy), async () => {
      const value = await this.#run(address, change, timeout, overrides)
      // Only a load finds the tags that the entry is to inherit.
      if (overrides.isSkipped || this.#policy.inheritTags) return undefined
      return entries.create(
        { ...address, tags: overrides.tags },
        entries.encode(address, value),
        this.#policy,
        overrides,
      )
    })
  }

  #run(address: Address, change: Change<unknown>, timeout: number, overrides?: LoaderOverrides): Promise<unknown> {
    // The key is invalidated once more when a change that timed out has ended. Otherwise:
    // 1. The change times out, and the key is invalidated.
    // 2. A reader loads the old record, and caches it.
    // 3. The change takes effect after all.
    const onTimeout = (lateEnd: Promise<void>) => void lateEnd.then(() => this.#engine.writer.invalidate([address.id]))
    return runChange(change, timeout, onTimeout, overrides)
  }
}

import { CacheError, describe } from '../errors.ts'
import { Task } from '../support/task.ts'
import type { Load } from './load.ts'

/**
 * One call of a loader. A read that it makes may need one of the call's own keys, and then gets a re-entry: a call of its
 * own, as it would with no cache. If that leads to the same keys once more, the loaders form a cycle that would never end.
 */
export class LoaderCall extends Task {
  readonly #cache: object
  readonly #isReentry: boolean
  readonly #isWithinReentry: boolean
  #loads: readonly Load[]
  /** The call whose read started this one. */
  #parent: LoaderCall | undefined
  #ids: string | undefined
  #isInCycle = false

  constructor(cache: object, loads: readonly Load[], caller: Task | undefined) {
    super(() => loads.flatMap((load) => (load.lease ? [load, load.lease.holder] : [load])))
    this.#cache = cache
    this.#loads = loads
    this.#parent = caller instanceof LoaderCall ? caller : undefined
    this.#isReentry = loads[0]?.purpose === 'reentry'
    this.#isWithinReentry = this.#isReentry || LoaderCall.mayBeInCycle(caller)
  }

  /** The reads of such a task must not be batched with those of others, or its keys would never be seen to repeat. */
  static mayBeInCycle(task: Task | undefined): boolean {
    return task instanceof LoaderCall && (task.#isInCycle || (task.#isWithinReentry && !task.hasEnded))
  }

  override run<Result>(work: () => Promise<Result>): Promise<Result> {
    return super.run(() => {
      if (this.#isWithinReentry) this.#refuseCycle()
      return work()
    })
  }

  protected override end(): void {
    super.end()
    this.#loads = []
    if (!this.#isInCycle) this.#parent = undefined
  }

  /**
   * The calls that led to a cycle are marked, and no call beneath them may repeat one. Otherwise:
   *
   * 1. A's loader reads B and C at once, and both read A.
   * 2. B finds the cycle, so B fails and A with it. C goes on.
   * 3. C reads A, which nobody is loading now, and it all begins again.
   */
  #refuseCycle(): void {
    const chain: LoaderCall[] = []
    for (let call = this.#parent; call; call = call.#parent) chain.push(call)
    const repeats = (call: LoaderCall) =>
      (call.#isInCycle || (call.#isReentry && !call.hasEnded)) &&
      call.#cache === this.#cache &&
      call.#keys === this.#keys
    if (!chain.some(repeats)) return
    for (const call of chain) call.#markAsInCycle()
    const key = describe(this.#loads[0]?.address.key)
    throw new CacheError(
      'LOAD_CYCLE',
      `Loading ${key} needs ${key} itself. Its loader reads it, directly or through others.`,
    )
  }

  #markAsInCycle(): void {
    this.#ids = this.#keys
    this.#isInCycle = true
  }

  get #keys(): string {
    this.#ids ??= this.#loads
      .map(({ address }) => address.id)
      .sort()
      .join(' ')
    return this.#ids
  }
}

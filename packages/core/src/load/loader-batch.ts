import type { Load } from './load.ts'
import type { Loader } from './loader-context.ts'

/** The loader of one call to the cache. The loads that are started with it in one turn share a call of it. */
export class LoaderBatch {
  readonly loader: Loader
  readonly #awaited: Load[] = []
  /** Refreshes get a call of their own, since no caller should wait for them. */
  readonly #refreshes: Load[] = []

  constructor(loader: Loader) {
    this.loader = loader
  }

  /** True for the first load of a loader call. The others follow before the next turn, when `take` gives them all. */
  add(load: Load, inBackground: boolean): boolean {
    return (inBackground ? this.#refreshes : this.#awaited).push(load) === 1
  }

  take(inBackground: boolean): Load[] {
    return (inBackground ? this.#refreshes : this.#awaited).splice(0)
  }
}

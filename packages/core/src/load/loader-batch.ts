import { Task } from '../support/task.ts'
import type { Load, Purpose } from './load.ts'
import type { Loader } from './loader-context.ts'

/** The loader of one call to the cache. The loads that are started with it in one turn, for one purpose, share a call of it. */
export class LoaderBatch {
  readonly loader: Loader
  /** The loader or save that made the call to the cache, if any. */
  readonly caller = Task.current
  readonly #loads: Record<Purpose, Load[] | undefined> = { miss: undefined, refresh: undefined, reentry: undefined }

  constructor(loader: Loader) {
    this.loader = loader
  }

  /** True for the first load of a loader call. The others follow before the next turn, when `take` gives them all. */
  add(load: Load): boolean {
    const loads = this.#loads[load.purpose]
    // A list that starts empty takes room for 17 items at its first `push`.
    if (loads) loads.push(load)
    else this.#loads[load.purpose] = [load]
    return !loads
  }

  take(purpose: Purpose): Load[] {
    const loads = this.#loads[purpose] ?? []
    this.#loads[purpose] = undefined
    return loads
  }
}

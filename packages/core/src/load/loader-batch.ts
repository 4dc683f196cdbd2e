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
    this.#loads[load.purpose] ??= []
    return this.#loads[load.purpose]?.push(load) === 1
  }

  take(purpose: Purpose): Load[] {
    return this.#loads[purpose]?.splice(0) ?? []
  }
}

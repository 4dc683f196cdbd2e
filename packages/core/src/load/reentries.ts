import type { Task } from '../support/task.ts'
import type { Load } from './load.ts'

/** By what stands for the loader call that holds the key, then by the cache, then by id. */
const byHolder = new WeakMap<object, Map<object, Map<string, Reentries>>>()
const keysOfCall = new WeakMap<readonly Load[], string>()

/**
 * The loads of one key for reads that its holder is waiting for. They last as long as the holder's call, and its reads share
 * them: otherwise a batch in which each key reads two others would load an exponential number of rows.
 */
export class Reentries {
  #loads: Load[] = []

  static of(holder: object, cache: object, id: string): Reentries {
    const caches = byHolder.get(holder) ?? new Map<object, Map<string, Reentries>>()
    const ids = caches.get(cache) ?? new Map<string, Reentries>()
    const reentries = ids.get(id) ?? new Reentries()
    byHolder.set(holder, caches.set(cache, ids.set(id, reentries)))
    return reentries
  }

  add(load: Load): Load {
    this.#loads.push(load)
    return load
  }

  /**
   * One that the caller can wait for. If there is none, all that are left are waiting for the caller. Unless the holder's
   * own load `isValid`, an invalidation may have overtaken those that have begun.
   */
  usableBy(caller: Task, isValid: boolean, now: number): Load | undefined {
    const counts = (load: Load) => isValid || !load.startedAt || caller.blockedHolderOf(load)
    this.#loads = this.#loads.filter((load) => load.isReusable(now) && counts(load))
    return this.#loads.find((load) => !caller.blockedHolderOf(load))
  }

  /** The latest, if an earlier one was a call for just the same keys. A loader that needs itself twice over is in a cycle. */
  get repeat(): Load | undefined {
    const latest = this.#loads.at(-1)
    return this.#loads.some((load) => load !== latest && keysOf(load) === keysOf(latest as Load)) ? latest : undefined
  }
}

function keysOf({ call }: Load): string {
  const keys = keysOfCall.get(call) ?? `${call.map(({ address }) => address.id).sort()}`
  keysOfCall.set(call, keys)
  return keys
}

import type { AsyncLocalStorage } from 'node:async_hooks'
import { badOption } from '../options/checks.ts'

/** Work that depends on the cached reads that it makes. */
export class TagCollector {
  /** In their stored form. */
  readonly tags = new Set<string>()
  /** A read failed, or gave a value that is stale or that no tag vouches for. What is made of it must not be stored. */
  isUncacheable = false
  readonly cache: object
  readonly parent: TagCollector | undefined

  constructor(cache: object) {
    this.cache = cache
    this.parent = storage?.getStore()
  }

  /** Passes them on to all the work of the same cache that this is part of. */
  inherit(tags: readonly string[], isUncacheable = false): void {
    for (let collector: TagCollector | undefined = this; collector; collector = collector.parent) {
      if (collector.cache !== this.cache) continue
      for (const tag of tags) collector.tags.add(tag)
      collector.isUncacheable ||= isUncacheable
    }
  }

  run<Result>(work: () => Result): Result {
    storage ??= createStorage()
    return storage.run(this, work)
  }
}

/** Made on first use, because before Node 24 it slows every promise of the process. */
let storage: AsyncLocalStorage<TagCollector> | undefined

function createStorage(): AsyncLocalStorage<TagCollector> {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
  if (!hooks)
    throw badOption('inheritTags', true, 'a runtime with AsyncLocalStorage: in Workers, the nodejs_compat flag')
  return new hooks.AsyncLocalStorage()
}

/** The innermost work that the current call is part of, of whatever cache. */
export const currentCollector = (): TagCollector | undefined => storage?.getStore()

/** The work that the current call is part of, if any. */
export function collectorOf(cache: object): TagCollector | undefined {
  let collector = storage?.getStore()
  while (collector && collector.cache !== cache) collector = collector.parent
  return collector
}

/** Tells the current work, if any, of a read that it made. The cache's own notes are no part of it. */
export function inheritFrom(
  cache: object,
  read: { readonly isInternal?: boolean },
  tags: readonly string[],
  isUncacheable = false,
): void {
  if (!read.isInternal) collectorOf(cache)?.inherit(tags, isUncacheable)
}

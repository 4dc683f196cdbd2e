import type { AsyncLocalStorage } from 'node:async_hooks'
import { badOption } from '../options/checks.ts'

/** Work that depends on the cached reads that it makes. */
export class Heir {
  /** In their stored form. */
  readonly tags = new Set<string>()
  /** A read failed, or gave a value that is stale or that no tag vouches for. What is made of it must not be stored. */
  isUnsound = false
  readonly cache: object
  readonly parent: Heir | undefined

  constructor(cache: object) {
    this.cache = cache
    this.parent = storage?.getStore()
  }

  /** Passes them on to all the work of the same cache that this is part of. */
  inherit(tags: readonly string[], isUnsound = false): void {
    for (let heir: Heir | undefined = this; heir; heir = heir.parent) {
      if (heir.cache !== this.cache) continue
      for (const tag of tags) heir.tags.add(tag)
      heir.isUnsound ||= isUnsound
    }
  }

  run<Result>(work: () => Result): Result {
    storage ??= createStorage()
    return storage.run(this, work)
  }
}

/** Made on first use, because before Node 24 it slows every promise of the process. */
let storage: AsyncLocalStorage<Heir> | undefined

function createStorage(): AsyncLocalStorage<Heir> {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
  if (!hooks)
    throw badOption('inheritTags', true, 'a runtime with AsyncLocalStorage: in Workers, the nodejs_compat flag')
  return new hooks.AsyncLocalStorage()
}

/** The innermost work that the current call is part of, of whatever cache. */
export const currentHeir = (): Heir | undefined => storage?.getStore()

/** The work that the current call is part of, if any. */
export function heirOf(cache: object): Heir | undefined {
  let heir = storage?.getStore()
  while (heir && heir.cache !== cache) heir = heir.parent
  return heir
}

/** Tells the current work, if any, of a read that it made. The cache's own notes are no part of it. */
export function inheritFrom(
  cache: object,
  read: { readonly isNote?: boolean },
  tags: readonly string[],
  isUnsound = false,
): void {
  if (!read.isNote) heirOf(cache)?.inherit(tags, isUnsound)
}

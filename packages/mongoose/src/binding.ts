import type { Scope } from '@freshet/core'
import { failure, type Integration, integrationOf } from '@freshet/core/adapter'
import type { mongo } from 'mongoose'
import { Collections } from './collections.ts'
import { shared } from './shared.ts'
import { ALL, SCHEMA } from './tags.ts'

/** Tags to invalidate. With `SCHEMA` among them, what is known of the collections goes first. */
export type Damage = readonly string[]

export const EVERYTHING: Damage = [SCHEMA, ALL]

export interface Watch {
  readonly db: string
  readonly isLive: boolean
}

/** By client, since one scope can be many objects, and so have many bindings. */
const watchesByClient = shared('watches', new WeakMap<mongo.MongoClient, Set<Watch>>())

/** One cache on one client of the driver. */
export class Binding {
  readonly cache: Scope
  readonly integration: Integration
  readonly collections: Collections
  /** Tells this client's results from those of another cluster or user. */
  readonly identity: string
  readonly watches: Set<Watch>

  constructor(client: mongo.MongoClient, cache: Scope) {
    const { srvHost, hosts, replicaSet, credentials } = client.options
    this.watches = watchesByClient.get(client) ?? new Set()
    watchesByClient.set(client, this.watches)
    this.cache = cache
    this.integration = integrationOf(cache)
    this.collections = new Collections(client, this.integration)
    this.identity = JSON.stringify([
      srvHost ?? hosts.map(String).sort(),
      replicaSet,
      credentials?.username,
      credentials?.source,
    ])
  }

  /** Is a watcher of this database unable to vouch for it? */
  isBlindTo(db: string): boolean {
    for (const watch of this.watches) if (watch.db === db && !watch.isLive) return true
    return false
  }

  /** It never rejects: the write has been made, and its caller must hear so. */
  async invalidate(damage: Damage): Promise<void> {
    try {
      if (damage.includes(SCHEMA)) {
        await this.cache.invalidateTags(SCHEMA)
        this.collections.forget()
      }
      await this.cache.invalidateTags(damage.filter((tag) => tag !== SCHEMA))
    } catch (cause) {
      this.integration.report(failure('SOURCE_FAILED', 'A write to MongoDB could not be invalidated', cause))
    }
  }
}

const bindings = shared('bindings', new WeakMap<mongo.MongoClient, Map<Scope, Binding>>())

/** From now on, every write through the client invalidates in the cache. */
export function bind(client: mongo.MongoClient, cache: Scope): Binding {
  const byCache = bindings.get(client) ?? new Map<Scope, Binding>()
  const binding = byCache.get(cache) ?? new Binding(client, cache)
  bindings.set(client, byCache.set(cache, binding))
  return binding
}

export const bindingOf = (client: mongo.MongoClient, cache: Scope): Binding | undefined =>
  bindings.get(client)?.get(cache)

export const isBound = (client: mongo.MongoClient): boolean => bindings.has(client)

export async function invalidateFor(client: mongo.MongoClient, damage: Damage): Promise<void> {
  await Promise.all(Array.from(bindings.get(client)?.values() ?? [], (binding) => binding.invalidate(damage)))
}

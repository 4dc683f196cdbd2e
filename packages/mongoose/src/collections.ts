import { failure, type Integration, SchemaMemory } from '@freshet/core/adapter'
import type { mongo } from 'mongoose'
import type { Namespace } from './driver/types.ts'
import { SCHEMA } from './tags.ts'

/** `'collated'` is a plain collection in which different strings can be the same id. `'unknown'` passes. */
export type Kind = 'plain' | 'collated' | 'uncacheable' | 'unknown'

const MAX_COLLECTIONS = 10_000

/** Knows which collections change without a write to them: views, time series, capped ones, and those with a TTL index. */
export class Collections {
  readonly #client: mongo.MongoClient
  readonly #integration: Integration
  readonly #kinds: SchemaMemory<Map<string, Promise<Kind>>>

  constructor(client: mongo.MongoClient, integration: Integration) {
    this.#client = client
    this.#integration = integration
    this.#kinds = new SchemaMemory(integration, () => new Map())
  }

  /** With `isExact`, the stores are asked whether any process has changed a collection, however lately they were. */
  async kindsOf(namespaces: readonly Namespace[], isExact: boolean): Promise<Kind[]> {
    if ((isExact || this.#kinds.isCheckDue) && !(await this.#kinds.check(SCHEMA))) return ['unknown']
    const known = this.#kinds.current
    if (known.size >= MAX_COLLECTIONS) known.clear()
    return Promise.all(
      namespaces.map((namespace) => {
        const name = `${namespace.db}.${namespace.collection}`
        const kind =
          known.get(name) ??
          this.#ask(namespace).catch((cause): Kind => {
            this.#integration.report(
              failure('SOURCE_FAILED', `${name} is not cached, as it could not be inspected`, cause),
            )
            // A lack of permission lasts, and an outage does not.
            if (cause?.codeName === 'Unauthorized') return 'uncacheable'
            known.delete(name)
            return 'unknown'
          })
        known.set(name, kind)
        return kind
      }),
    )
  }

  forget(): void {
    this.#kinds.forget()
  }

  async #ask({ db, collection }: Namespace): Promise<Kind> {
    const database = this.#client.db(db)
    if (collection.startsWith('system.') || ['admin', 'config', 'local'].includes(db)) return 'uncacheable'
    const [info] = await database.listCollections({ name: collection }, { nameOnly: false }).toArray()
    if (!info) return 'plain'
    const { capped, expireAfterSeconds, collation } = info.options ?? {}
    if (info.type !== 'collection' || capped || expireAfterSeconds !== undefined) return 'uncacheable'
    const indexes = await database.collection(collection).listIndexes().toArray()
    if (indexes.some((index) => index.expireAfterSeconds !== undefined)) return 'uncacheable'
    return collation ? 'collated' : 'plain'
  }
}

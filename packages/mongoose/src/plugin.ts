import type { Duration, Scope } from '@freshet/core'
import { badOption, checkOptionNames, integrationOf } from '@freshet/core/adapter'
import type { Connection, Mongoose, Schema } from 'mongoose'
import { bind } from './binding.ts'
import { type Carrier, CHOICE, type Choice, carrierOf, type QueryCacheOptions, withContext } from './choice.ts'
import { interceptReads } from './driver/reads.ts'
import { wrapMethod } from './driver/types.ts'
import { interceptWrites } from './driver/writes.ts'
import { shared } from './shared.ts'

/** The options of `cachePlugin`. */
export interface CachePluginOptions {
  cache: Scope
  /** The TTL of results. Default: the cache's. */
  ttl?: Duration | undefined
}

declare module 'mongoose' {
  interface Query<ResultType, DocType> {
    /** Caches the result, and what is populated in it. `false` opts out of the schema's default. */
    cache(options?: QueryCacheOptions | boolean): this
  }

  interface Aggregate<ResultType> {
    /** Caches the result. `false` opts out of the schema's default. */
    cache(options?: QueryCacheOptions | boolean): this
  }

  interface SchemaOptions {
    /** Caches every query and aggregation of the schema, as if each called `.cache()` with this. */
    cache?: QueryCacheOptions | boolean
  }
}

type Options = Record<string, unknown>

/** The parts of a model, a query and an aggregation that Mongoose's types leave out. */
interface Model {
  readonly base: Mongoose
  readonly db: Connection
  readonly schema: Schema
  readonly Query: { readonly prototype: { readonly cache?: unknown } }
}

interface Query {
  readonly model: Model | undefined
  readonly options: Options
  mongooseOptions(): { populate?: Record<string, { options?: Options }> }
}

interface Aggregate {
  readonly options: Options
  model(): Model | undefined
}

/** By the query helper, which Mongoose hands on to clones of the schema and to discriminators. */
const defaultsByHelper = shared('defaults', new WeakMap<object, Choice>())
const prepared = shared('prepared', new WeakSet<object>())
const followed = shared('followed', new WeakMap<Connection, Set<Scope>>())

const defaultsOf = (model: Model | undefined) => defaultsByHelper.get(model?.Query?.prototype.cache as object)

/** What the call itself chose, or else its schema. */
function carrierFor(options: Options, model: Model | undefined): Carrier | undefined {
  if (typeof options[CHOICE] === 'function') return options[CHOICE] as Carrier
  const [defaults, bySchema] = [defaultsOf(model), model?.schema?.get('cache')]
  return defaults && bySchema ? carrierOf(defaults, bySchema) : undefined
}

function once(prototype: object, prepare: () => void): void {
  if (!prepared.has(prototype)) prepare()
  prepared.add(prototype)
}

/** On the prototypes of all queries, since populate also runs those of models without the plugin. */
function prepare({ Query, Aggregate, mongo }: Mongoose): void {
  once(mongo.Collection.prototype, () => {
    interceptReads(mongo)
    interceptWrites(mongo)
  })
  once(Query.prototype, () => {
    const queries = Query.prototype as unknown as Query
    // Mongoose calls this after the pre hooks, which may have added to the filter or to what is populated.
    wrapMethod(queries, '_optionsForExec', (query, args, original) => {
      const [options, carrier] = [original(...args) as Options, carrierFor(query.options, query.model)]
      if (!carrier) return options
      for (const path of Object.values(query.mongooseOptions().populate ?? {}))
        path.options = { ...path.options, [CHOICE]: carrier }
      return Object.assign(options, { [CHOICE]: query.model?.db.readyState === 1 ? carrier : withContext(carrier) })
    })
    wrapMethod(queries, 'cursor', (query, args, original) => {
      if (carrierFor(query.options, query.model)) query.options[CHOICE] = () => undefined
      return original(...args)
    })

    const aggregates = Aggregate.prototype as unknown as Aggregate
    wrapMethod(aggregates, 'exec', (aggregate, args, original) => {
      const carrier = carrierFor(aggregate.options, aggregate.model())
      if (carrier) aggregate.options[CHOICE] = carrier
      return original(...args)
    })
    Object.assign(aggregates, {
      cache(this: Aggregate, options: unknown) {
        const defaults = defaultsOf(this.model())
        if (!defaults) throw badOption('cache', undefined, "cachePlugin on the schema of the aggregation's model")
        this.options[CHOICE] = carrierOf(defaults, options)
        return this
      },
    })
  })
}

/** Binds the connection's client as soon as there is one, so that a process that only writes invalidates too. */
function follow(mongoose: Mongoose, connection: Connection, cache: Scope): void {
  const caches = followed.get(connection) ?? new Set()
  if (caches.has(cache)) return
  followed.set(connection, caches.add(cache))
  prepare(mongoose)
  const bindClient = () => connection.getClient() && bind(connection.getClient(), cache)
  connection.on('connected', bindClient).on('open', bindClient)
  bindClient()
}

/** For `schema.plugin` or `mongoose.plugin`. It adds `.cache()`, and makes the connection's writes invalidate. */
export function cachePlugin(schema: Schema, options: CachePluginOptions): void {
  checkOptionNames(options, ['cache', 'ttl', 'deduplicate', 'tags'])
  const { cache, ttl } = options
  integrationOf(cache)
  const defaults = carrierOf({ cache }, { ttl })() as Choice
  // Refuses a wrong schema option now, and not at the first query.
  carrierOf(defaults, schema.get('cache'))

  function helper(this: Query, queryOptions: unknown): Query {
    this.options[CHOICE] = carrierOf(defaults, queryOptions)
    return this
  }
  defaultsByHelper.set(helper, defaults)
  Object.assign(schema.query, { cache: helper })

  // Mongoose copies statics wherever it copies the helper, but not listeners. The listener outlives a later static `init`.
  const followModel = (model: Model) => follow(model.base, model.db, cache)
  const earlier = schema.statics.init
  schema.on('init', followModel)
  Object.assign(schema.statics, {
    init(this: Model, ...args: unknown[]): unknown {
      followModel(this)
      return Reflect.apply(earlier ?? this.base.Model.init, this, args)
    },
  })
}

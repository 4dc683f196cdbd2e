import { badArgument, badOption, checkOptionNames, integrationOf, parseDuration } from '@freshet/core/adapter'
import type * as pg from 'pg'
import { Planner } from '../analysis/planner.ts'
import { Invalidator } from '../invalidator.ts'
import { Listener } from '../outside/listener.ts'
import { clientMakerOf } from '../outside/own-client.ts'
import { withOverrides } from './cached-client.ts'
import { Connections } from './connections.ts'
import { Reader } from './reader.ts'
import { type Callback, type Config, cacheOptionsOf, refusalOf, requestOf, respond } from './request.ts'
import type { CachedPool, CachedPoolOptions } from './types.ts'

/** Stands in for the pool. It caches the reads that it can prove safe, and invalidates them on writes. */
export function cachedPool(pool: pg.Pool, options: CachedPoolOptions): CachedPool {
  if (typeof pool?.connect !== 'function' || typeof pool.idleCount !== 'number')
    throw badArgument('pool', pool, 'a pg.Pool')
  checkOptionNames(options, ['cache', 'ttl', 'listen'])
  const { cache, ttl, listen = false } = options
  const integration = integrationOf(cache)
  if (ttl !== undefined) parseDuration('ttl', ttl)
  if (typeof listen !== 'boolean' && typeof listen !== 'object')
    throw badOption('listen', listen, 'true, or settings for a client')

  const planner = new Planner(integration)
  const invalidator = new Invalidator(cache, integration, planner)
  const listener = listen
    ? new Listener(pool, clientMakerOf(listen === true ? pool : listen), invalidator, integration)
    : undefined
  const reader = new Reader({ cache, integration, planner, listener, ttl })
  const namedTexts = new Map<string, string>()
  const connections = new Connections(pool, { planner, reader, invalidator, namedTexts })

  function peek(config: Config): Promise<unknown> | undefined {
    const { text, name } = config
    const context = connections.common
    const declared = cacheOptionsOf(config)?.tables
    // What a listener on 'acquire' does to a connection cannot be known without one.
    if (!context || typeof text !== 'string' || refusalOf(config) || pool.ending || pool.listenerCount('acquire') > 0)
      return undefined
    if (name !== undefined && namedTexts.get(name) !== text) return undefined
    const statement = planner.statementOf(text)
    return statement.refusal ? undefined : reader.peek({ text, statement, declared }, config, context)
  }

  /** A page that makes do without the result must not be stored. */
  function failed(error: unknown): never {
    integration.bypassed([])
    throw error
  }

  function run(config: Config): Promise<unknown> {
    const onConnection = () => connections.use((connection) => connection.query(config)).catch(failed)
    try {
      return peek(config)?.then((hit) => hit ?? onConnection()) ?? onConnection()
    } catch (error) {
      return Promise.reject(error)
    }
  }

  async function submit(query: Config): Promise<unknown> {
    const client = await connections.lend()
    return new Promise((resolve, reject) => {
      Reflect.apply(client.query, client, [
        query,
        ((error, result) => {
          client.release(error ?? undefined)
          if (error) reject(error)
          else resolve(result)
        }) satisfies Callback,
      ])
    })
  }

  return withOverrides(pool, {
    query(first: string | Config, second?: unknown, third?: unknown) {
      // pg has errors of its own for these.
      if (first === undefined || first === null || typeof first === 'function')
        return Reflect.apply(pool.query, pool, [first, second, third])
      const { config, callback } = requestOf(first, second, third)
      return respond(
        typeof first === 'object' && typeof first.submit === 'function' ? submit(first) : run(config),
        callback,
      )
    },

    connect(callback?: (error: Error | undefined, client?: pg.PoolClient, done?: () => void) => void) {
      const lent = connections.lend().catch(failed)
      if (!callback) return lent
      lent.then(
        (client) => process.nextTick(callback, undefined, client, client.release),
        (error) => process.nextTick(callback, error, undefined, () => {}),
      )
      return undefined
    },

    end: (callback?: Callback) =>
      respond(
        Promise.all([pool.end(), listener?.close()]).then(() => {}),
        callback,
      ),

    explain: async (query: string | Config) =>
      connections.use((connection) => connection.explain(requestOf(query).config)),
  }) as CachedPool
}

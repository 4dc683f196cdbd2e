import { AsyncLocalStorage } from 'node:async_hooks'
import type { Duration, Scope } from '@freshet/core'
import { badOption, checkNames, checkOptionNames, parseDuration } from '@freshet/core/adapter'

/** The options of `.cache()`. */
export interface QueryCacheOptions {
  ttl?: Duration | undefined
  /** More tags to invalidate the result by. */
  tags?: readonly string[] | undefined
}

export interface Choice extends QueryCacheOptions {
  readonly cache: Scope
  /** Runs work in the async context of the query's caller, where that may have been lost. */
  readonly inContext?: <Result>(work: () => Result) => Result
}

/** The option that carries a choice through Mongoose to the driver. */
export const CHOICE = 'freshet'

/** A function, since Mongoose clones every other kind of option. It gives `undefined` for "do not cache". */
export type Carrier = () => Choice | undefined

export function carrierOf(defaults: Choice, options: unknown): Carrier {
  if (options === false) return () => undefined
  if (options === true || options === undefined) return () => defaults
  checkOptionNames(options, ['ttl', 'tags'], 'cache')
  const { ttl = defaults.ttl, tags = [] } = options as QueryCacheOptions
  if (ttl !== undefined) parseDuration('ttl', ttl)
  const choice = {
    cache: defaults.cache,
    ttl,
    tags: [...(defaults.tags ?? []), ...checkNames('tags', tags, badOption)],
  }
  return () => choice
}

/** Mongoose 8 runs a query that waited for the connection in the context of the connecting. Its page would get no tags. */
export function withContext(carrier: Carrier): Carrier {
  const choice = carrier()
  const bound = choice && { ...choice, inContext: AsyncLocalStorage.snapshot() }
  return () => bound
}

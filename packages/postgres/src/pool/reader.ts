import type { Duration, Scope } from '@freshet/core'
import { type Integration, NEVER_STALE, withDeadline } from '@freshet/core/adapter'
import type { Plan, Planner, Query } from '../analysis/planner.ts'
import type { Listener } from '../outside/listener.ts'
import { RAW_TYPES } from '../sql/raw.ts'
import { type Config, cacheOptionsOf, parametersOf, refusalOf, shortened } from './request.ts'
import { fromRaw, type RawResult, toRaw } from './results.ts'
import type { Context, Session } from './session.ts'
import type { Explanation } from './types.ts'

/** pg's own words, for a caller that waits for another's query. */
const TIMED_OUT = new Error('Query read timeout')
const OUTDATED = new Error('The plan is out of date')

export interface ReaderParts {
  readonly cache: Scope
  readonly integration: Integration
  readonly planner: Planner
  readonly listener: Listener | undefined
  readonly ttl: Duration | undefined
}

/** Answers reads from the cache. Each method gives `undefined` where the query must go to the database. */
export class Reader {
  readonly #parts: ReaderParts

  constructor(parts: ReaderParts) {
    this.#parts = parts
  }

  /** Looks for a hit without a connection, if the query has been planned. */
  peek(query: Query, config: Config, context: Context): Promise<unknown> | undefined {
    const { planner, integration } = this.#parts
    const plan = planner.isCheckDue ? undefined : planner.known(query, context)
    const parameters = plan && !this.#refusalOf(plan, context) ? tryParametersOf(config) : undefined
    if (!plan || !parameters) return undefined
    const { key, tags } = this.#entryOf(plan, parameters.key, config)
    return integration.peek(key, tags).then((raw) => raw && build(raw as RawResult, config, context))
  }

  /** False if the query is known not to be cached, without any waiting. */
  mayCache(query: Query, config: Config, context: Context): boolean {
    const { planner } = this.#parts
    if (query.statement.refusal || refusalOf(config)) return false
    return planner.isCheckDue || planner.known(query, context)?.refusal === undefined
  }

  /**
   * The caller already holds the connection that a load will use. Were a loader to wait for one, callers that hold the
   * last ones could be waiting for that loader.
   */
  async read(
    query: Query,
    config: Config,
    session: Session,
    run: (config: Config) => Promise<unknown>,
  ): Promise<unknown> {
    const { cache, integration, planner, ttl } = this.#parts
    const context = session.context as Context
    const parameters = tryParametersOf(config)
    let own: Promise<unknown> | undefined
    let knownTags: readonly string[] = [context.tags.data]

    for (let attempt = 0; attempt < 2; attempt++) {
      const plan = await this.#plan(query, session).catch(() => undefined)
      if (!plan) break
      if (this.#lastingRefusalOf(plan)) return undefined
      const { key, tags } = this.#entryOf(plan, parameters?.key ?? '', config)
      knownTags = tags
      if (this.#refusalOf(plan, context)) break
      // Any text that a user sends may look like the clock, and its page needs the tags all the same.
      if (!parameters) return void integration.addTags(tags)
      let isOver = false
      async function load() {
        // The marks have been captured, so DDL from here on defeats the fill, and DDL before shows now.
        if (!(await planner.check(context.tags)) || planner.known(query, context) !== plan || isOver) throw OUTDATED
        own = run({ ...config, values: parameters?.sent, rowMode: 'array', types: RAW_TYPES })
        return toRaw((await own) as Parameters<typeof toRaw>[0])
      }
      const options = { ...NEVER_STALE, ttl: cacheOptionsOf(config)?.ttl ?? ttl, tags }
      const timeout = config.query_timeout ?? session.client.connectionParameters.query_timeout
      const get = () => cache.getOrSet(key, load, options)
      const raw = await (timeout ? withDeadline(get, timeout, () => TIMED_OUT) : get()).catch(async (error) => {
        isOver = true
        // Another caller's failure may be its connection's, and the cache's own must not fail a query.
        if (own) return toRaw((await own.finally(() => integration.bypassed(tags))) as Parameters<typeof toRaw>[0])
        if (error !== TIMED_OUT) return error === OUTDATED ? OUTDATED : undefined
        integration.bypassed(tags)
        throw new Error(TIMED_OUT.message)
      })
      if (raw === undefined) break
      if (!(raw instanceof Error)) return build(raw, config, context)
    }
    integration.bypassed(knownTags)
    return undefined
  }

  /** For a read that drew a connection whose state someone else had changed. */
  passBy({ tags }: Context): void {
    this.#parts.integration.bypassed([tags.data])
  }

  async explain(query: Query, config: Config, session: Session): Promise<Explanation> {
    const refusal = query.statement.refusal ?? refusalOf(config) ?? session.refusal
    if (refusal) return { cached: false, reason: refusal, tables: [] }
    await this.#parts.planner.check((session.context as Context).tags)
    const plan = await this.#plan(query, session)
    const tables = Array.from(plan?.reads.values() ?? [], ({ name }) => name).sort()
    const ofParameters = parametersOf(config.values) ? undefined : 'a parameter may depend on the clock'
    const reason = plan
      ? (this.#refusalOf(plan, session.context as Context) ?? ofParameters)
      : 'the cache is out of reach'
    return reason ? { cached: false, reason, tables } : { cached: true, tables }
  }

  async #plan(query: Query, session: Session): Promise<Plan | undefined> {
    const { planner, listener } = this.#parts
    const context = session.context as Context
    await listener?.started
    if (planner.isCheckDue && !(await planner.check(context.tags))) return undefined
    return planner.plan(query, context, session.client)
  }

  #lastingRefusalOf({ refusal, unwatched }: Plan): string | undefined {
    return refusal ?? (this.#parts.listener && unwatched && `${unwatched} has no trigger to report its changes`)
  }

  #refusalOf(plan: Plan, { tags }: Context): string | undefined {
    return this.#lastingRefusalOf(plan) ?? this.#parts.listener?.doubtAbout(tags)
  }

  /** A call with its own tags or TTL has its own entry, or another call's could outlast them. */
  #entryOf(plan: Plan, parameters: string, config: Config) {
    const options = cacheOptionsOf(config)
    if (options?.ttl === undefined && !options?.tags) return { key: plan.key + parameters, tags: plan.tags }
    const own = shortened(JSON.stringify([options.ttl, options.tags]))
    return { key: `${plan.key}${parameters}|${own}`, tags: [...plan.tags, ...(options.tags ?? [])] }
  }
}

/** A value that cannot be sent gets its error from pg. */
function tryParametersOf({ values }: Config) {
  try {
    return parametersOf(values)
  } catch {
    return undefined
  }
}

const build = (raw: RawResult, { rowMode, types }: Config, context: Context) =>
  fromRaw(raw, context.classes, rowMode, types ?? context.types)

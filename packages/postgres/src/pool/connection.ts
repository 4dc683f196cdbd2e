import type { Planner, Query } from '../analysis/planner.ts'
import type { Invalidator } from '../invalidator.ts'
import { Effects } from './effects.ts'
import type { Reader } from './reader.ts'
import { type Config, cacheOptionsOf } from './request.ts'
import { type Client, type Context, Session } from './session.ts'
import type { Explanation } from './types.ts'

export interface PoolParts {
  readonly planner: Planner
  readonly reader: Reader
  readonly invalidator: Invalidator
  /** The texts of named statements, which a hit may have kept from being prepared on this connection. */
  readonly namedTexts: Map<string, string>
}

/** A cursor, a stream, or another query that drives the connection itself. */
export interface Submittable {
  readonly text?: string
  readonly name?: string
  /** pg-query-stream keeps its text here. */
  readonly cursor?: { readonly text?: string }
  handleReadyForQuery(...args: unknown[]): void
  handleError(error: unknown, ...args: unknown[]): void
}

/** Runs the queries of one connection: from the cache where it can, and otherwise with an eye on what they change. */
export class Connection {
  readonly session: Session
  readonly #parts: PoolParts
  readonly #effects: Effects

  constructor(client: Client, parts: PoolParts, onEnd: () => void) {
    this.session = new Session(client, onEnd)
    this.#parts = parts
    this.#effects = new Effects(this.session, parts.planner, parts.invalidator)
  }

  async query(config: Config): Promise<unknown> {
    const { session } = this
    const query = this.#queryOf(config)
    const context = session.context as Context
    const named = config.name === undefined ? config : { ...config, text: query.text }
    const run = (sent: Config) => this.#run(query, sent)
    if (session.refusal === undefined && this.#parts.reader.mayCache(query, named, context) && !this.#clashes(config)) {
      const result = await this.#parts.reader.read(query, named, session, run)
      if (result !== undefined) return result
    } else if (session.isIdle && session.isAltered && this.#parts.reader.mayCache(query, named, context)) {
      this.#parts.reader.passBy(context)
    }
    return run(named)
  }

  /** Resolves when the query has ended. Its owner hears of that only once the cache has been invalidated. */
  async submit(submittable: Submittable, rest: readonly unknown[]): Promise<void> {
    const { session } = this
    const { handleReadyForQuery, handleError } = submittable
    const query = this.#queryOf({ text: submittable.text ?? submittable.cursor?.text, name: submittable.name })
    const [handler, args] = await new Promise<[typeof handleError, unknown[]]>((resolve) => {
      submittable.handleReadyForQuery = (...given) => resolve([handleReadyForQuery, given])
      submittable.handleError = (...given) => {
        // At once: a cursor has to send a message of its own before the server goes on.
        handleError.apply(submittable, given)
        resolve([ignore, given])
      }
      Reflect.apply(session.client.query, session.client, [submittable, ...rest])
    })
    Object.assign(submittable, { handleReadyForQuery, handleError })
    await (handler === ignore
      ? this.#effects.afterFailure(query, args[0])
      : this.#effects.afterSuccess(query, undefined))
    process.nextTick(() => Reflect.apply(handler, submittable, args))
  }

  async explain(config: Config): Promise<Explanation> {
    return this.#parts.reader.explain(this.#queryOf(config), config, this.session)
  }

  async #run(query: Query, config: Config): Promise<unknown> {
    let result: { command?: string }
    try {
      const { client } = this.session
      const { text, values } = config as { text: string; values?: unknown[] }
      // pg copies a config by its property descriptors, which takes longer than all that this class does.
      const isBare = typeof text === 'string' && Object.keys(config).length === (values ? 2 : 1)
      result = await (isBare ? client.query(text, values) : client.query(config as { text: string }))
    } catch (error) {
      await this.#effects.afterFailure(query, error)
      throw error
    }
    const invalidating = this.#effects.afterSuccess(query, result.command)
    if (invalidating) await invalidating
    return result
  }

  #queryOf(config: Config): Query {
    const { planner, namedTexts } = this.#parts
    const { name } = config
    const text = config.text ?? (name === undefined ? undefined : (this.#preparedAs(name) ?? namedTexts.get(name)))
    const known = typeof text === 'string' ? text : undefined
    if (name !== undefined && known !== undefined) {
      if (namedTexts.size >= MAX_NAMED) namedTexts.clear()
      namedTexts.set(name, known)
    }
    return { text: known, statement: planner.statementOf(known), declared: cacheOptionsOf(config)?.tables }
  }

  /** pg has an error for a name that is used for a second text, which a hit must not hide. */
  #clashes({ name, text }: Config): boolean {
    return name !== undefined && text !== undefined && (this.#preparedAs(name) ?? text) !== text
  }

  #preparedAs(name: string): string | undefined {
    const text = this.session.client.connection?.parsedStatements[name]
    return typeof text === 'string' ? text : undefined
  }
}

const MAX_NAMED = 10_000
const ignore = () => {}

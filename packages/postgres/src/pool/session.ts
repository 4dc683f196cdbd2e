import type { EventEmitter } from 'node:events'
import { badArgument } from '@freshet/core/adapter'
import type * as pg from 'pg'
import type { Viewpoint } from '../analysis/planner.ts'
import { RAW_TYPES } from '../sql/raw.ts'
import { DATABASE_ID, tagsOf } from '../tags.ts'
import { classesOf, type ResultClasses } from './results.ts'

/** The fields of pg's client that its types leave out. */
export type Client = pg.PoolClient & {
  readonly connection?: EventEmitter & { readonly parsedStatements: Readonly<Record<string, string | undefined>> }
  readonly readyForQuery: boolean
  readonly binary: boolean
  readonly connectionParameters: { readonly options?: string; readonly query_timeout?: number | false }
  readonly _types: unknown
}

/** All about a session that can change a result. */
export interface Context extends Viewpoint {
  readonly fingerprint: string
  /** Why nothing that it reads can be cached. */
  readonly refusal: string | undefined
  readonly classes: ResultClasses
  /** The client's type parsers. */
  readonly types: unknown
}

/** The start time tells a server from its clones and replicas. pg_settings lacks custom settings, hence $1 and $2. */
const PROBE = `select ${DATABASE_ID},
  pg_catalog.encode(pg_catalog.sha256(pg_catalog.convert_to(pg_catalog.json_build_array(
    extract(epoch from pg_catalog.pg_postmaster_start_time()), pg_catalog.current_database(), current_user, session_user, $1::text,
    array(select name || '=' || value from pg_catalog.unnest($2::text[]) name, pg_catalog.current_setting(name, true) value
      where value <> '' order by name),
    array(select name || '=' || setting from pg_catalog.pg_settings where context in ('user', 'superuser')
      and source not in ('default', 'override') and name <> 'application_name' order by name))::text, 'UTF8')), 'hex'),
  case when pg_catalog.pg_is_in_recovery() then 'the server is a replica, which may lag'
    when pg_catalog.current_setting('standard_conforming_strings') = 'off' then 'standard_conforming_strings is off'
    when exists (select from pg_catalog.pg_depend where refclassid = 'pg_catalog.pg_namespace'::regclass
      and refobjid = pg_catalog.pg_my_temp_schema()) then 'the session has temporary objects' end`

const INSUFFICIENT_PRIVILEGE = '42501'
const BARE_PROBE = `select ${DATABASE_ID}, '', 'the role may not read pg_settings'`

/** What is known of one connection. */
export class Session {
  readonly client: Client
  /** As of the last probe. */
  context: Context | undefined
  /** Something may have changed the session since. */
  needsProbe = true
  hasEnded = false
  /** The names with a dot that it was seen to set. */
  readonly customSettings = new Set<string>()
  /** The fingerprint that the connection had when it was first seen. */
  #home: string | undefined
  #status = 'I'
  #onSettled: Array<() => void> = []

  constructor(client: Client, onEnd: () => void) {
    if (!client.connection) throw badArgument('pool', client, 'a pool of pg itself, not of pg-native')
    this.client = client
    client.connection.on('readyForQuery', ({ status }) => {
      this.#status = status
      if (this.#onSettled.length > 0) this.#settle()
    })
    client.connection.once('end', () => {
      this.hasEnded = true
      this.#settle()
      onEnd()
    })
  }

  /** Outside a transaction, with no query running. */
  get isIdle(): boolean {
    return this.#status === 'I' && this.client.readyForQuery && !this.hasEnded
  }

  get isAltered(): boolean {
    return this.needsProbe || this.context?.fingerprint !== this.#home
  }

  /** Why a read on this connection must go to the database now. */
  get refusal(): string | undefined {
    if (!this.isIdle) return 'it is in a transaction'
    if (this.client.binary) return 'the client asks for binary results'
    return this.isAltered ? "the connection's session state was changed" : this.context?.refusal
  }

  async probe(): Promise<Context> {
    const ask = (text: string, values: unknown[] = []) =>
      this.client.query<[string, string, string | null]>({ text, values, types: RAW_TYPES, rowMode: 'array' })
    const result = await ask(PROBE, [this.client.connectionParameters.options, [...this.customSettings]]).catch(
      (error) => {
        if (error.code === INSUFFICIENT_PRIVILEGE) return ask(BARE_PROBE)
        throw error
      },
    )
    const [databaseId = '', fingerprint = '', refusal] = result.rows[0] ?? []
    const { _types: types } = this.client
    this.context = {
      fingerprint,
      refusal: refusal ?? undefined,
      tags: tagsOf(databaseId),
      classes: classesOf(result),
      types,
    }
    this.#home ??= fingerprint
    this.needsProbe = false
    return this.context
  }

  /** pg reports an error before the server has said what became of the transaction. This waits for that, or the end. */
  async settled(): Promise<void> {
    if (!this.client.readyForQuery && !this.hasEnded)
      await new Promise<void>((resolve) => this.#onSettled.push(resolve))
  }

  #settle(): void {
    for (const resolve of this.#onSettled.splice(0)) resolve()
  }
}

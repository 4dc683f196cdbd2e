import { loadModule } from 'libpg-query'
import type * as pg from 'pg'
import { ClientHandle } from './cached-client.ts'
import { Connection, type PoolParts } from './connection.ts'
import type { Client, Context, Session } from './session.ts'
import type { CachedClient } from './types.ts'

interface Member {
  readonly connection: Connection
  readonly handle: ClientHandle
  isLent: boolean
}

const ignore = () => {}

/** The connections of one pool, as far as they have been used through the cache. */
export class Connections {
  /**
   * What a query would find on whichever connection the pool gave it, so that a hit needs none. Missing while the idle
   * ones differ: then only the one that a query gets can say whether the cache's answer is its own.
   */
  common: Context | undefined
  readonly #pool: pg.Pool
  readonly #parts: PoolParts
  readonly #members = new Map<Client, Member>()
  #latest: Context | undefined
  #parser: Promise<void> | undefined = loadModule().then(() => {
    this.#parser = undefined
  })

  constructor(pool: pg.Pool, parts: PoolParts) {
    this.#pool = pool
    this.#parts = parts
    this.#parser?.catch(ignore)
  }

  async lend(): Promise<CachedClient> {
    const member = await this.#take()
    return member.handle.lend(() => this.#putBack(member))
  }

  /** As `pool.query` does, this discards a connection on which something failed. */
  async use<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    const member = await this.#take()
    const { client } = member.connection.session
    let failure: Error | undefined
    client.on('error', ignore)
    try {
      return await work(member.connection)
    } catch (error) {
      failure = error as Error
      throw error
    } finally {
      client.off('error', ignore)
      if (failure) this.#members.delete(client)
      this.#putBack(member)
      client.release(failure)
    }
  }

  async #take(): Promise<Member> {
    const client = (await this.#pool.connect()) as Client
    try {
      const member = this.#members.get(client) ?? this.#admit(client)
      const { session } = member.connection
      member.isLent = true
      // A listener on the pool's 'acquire' has sent a query of its own.
      session.needsProbe ||= !client.readyForQuery
      if (this.#parser || session.needsProbe) await this.#prepare(session)
      return member
    } catch (error) {
      client.release(error as Error)
      throw error
    }
  }

  /** Before the user has the client, whose first query must then leave at once, as it does with pg. */
  async #prepare(session: Session): Promise<void> {
    session.client.on('error', ignore)
    try {
      // In a transaction that has failed, no query works until its end.
      await Promise.all([this.#parser, session.probe().catch((error) => session.context ?? Promise.reject(error))])
    } finally {
      session.client.off('error', ignore)
    }
  }

  #admit(client: Client): Member {
    const connection = new Connection(client, this.#parts, () => {
      this.#members.delete(client)
      this.#survey()
    })
    const member = { connection, handle: new ClientHandle(connection), isLent: true }
    this.#members.set(client, member)
    return member
  }

  #putBack(member: Member): void {
    const { session } = member.connection
    member.isLent = false
    if (session.context && session.refusal === undefined) this.#latest = session.context
    this.#survey()
  }

  #survey(): void {
    this.common = this.#latest
    for (const { isLent, connection } of this.#members.values()) {
      const { context, refusal } = connection.session
      if (isLent || !context) continue
      if (refusal !== undefined || context.fingerprint !== this.#latest?.fingerprint) this.common = undefined
    }
  }
}

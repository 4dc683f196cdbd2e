import { createHash } from 'node:crypto'
import { type Integration, SchemaMemory } from '@freshet/core/adapter'
import { LRUCache } from 'lru-cache'
import type { Queryable } from '../sql/raw.ts'
import { Statement } from '../sql/statement.ts'
import type { Tags } from '../tags.ts'
import { type Analysis, analyse } from './analysis.ts'
import { Catalog, CatalogMemory } from './catalog.ts'

/** An analysis, with what a cached read needs of it. */
export interface Plan extends Analysis {
  /** Starts the keys of its results. A process whose analysis is out of date shares no entry with the others. */
  readonly key: string
  readonly tags: readonly string[]
  /** The first table that no trigger reports on. */
  readonly unwatched: string | undefined
}

/** How a session resolves names. */
export interface Viewpoint {
  /** Its settings. Without them, a name may mean any schema's. */
  readonly fingerprint: string | undefined
  readonly tags: Tags
}

export interface Query {
  readonly text: string | undefined
  readonly statement: Statement
  readonly declared?: readonly string[] | undefined
}

interface Knowledge {
  readonly catalog: CatalogMemory
  readonly plans: WeakMap<Statement, Map<string, Plan>>
}

/** Leaves room under the cache's limit for the user's own tags. */
const MAX_TABLES = 900
const MAX_VIEWPOINTS = 16

/** Parses and analyses each text once, until the schema changes in any process. */
export class Planner {
  readonly #statements = new LRUCache<string, Statement>({
    max: 5000,
    maxSize: 16_000_000,
    maxEntrySize: 1_000_000,
    sizeCalculation: (_, text) => text.length + 1,
  })
  readonly #knowledge: SchemaMemory<Map<string | undefined, Knowledge>>

  constructor(cache: Integration) {
    this.#knowledge = new SchemaMemory(cache, () => new Map())
  }

  statementOf(text: string | undefined): Statement {
    const known = text === undefined ? undefined : this.#statements.get(text)
    const statement = known ?? new Statement(text)
    if (!known && text !== undefined && !statement.isProvisional) this.#statements.set(text, statement)
    return statement
  }

  get isCheckDue(): boolean {
    return this.#knowledge.isCheckDue
  }

  /** Forgets all if the schema has changed. False if the cache cannot say whether it has. */
  check({ schema }: Tags): Promise<boolean> {
    return this.#knowledge.check(schema)
  }

  forget(): void {
    this.#knowledge.forget()
  }

  known({ statement, declared }: Query, { fingerprint }: Viewpoint): Plan | undefined {
    return this.#knowledge.current.get(fingerprint)?.plans.get(statement)?.get(variantOf(declared))
  }

  /** The client must be outside a transaction. Without one, this throws unless all that it needs is remembered. */
  async plan(query: Query, viewpoint: Viewpoint, client: Queryable | undefined): Promise<Plan> {
    const known = this.known(query, viewpoint)
    if (known) return known
    const { catalog, plans } = this.#knowledgeFor(viewpoint.fingerprint)
    const analysis = await analyse(new Catalog(catalog, client), query.statement, query.declared)
    const tables = [...analysis.reads.values()]
    const tags = [viewpoint.tags.data, ...tables.map(({ id }) => viewpoint.tags.table(id)).sort()]
    if (tables.length > MAX_TABLES) analysis.refusal ??= `it depends on over ${MAX_TABLES} tables`
    const identity = JSON.stringify([viewpoint.fingerprint, query.text, tags])
    const key = `pg:${createHash('sha256').update(identity).digest('base64url').slice(0, 32)}`
    const plan = { ...analysis, key, tags, unwatched: tables.find(({ isWatched }) => !isWatched)?.name }
    if (!plan.isProvisional) {
      plans.set(query.statement, (plans.get(query.statement) ?? new Map()).set(variantOf(query.declared), plan))
    }
    return plan
  }

  #knowledgeFor(fingerprint: string | undefined): Knowledge {
    let knowledge = this.#knowledge.current.get(fingerprint)
    if (!knowledge) {
      if (this.#knowledge.current.size >= MAX_VIEWPOINTS) this.#knowledge.current.clear()
      knowledge = { catalog: new CatalogMemory(fingerprint === undefined), plans: new WeakMap() }
      this.#knowledge.current.set(fingerprint, knowledge)
    }
    return knowledge
  }
}

const variantOf = (declared: readonly string[] | undefined): string => (declared ? JSON.stringify(declared) : '')

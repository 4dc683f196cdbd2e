import { LRUCache } from 'lru-cache'
import { type Queryable, queryJson } from '../sql/raw.ts'
import type { Name } from '../sql/tree.ts'
import * as queries from './catalog-queries.ts'

/** What is known of the schema, for one way of resolving names. */
export class CatalogMemory {
  readonly isAnySchema: boolean
  readonly answers = new LRUCache<string, unknown[]>({ maxSize: 20_000, sizeCalculation: () => 1 })
  readonly relations = new Map<number, queries.Relation>()

  constructor(isAnySchema: boolean) {
    this.isAnySchema = isAnySchema
  }
}

/** Asks the catalog what it does not remember. Without a client, that throws. */
export class Catalog {
  readonly #memory: CatalogMemory
  readonly #client: Queryable | undefined

  constructor(memory: CatalogMemory, client: Queryable | undefined) {
    this.#memory = memory
    this.#client = client
  }

  async relationsNamed(name: Name): Promise<queries.Relation[]> {
    return this.relations(await this.#ask<number>(queries.RELATION_IDS, name, false))
  }

  routines = (name: Name) => this.#ask<queries.Routine>(queries.ROUTINES, name, true)
  operatorCalls = (name: string) =>
    this.#ask<queries.HiddenCall>(queries.OPERATOR_CALLS, { schema: undefined, name }, true)
  castCalls = (type: Name) => this.#ask<queries.HiddenCall>(queries.CAST_CALLS, type, true)
  typeInputs = (type: Name) => this.#ask<queries.TypeInput>(queries.TYPE_INPUTS, type, false)

  async relations(ids: readonly number[]): Promise<queries.Relation[]> {
    const known = this.#memory.relations
    const missing = ids.filter((id) => !known.has(id))
    const found = missing.length > 0 ? await this.#query<queries.Relation>(queries.RELATIONS, [missing]) : []
    const byId = new Map(found.map((relation) => [relation.id, relation]))
    for (const relation of found) if (!relation.isTemporary) known.set(relation.id, relation)
    return ids.flatMap((id) => known.get(id) ?? byId.get(id) ?? [])
  }

  /** The relation, its descendants, and the ancestors of all those: every table that a write can reach its rows by. */
  async family(relation: queries.Relation): Promise<queries.Relation[]> {
    return this.#spread(await this.descendants(relation), 'parents')
  }

  /** The relation itself too. */
  descendants(relation: queries.Relation): Promise<queries.Relation[]> {
    return this.#spread([relation], 'children')
  }

  async #spread(from: readonly queries.Relation[], direction: 'parents' | 'children'): Promise<queries.Relation[]> {
    const reached = new Map(from.map((relation) => [relation.id, relation]))
    for (let edge = from; edge.length > 0; ) {
      edge = await this.relations(
        [...new Set(edge.flatMap((relation) => relation[direction]))].filter((id) => !reached.has(id)),
      )
      for (const relation of edge) reached.set(relation.id, relation)
    }
    return [...reached.values()]
  }

  async #ask<Row>(query: string, { schema, name }: Name, remembersNone: boolean): Promise<Row[]> {
    const { answers, isAnySchema } = this.#memory
    const key = JSON.stringify([schema, name]) + query
    const rows = answers.get(key) ?? (await this.#query(query, [schema, name, isAnySchema]))
    if (rows.length > 0 || remembersNone) answers.set(key, rows)
    return rows as Row[]
  }

  #query<Row>(text: string, values: unknown[]): Promise<Row[]> {
    if (!this.#client) throw new Error('The catalog is out of reach')
    return queryJson(this.#client, text, values)
  }
}

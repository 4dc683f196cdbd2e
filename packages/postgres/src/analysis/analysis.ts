import { type Change, Statement } from '../sql/statement.ts'
import type { Name } from '../sql/tree.ts'
import type { Catalog } from './catalog.ts'
import type { HiddenCall, Relation, Routine } from './catalog-queries.ts'
import { DEPENDS_ONLY_ON_SETTINGS } from './stable-functions.ts'

/** What a statement reads and writes, by the catalog. */
export interface Analysis {
  /** Why its result must not be cached. */
  refusal: string | undefined
  /** The tables whose change can change its result. */
  readonly reads: Map<number, Relation>
  readonly writes: Set<number>
  /** It runs code that may write any table, and change the session. */
  changesAnything: boolean
  changesSession: boolean
  /** It calls a function of the user's, which DDL can turn into one that writes. */
  callsUserCode: boolean
  /** It names something that the catalog lacks for now. */
  isProvisional: boolean
}

const KINDS: Readonly<Record<string, string>> = { S: 'a sequence', f: 'a foreign table' }
const SETS_OFF = new Set(['c', 'n', 'd'])
const display = ({ schema, name }: Name): string => (schema ? `${schema}.${name}` : name)

function obstacleIn(relation: Relation): string | undefined {
  if (relation.isSystem) return 'a system table'
  if (relation.isTemporary) return 'temporary'
  return relation.hasRowSecurity ? 'under row security' : KINDS[relation.kind]
}

/** Is every column that the name could mean a date or a time? */
function isTimeColumn(name: string, statement: Statement, relations: readonly Relation[]): boolean {
  const candidates = relations.filter(({ columns }) => columns && Object.hasOwn(columns, name))
  return !statement.aliases.has(name) && candidates.length > 0 && candidates.every(({ columns }) => columns?.[name])
}

/** What a foreign key with these actions does to its table. */
function changeByKey(change: Change, { onUpdate, onDelete }: Relation['referrers'][number]): Change | undefined {
  if (change === 'truncate') return change
  if (change === 'update') return SETS_OFF.has(onUpdate) ? 'update' : undefined
  if (change === 'insert' || !SETS_OFF.has(onDelete)) return undefined
  return onDelete === 'c' ? 'delete' : 'update'
}

class Analyser {
  readonly result: Analysis = {
    refusal: undefined,
    reads: new Map(),
    writes: new Set(),
    changesAnything: false,
    changesSession: false,
    callsUserCode: false,
    isProvisional: false,
  }
  readonly #catalog: Catalog
  readonly #isVouchedFor: boolean
  readonly #visited = new Set<string>()

  constructor(catalog: Catalog, isVouchedFor: boolean) {
    this.#catalog = catalog
    this.#isVouchedFor = isVouchedFor
  }

  /** `within` names the view or function whose text this is. */
  async statement(statement: Statement, within?: string): Promise<void> {
    const refusedBefore = this.result.refusal !== undefined
    this.#refuse(statement.refusal)
    this.result.changesAnything ||= statement.changesAnything || statement.changesSchema
    this.result.changesSession ||= statement.changesSession
    const relations: Relation[] = []
    for (const name of statement.relations) relations.push(...(await this.#resolve(name, statement)))
    for (const relation of relations) await this.#read(relation)
    for (const { relation: name, changes } of statement.writes) {
      for (const relation of await this.#resolve(name))
        for (const change of changes) await this.#write(relation, change)
    }
    await this.#expressions(statement, relations)
    if (within && !refusedBefore && this.result.refusal) this.result.refusal += `, in ${within}`
  }

  async #resolve(name: Name, statement?: Statement): Promise<Relation[]> {
    const relations = await this.#catalog.relationsNamed(name)
    // A CTE that hides a table only makes for a dependency too many.
    if (relations.length === 0 && (name.schema || !statement?.cteNames.has(name.name))) this.#lacks(display(name))
    return relations
  }

  async #read(relation: Relation): Promise<void> {
    if (!this.#isNew(`read ${relation.id}`)) return
    for (const part of await this.#catalog.descendants(relation)) {
      const obstacle = obstacleIn(part)
      if (obstacle) this.#refuse(`${part.name} is ${obstacle}`)
    }
    if (relation.isSystem) return
    if (relation.definition) await this.statement(new Statement(relation.definition), `the view ${relation.name}`)
    else for (const table of await this.#catalog.family(relation)) this.result.reads.set(table.id, table)
  }

  /** A read depends on the whole family of its table, so naming the written table is enough. */
  async #write(relation: Relation, change: Change): Promise<void> {
    if (!this.#isNew(`${change} ${relation.id}`)) return
    this.result.writes.add(relation.id)
    // A write to the catalog, or through a foreign table, can land anywhere.
    this.result.changesAnything ||= relation.isSystem
    if (relation.definition) {
      const view = new Statement(relation.definition)
      await this.statement(view)
      for (const name of view.relations)
        for (const base of await this.#resolve(name, view)) await this.#write(base, change)
    }
    // An update can move a row to another partition, by deleting it.
    if (change === 'update' && relation.kind === 'p') await this.#write(relation, 'delete')
    for (const table of await this.#catalog.family(relation)) {
      this.result.changesAnything ||= table.runsCode || table.kind === 'f'
      for (const key of table.referrers) {
        const next = changeByKey(change, key)
        if (next) for (const referrer of await this.#catalog.relations([key.id])) await this.#write(referrer, next)
      }
    }
  }

  async #expressions(statement: Statement, relations: readonly Relation[]): Promise<void> {
    const catalog = this.#catalog
    for (const call of statement.calls) {
      const routines = await catalog.routines(call)
      const fitting = routines.filter(
        (routine) =>
          call.arguments >= routine.fewestArguments && call.arguments <= (routine.mostArguments ?? call.arguments),
      )
      if (routines.length === 0 && (await catalog.typeInputs(call)).length === 0) this.#lacks(`${display(call)}()`)
      else if (routines.length === 0) this.#refuse(`${call.name}() is a cast in the form of a call`)
      // Which overload runs depends on types, so all that might are judged.
      for (const routine of fitting.length > 0 ? fitting : routines) await this.#call(call.name, routine)
    }
    for (const name of statement.attributes) {
      const routines = await catalog.routines({ schema: undefined, name })
      for (const routine of routines) if (routine.takesRow && !routine.isBuiltIn) await this.#call(name, routine)
    }
    for (const name of statement.operators) this.#callUnknown(`the operator ${name}`, await catalog.operatorCalls(name))
    for (const { type, holdsNoText } of statement.casts) {
      const cast = `a cast to ${type.name}`
      const inputs = await catalog.typeInputs(type)
      if (inputs.includes('catalog')) this.#refuse(`${cast} reads the catalog`)
      if (
        inputs.includes('clock') &&
        !(typeof holdsNoText === 'string' ? isTimeColumn(holdsNoText, statement, relations) : holdsNoText)
      )
        this.#refuse(`${cast} may depend on the clock`)
      this.#callUnknown(cast, await catalog.castCalls(type))
    }
  }

  async #call(name: string, routine: Routine): Promise<void> {
    const { isBuiltIn, volatility, body, defaults } = routine
    if (defaults && !isBuiltIn && this.#isNew(`defaults ${defaults}`)) {
      await this.statement(new Statement(`select ${defaults}`), `the defaults of ${name}()`)
    }
    if (isBuiltIn) {
      const isSafe = volatility === 'i' || (volatility === 's' && DEPENDS_ONLY_ON_SETTINGS.has(name))
      if (!isSafe)
        this.#refuse(`${name}() is ${volatility === 'v' ? 'volatile' : 'not known to depend on tables alone'}`)
    } else if (volatility === 'i' && body) {
      // Functions that read tables are often declared immutable, to get them into an index.
      if (this.#isNew(`call ${body}`)) await this.statement(new Statement(body), `${name}()`)
    } else if (volatility !== 'i' || !routine.isNative) {
      this.#callUnknown(`${name}()`, [routine])
    }
  }

  #callUnknown(what: string, calls: readonly HiddenCall[]): void {
    if (calls.length === 0 || this.#isVouchedFor) return
    this.#refuse(`what ${what} reads is not known`)
    this.result.callsUserCode = true
    this.result.changesAnything ||= calls.some(({ mayWrite }) => mayWrite)
  }

  #lacks(what: string): void {
    this.#refuse(`${what} is not in the catalog`)
    this.result.isProvisional = true
    this.result.changesAnything = true
  }

  #refuse(reason: string | undefined): void {
    this.result.refusal ??= reason
  }

  #isNew(visit: string): boolean {
    return this.#visited.size < this.#visited.add(visit).size
  }
}

/** With `declared` tables, the user's functions are taken to read those, and to write nothing. */
export async function analyse(catalog: Catalog, statement: Statement, declared?: readonly string[]): Promise<Analysis> {
  const analyser = new Analyser(catalog, declared !== undefined)
  await analyser.statement(statement)
  for (const table of declared ?? []) await analyser.statement(new Statement(`table ${table}`), 'the declared tables')
  return analyser.result
}

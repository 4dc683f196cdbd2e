import { hasSqlDetails, parseSync } from 'libpg-query'
import { holdsNoText, mentionsClock, TIME_TYPES } from './clock.ts'
import { listOf, type Name, type Node, nameOf, relationOf, stringsOf, textOf, walk } from './tree.ts'

/** What a write does to existing rows, which decides the foreign keys that it sets off. */
export type Change = 'insert' | 'update' | 'delete' | 'truncate'

/** Commands that do nothing but what the nodes inside them say. Any other is taken to change the schema. */
const TRANSPARENT = new Set(
  `Select Insert Update Delete Merge Truncate Copy RefreshMatView Explain DeclareCursor Fetch ClosePortal Transaction
  VariableSet VariableShow Discard Listen Unlisten Notify Lock ConstraintsSet Vacuum CheckPoint Prepare Deallocate Execute`
    .split(/\s+/)
    .map((command) => `${command}Stmt`),
)
const IDENTITY_KEYWORDS = /^SVFOP_(CURRENT_(USER|ROLE|CATALOG)|USER|SESSION_USER)$/
/** They change without a write, as by VACUUM or a row lock. */
const SYSTEM_COLUMN = /^(ctid|[xc]min|[xc]max)$/
const isTemporary = (relation: Node | undefined): boolean => textOf(relation?.relpersistence) === 't'

/** All that the text of a query says, before the catalog is asked what its names mean. */
export class Statement {
  /** Why its result can never be cached. */
  refusal: string | undefined
  commands = 0
  /** It may change any table, and the catalog. */
  changesSchema = false
  /** It may change any table. */
  changesAnything = false
  /** It may change how this session resolves names or formats values. */
  changesSession = false
  commits = false
  /** Its one command undoes the whole transaction. */
  isRollback = false
  readonly relations: Name[] = []
  readonly writes: Array<{ readonly relation: Name; readonly changes: readonly Change[] }> = []
  readonly calls: Array<Name & { readonly arguments: number }> = []
  readonly operators = new Set<string>()
  readonly casts: Array<{ readonly type: Name; readonly holdsNoText: boolean | string }> = []
  /** The `b` of each `a.b`, which may be the call `b(a)`. */
  readonly attributes = new Set<string>()
  /** Settings with a dot in their name that it sets. */
  readonly customSettings: string[] = []
  readonly cteNames = new Set<string>()
  /** Names that it gives to columns. */
  readonly aliases = new Set<string>()
  /** The parser itself failed, so that another try may do better. */
  isProvisional = false
  /** What `FOR UPDATE OF` names may be an alias. */
  readonly #lockTargets = new Set<Node | undefined>()

  /** The parser must have been loaded. Without a text, as for a statement prepared elsewhere, anything may happen. */
  constructor(text: string | undefined) {
    try {
      if (text === undefined) throw new Error('its text is not known')
      const commands = text.trim() === '' ? [] : listOf((parseSync(text) as Node).stmts)
      this.commands = commands.length
      if (commands.length !== 1) this.refusal = 'it is not one statement'
      for (const { stmt } of commands) this.#command(stmt ?? {})
    } catch (error) {
      // The server may be newer than the parser.
      this.refusal = `it cannot be parsed: ${(error as Error).message}`
      this.changesSchema = true
      this.isProvisional = !hasSqlDetails(error)
    }
    this.#lockTargets.clear()
  }

  #command(command: Node): void {
    const [kind = '', node] = Object.entries(command)[0] ?? []
    const makesTemporaryTable = isTemporary(node?.relation ?? node?.into?.rel) && /^Create(TableAs)?Stmt$/.test(kind)
    if (kind !== 'SelectStmt') this.refusal ??= 'it is not a SELECT'
    if (makesTemporaryTable) this.changesSession = true
    else if (!TRANSPARENT.has(kind)) this.changesSchema = true
    walk(command, (field, child, parent) => {
      this.#noteEffect(field, child)
      this.#noteUse(field, child, parent)
    })
  }

  #noteEffect(field: string, node: Node): void {
    const write = (relation: Node | undefined, ...changes: Change[]) => {
      this.writes.push({ relation: relationOf(relation), changes })
      this.refusal ??= 'it writes'
    }
    const kind = textOf(node.kind)
    if (field === 'InsertStmt') write(node.relation, node.onConflictClause?.targetList ? 'update' : 'insert')
    else if (field === 'UpdateStmt') write(node.relation, 'update')
    else if (field === 'DeleteStmt') write(node.relation, 'delete')
    else if (field === 'MergeStmt') write(node.relation, 'update', 'delete')
    else if (field === 'TruncateStmt') for (const { RangeVar } of listOf(node.relations)) write(RangeVar, 'truncate')
    else if (field === 'RefreshMatViewStmt' || (field === 'CopyStmt' && node.is_from)) write(node.relation, 'insert')
    else if (field === 'ExecuteStmt') this.changesAnything = true
    else if (field === 'DiscardStmt' || (field === 'VariableSetStmt' && textOf(node.name) !== 'TRANSACTION')) {
      this.#noteSetting(textOf(node.name))
    } else if (field === 'intoClause' || field === 'into') {
      this.refusal ??= 'it creates a table'
      this[isTemporary(node.rel) ? 'changesSession' : 'changesSchema'] = true
    } else if (field === 'TransactionStmt') {
      this.commits ||= kind === 'TRANS_STMT_COMMIT'
      this.isRollback = kind === 'TRANS_STMT_ROLLBACK' && this.commands === 1
      this.changesSchema ||= kind === 'TRANS_STMT_COMMIT_PREPARED'
    }
  }

  #noteUse(field: string, node: Node, parent: Node): void {
    switch (field) {
      case 'RangeVar':
        if (!this.#lockTargets.has(node)) this.relations.push(relationOf(node))
        break
      case 'FuncCall':
        this.#noteCall(nameOf(node.funcname), listOf(node.args))
        break
      case 'A_Expr':
      case 'SubLink':
      case 'SortBy':
        this.operators.add(nameOf(node.name ?? node.operName ?? node.useOp).name)
        break
      case 'typeName':
        this.casts.push({ type: nameOf(node.names), holdsNoText: holdsNoText(parent.arg) })
        break
      case 'ColumnRef':
        if (SYSTEM_COLUMN.test(stringsOf(node.fields).at(-1) ?? '')) this.refusal ??= 'it reads a system column'
        for (const attribute of stringsOf(node.fields).slice(1)) this.attributes.add(attribute)
        break
      case 'indirection':
        for (const attribute of stringsOf(node)) this.attributes.add(attribute)
        break
      case 'ctename':
        this.cteNames.add(String(node))
        break
      case 'ResTarget':
        if (node.name) this.aliases.add(String(node.name))
        break
      case 'colnames':
      case 'aliascolnames':
        for (const alias of stringsOf(node)) this.aliases.add(alias)
        break
      case 'A_Const':
        if (mentionsClock(textOf(node.sval?.sval) ?? '')) this.refusal ??= 'a literal may depend on the clock'
        break
      case 'SQLValueFunction':
        if (!IDENTITY_KEYWORDS.test(String(node.op)))
          this.refusal ??= `it uses ${String(node.op).slice(6).toLowerCase()}`
        break
      case 'LockingClause':
        this.refusal ??= 'it locks rows'
        for (const { RangeVar } of listOf(node.lockedRels)) this.#lockTargets.add(RangeVar)
        break
      case 'RangeTableSample':
        this.refusal ??= 'it takes a sample'
        break
    }
  }

  #noteSetting(name: string | undefined): void {
    this.changesSession = true
    if (name?.includes('.')) this.customSettings.push(name)
  }

  #noteCall(name: Name, args: readonly Node[]): void {
    this.calls.push({ ...name, arguments: args.length })
    if (name.name === 'set_config') this.#noteSetting(textOf(args[0]?.A_Const?.sval?.sval))
    if (TIME_TYPES.has(name.name)) this.casts.push({ type: name, holdsNoText: holdsNoText(args[0]) })
  }
}

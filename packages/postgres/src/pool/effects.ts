import { repeatLater } from '@freshet/core/adapter'
import type { Plan, Planner, Query, Viewpoint } from '../analysis/planner.ts'
import type { Damage, Invalidator } from '../invalidator.ts'
import type { Statement } from '../sql/statement.ts'
import type { Context, Session } from './session.ts'

/** After this many distinct statements in a transaction, it is taken to have changed everything. */
const MAX_PENDING = 1000

const isHarmless = (plan: Plan | undefined): boolean =>
  plan !== undefined && plan.writes.size === 0 && !plan.changesAnything && !plan.changesSession && !plan.callsUserCode

const isServerError = (error: unknown): boolean => typeof (error as { severity?: unknown })?.severity === 'string'

/**
 * Follows what the statements on one connection have changed, and invalidates once that is committed. They are analysed
 * only then, so that no query of ours ever runs inside the user's transaction.
 */
export class Effects {
  readonly #session: Session
  readonly #planner: Planner
  readonly #invalidator: Invalidator
  readonly #pending = new Map<Statement, Query>()
  /** What is known to have changed without any analysis. */
  #certain: 'data' | 'schema' | undefined
  #mayHaveOtherPath = false

  constructor(session: Session, planner: Planner, invalidator: Invalidator) {
    this.#session = session
    this.#planner = planner
    this.#invalidator = invalidator
  }

  /** Gives a promise if there is anything to wait for. */
  afterSuccess(query: Query, command: string | undefined): Promise<void> | undefined {
    const { statement } = query
    // The COMMIT of a transaction that failed succeeds too, as a ROLLBACK.
    if (statement.isRollback || (statement.commits && statement.commands === 1 && command === 'ROLLBACK')) this.#reset()
    else this.#note(query)
    return this.#commitIfDue(statement)
  }

  async afterFailure(query: Query, error: unknown): Promise<void> {
    const session = this.#session
    const { statement } = query
    if (isServerError(error)) await session.settled()
    if (!session.hasEnded && session.client.readyForQuery) {
      // One command that the server refused has changed nothing, unless it is of a kind that commits on its way.
      const isAtomic = statement.commands === 1 ? !statement.changesSchema : statement.commands === 0
      if (!isAtomic || !isServerError(error)) this.#note(query)
      return this.#commitIfDue(statement)
    }
    this.#note(query)
    if (this.#isClean) return
    // The connection broke, or the client gave up waiting: the commit may have happened, or may be yet to come.
    const damage = await this.#assess(false)
    const invalidate = () => this.#invalidator.invalidate((session.context as Context).tags, damage)
    void session.settled().then(() => (session.hasEnded ? repeatLater(invalidate) : invalidate()))
    await invalidate()
  }

  get #isClean(): boolean {
    return this.#pending.size === 0 && this.#certain === undefined
  }

  get #viewpoint(): Viewpoint {
    const context = this.#session.context as Context
    const isKnown = !this.#mayHaveOtherPath && !this.#session.isAltered && context.refusal === undefined
    return isKnown ? context : { fingerprint: undefined, tags: context.tags }
  }

  #note(query: Query): void {
    const { statement } = query
    this.#mayHaveOtherPath ||= statement.changesSession
    for (const name of statement.customSettings) this.#session.customSettings.add(name)
    if (statement.changesSchema) this.#certain = 'schema'
    else if (this.#pending.size >= MAX_PENDING) this.#certain ??= 'data'
    else if (!isHarmless(this.#planner.known(query, this.#viewpoint))) this.#pending.set(statement, query)
  }

  #commitIfDue({ commits }: Statement): Promise<void> | undefined {
    return !this.#isClean && (this.#session.isIdle || commits) ? this.#commit() : undefined
  }

  async #commit(): Promise<void> {
    const session = this.#session
    const { isIdle } = session
    const damage = await this.#assess(isIdle)
    // After `COMMIT; BEGIN; UPDATE …` in one text, part of it is still to be committed.
    if (isIdle) this.#reset()
    await this.#invalidator.invalidate((session.context as Context).tags, damage)
    if (isIdle && session.needsProbe) await session.probe().catch(() => {})
  }

  async #assess(mayAskCatalog: boolean): Promise<Damage> {
    const session = this.#session
    const viewpoint = this.#viewpoint
    const tables = new Set<number>()
    try {
      if (!this.#certain && !(await this.#planner.check(viewpoint.tags))) this.#certain = 'data'
      for (const query of this.#pending.values()) {
        if (this.#certain) break
        const plan = await this.#planner.plan(query, viewpoint, mayAskCatalog ? session.client : undefined)
        if (plan.changesAnything) this.#certain = 'data'
        session.needsProbe ||= plan.changesSession
        for (const table of plan.writes) tables.add(table)
      }
    } catch {
      this.#certain = 'data'
    }
    session.needsProbe ||= this.#certain !== undefined
    return this.#certain ?? tables
  }

  #reset(): void {
    this.#pending.clear()
    this.#certain = undefined
    this.#mayHaveOtherPath = false
  }
}

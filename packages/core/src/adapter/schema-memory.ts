import type { Integration } from '../contracts/integration.ts'

/** Catches a change that nothing reported. */
const TOKEN_TTL = 600_000
const CHECK_INTERVAL = 1000

/** What an integration has learned of a database's schema. Invalidating a tag makes every process start afresh. */
export class SchemaMemory<Knowledge> {
  current: Knowledge
  readonly #integration: Integration
  readonly #create: () => Knowledge
  #token: string | undefined
  #checkedAt = 0

  constructor(integration: Integration, create: () => Knowledge) {
    this.current = create()
    this.#integration = integration
    this.#create = create
  }

  /** Without a check each second, a process that only gets hits would never learn of a change that they outlived. */
  get isCheckDue(): boolean {
    return Math.abs(Date.now() - this.#checkedAt) >= CHECK_INTERVAL
  }

  /** Forgets all if the tag has been invalidated. False if the stores cannot say whether it has. */
  async check(tag: string): Promise<boolean> {
    const began = Date.now()
    const token = await this.#integration.sharedToken(tag, TOKEN_TTL)
    if (token === undefined) return false
    if (token !== this.#token) this.current = this.#create()
    this.#token = token
    this.#checkedAt = began
    return true
  }

  forget(): void {
    this.current = this.#create()
    this.#checkedAt = 0
  }
}

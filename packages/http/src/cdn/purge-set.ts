import type { Cdn } from './types.ts'

/** Purges that wait to be sent, in bounded room: too many tags become a purge of everything. */
export class PurgeSet {
  readonly #maxTags: number
  /** Whether each tag's purge is soft. */
  readonly #tags = new Map<string, boolean>()
  #isEverything = false

  constructor(maxTags: number) {
    this.#maxTags = maxTags
  }

  get isEmpty(): boolean {
    return !this.#isEverything && this.#tags.size === 0
  }

  addTag(tag: string, soft: boolean): void {
    if (this.#isEverything) return
    this.#tags.set(tag, soft && this.#tags.get(tag) !== false)
    if (this.#tags.size > this.#maxTags) this.addEverything()
  }

  addEverything(): void {
    this.#isEverything = true
    this.#tags.clear()
  }

  add(other: PurgeSet): this {
    if (other.#isEverything) this.addEverything()
    for (const [tag, soft] of other.#tags) this.addTag(tag, soft)
    return this
  }

  async sendTo(cdn: Cdn, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    if (this.#isEverything) return cdn.purgeAll({ signal })
    for (const soft of [false, true]) {
      const tags = [...this.#tags.keys()].filter((tag) => this.#tags.get(tag) === soft)
      if (tags.length > 0) await cdn.purgeTags(tags, { soft, signal })
    }
  }
}

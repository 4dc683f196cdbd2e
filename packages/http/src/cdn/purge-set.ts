/** Purges that wait to be sent, oldest first, in bounded room: too many tags become a purge of everything. */
export class PurgeSet {
  readonly #maxTags: number
  /** Whether each tag's purge is soft. Tags stay beside a purge of everything, which the CDN may refuse. */
  #tags = new Map<string, boolean>()
  #hasEverything = false

  constructor(maxTags = Infinity) {
    this.#maxTags = maxTags
  }

  get hasEverything(): boolean {
    return this.#hasEverything
  }

  get tagCount(): number {
    return this.#tags.size
  }

  get isEmpty(): boolean {
    return !this.#hasEverything && this.#tags.size === 0
  }

  tags(soft: boolean): string[] {
    return [...this.#tags.keys()].filter((tag) => this.#tags.get(tag) === soft)
  }

  addTag(tag: string, soft: boolean): void {
    this.#tags.set(tag, soft && this.#tags.get(tag) !== false)
    if (this.#tags.size <= this.#maxTags) return
    this.#hasEverything = true
    this.#tags.clear()
  }

  addEverything(): void {
    this.#hasEverything = true
  }

  add(other: PurgeSet): this {
    if (other.#hasEverything) this.addEverything()
    for (const [tag, soft] of other.#tags) this.addTag(tag, soft)
    return this
  }

  /** Returns purges to the front, ahead of what was added since they were taken. */
  putBack(taken: PurgeSet): void {
    const newer = this.takeAll()
    this.add(taken).add(newer)
  }

  takeAll(): PurgeSet {
    const taken = new PurgeSet()
    taken.#tags = this.#tags
    taken.#hasEverything = this.#hasEverything
    this.#tags = new Map()
    this.#hasEverything = false
    return taken
  }

  /** Takes the oldest tags that match, up to `count`. */
  takeTags(count: number, matches: (tag: string) => boolean = () => true): PurgeSet {
    const taken = new PurgeSet()
    for (const [tag, soft] of this.#tags) {
      if (taken.tagCount === count) break
      if (!matches(tag)) continue
      taken.addTag(tag, soft)
      this.#tags.delete(tag)
    }
    return taken
  }
}

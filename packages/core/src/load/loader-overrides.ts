import type { Keyspace } from '../entry/keys.ts'
import { MAX_TAGS } from '../limits.ts'
import { mergeTags } from '../options/entry-options.ts'
import type { TagCollector } from './tag-collector.ts'

/** What a loader has chosen for one entry so far, through `addTags`, `setTtl` and `skip`. */
export class LoaderOverrides {
  readonly #space: Keyspace | undefined
  #tags: readonly string[]
  #ttl: number | undefined
  #staleIfError: number | undefined
  #isSkipped = false

  /** `tags` are those of the entry's options, in their stored form. */
  constructor(tags: readonly string[] = [], space?: Keyspace) {
    this.#tags = tags
    this.#space = space
  }

  /** All tags of the entry, in their stored form. */
  get tags(): readonly string[] {
    return this.#tags
  }

  get ttl(): number | undefined {
    return this.#ttl
  }

  get staleIfError(): number | undefined {
    return this.#staleIfError
  }

  get isSkipped(): boolean {
    return this.#isSkipped
  }

  addTags(tags: readonly string[]): void {
    this.#tags = mergeTags(this.#tags, this.#space?.storedTags(tags) ?? tags)
  }

  setTtl(ttl: number, staleIfError: number | undefined): void {
    this.#ttl = ttl
    this.#staleIfError = staleIfError
  }

  skip(): void {
    this.#isSkipped = true
  }

  /** For `inheritTags`. Too many tags are not the loader's mistake, so they only keep the value out of the cache. */
  inherit({ tags, isUncacheable }: TagCollector): void {
    this.#tags = [...new Set([...this.#tags, ...tags])]
    if (isUncacheable || this.#tags.length > MAX_TAGS) this.skip()
  }
}

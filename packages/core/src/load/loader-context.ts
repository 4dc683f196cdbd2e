import type { Duration } from '../contracts/duration.ts'
import type { FillOutcome } from '../contracts/integration.ts'
import type { BatchLoadContext, EntryControls, LoadContext } from '../contracts/loader.ts'
import type { Keyspace } from '../entry/keys.ts'
import { badArgument, badOption, checkNames } from '../options/checks.ts'
import { parseDuration } from '../options/duration.ts'
import { mergeTags } from '../options/entry-options.ts'

/** What the loader has decided for one entry so far. */
export interface Draft {
  tags: readonly string[]
  ttl: number | undefined
  staleIfError?: number | undefined
  skipped: boolean
  /** Set when the load has ended with a value. */
  fill?: FillOutcome
  readonly space: Keyspace | undefined
}

export const newDraft = (tags: readonly string[], space?: Keyspace): Draft => ({
  tags,
  ttl: undefined,
  skipped: false,
  space,
})

/** The signal of `context`, which stays lazy, with other controls and more members. */
export function withControls<More>(context: LoadContext, controls: EntryControls, more: More): LoadContext & More {
  const { addTags, setTtl, skip } = controls
  return {
    addTags,
    setTtl,
    skip,
    ...more,
    get signal() {
      return context.signal
    },
  }
}

/** The controls are arrow functions, so that a loader can destructure them. */
class Controls implements EntryControls {
  readonly #drafts: readonly Draft[]

  constructor(drafts: readonly Draft[]) {
    this.#drafts = drafts
  }

  readonly addTags = (...tags: ReadonlyArray<string | readonly string[]>): void => {
    const added = checkNames('tags', tags.flat(), badOption)
    for (const draft of this.#drafts) draft.tags = mergeTags(draft.tags, draft.space?.storedTags(added) ?? added)
  }

  readonly setTtl = (ttl: Duration, staleIfError?: Duration): void => {
    const window = staleIfError === undefined ? undefined : parseDuration('staleIfError', staleIfError)
    for (const draft of this.#drafts) Object.assign(draft, { ttl: parseDuration('ttl', ttl), staleIfError: window })
  }

  readonly skip = (): void => {
    for (const draft of this.#drafts) draft.skipped = true
  }
}

/** One call of a loader. */
export class LoaderCall extends Controls implements BatchLoadContext {
  readonly #keys: readonly string[]
  readonly #drafts: readonly Draft[]
  readonly #abort: LazyAbort
  #positions: Map<string, number> | undefined

  constructor(keys: readonly string[], drafts: readonly Draft[], abort: LazyAbort) {
    super(drafts)
    this.#keys = keys
    this.#drafts = drafts
    this.#abort = abort
  }

  static fillOf(call: LoadContext): FillOutcome {
    return (#drafts in call ? call.#drafts[0]?.fill : undefined) ?? 'not-kept'
  }

  get signal(): AbortSignal {
    return this.#abort.signal
  }

  readonly for = (key: string): EntryControls => {
    this.#positions ??= new Map(this.#keys.map((known, index) => [known, index]))
    const draft = this.#drafts[this.#positions.get(key) ?? -1]
    if (!draft) throw badArgument('key', key, 'one of the keys that the loader was given')
    return new Controls([draft])
  }
}

/** Ends a loader call early. The signal is made on demand: most loaders never look at it, and it is slow to make. */
export class LazyAbort {
  #controller: AbortController | undefined
  #reject: ((reason: unknown) => void) | undefined

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    return this.#controller.signal
  }

  /** Settles as `work` does, or at `abort`, whether or not the loader heeds its signal. */
  guard<Result>(work: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#controller?.signal.throwIfAborted()
      this.#reject = reject
      work().then(resolve, reject)
    })
  }

  /** Gives the reason back. */
  abort(reason: Error): Error {
    this.#reject?.(reason)
    this.#controller ??= new AbortController()
    this.#controller.abort(reason)
    return reason
  }
}

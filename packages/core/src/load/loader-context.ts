import type { Duration } from '../contracts/duration.ts'
import type { FillOutcome } from '../contracts/integration.ts'
import type { BatchLoadContext, EntryControls, LoadContext } from '../contracts/loader.ts'
import type { Address } from '../entry/keys.ts'
import { badArgument, badOption, checkNames } from '../options/checks.ts'
import { parseDuration } from '../options/duration.ts'
import type { LazyAbort } from './lazy-abort.ts'
import type { LoaderOverrides } from './loader-overrides.ts'

/** Gives one value for each address, in order. */
export type Loader = (addresses: readonly Address[], context: BatchLoadContext) => Promise<readonly unknown[]>

/** An entry that a loader call is making. */
interface InTheMaking {
  readonly address?: Address
  readonly overrides: LoaderOverrides
  readonly fillOutcome?: FillOutcome | undefined
}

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

/** Checks what a loader chooses. The controls are arrow functions, so that it can destructure them. */
class Controls implements EntryControls {
  readonly #entries: readonly InTheMaking[]

  constructor(entries: readonly InTheMaking[]) {
    this.#entries = entries
  }

  readonly addTags = (...tags: ReadonlyArray<string | readonly string[]>): void => {
    const added = checkNames('tags', tags.flat(), badOption)
    for (const { overrides } of this.#entries) overrides.addTags(added)
  }

  readonly setTtl = (ttl: Duration, staleIfError?: Duration): void => {
    const window = staleIfError === undefined ? undefined : parseDuration('staleIfError', staleIfError)
    for (const { overrides } of this.#entries) overrides.setTtl(parseDuration('ttl', ttl), window)
  }

  readonly skip = (): void => {
    for (const { overrides } of this.#entries) overrides.skip()
  }
}

/** The argument of one call of a loader. */
export class LoaderContext extends Controls implements BatchLoadContext {
  readonly #entries: readonly InTheMaking[]
  readonly #abort: LazyAbort
  #byKey: Map<string | undefined, InTheMaking> | undefined

  constructor(entries: readonly InTheMaking[], abort: LazyAbort) {
    super(entries)
    this.#entries = entries
    this.#abort = abort
  }

  static fillOf(context: LoadContext): FillOutcome {
    return (#entries in context ? context.#entries[0]?.fillOutcome : undefined) ?? 'not-kept'
  }

  get signal(): AbortSignal {
    return this.#abort.signal
  }

  readonly for = (key: string): EntryControls => {
    this.#byKey ??= new Map(this.#entries.map((entry) => [entry.address?.key, entry]))
    const entry = this.#byKey.get(key)
    if (!entry) throw badArgument('key', key, 'one of the keys that the loader was given')
    return new Controls([entry])
  }
}

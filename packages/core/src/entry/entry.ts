import type { StorableValue, Value } from '../values/value.ts'
import type { Lifetime } from './lifetime.ts'

/** A value with its lifetime and tags, apart from any level. */
export interface Entry {
  readonly value: Value
  readonly lifetime: Lifetime
  readonly tags: readonly string[]
}

/** One that has just been made or read, and so has bytes for a shared store. */
export interface SerializedEntry extends Entry {
  readonly value: StorableValue
}

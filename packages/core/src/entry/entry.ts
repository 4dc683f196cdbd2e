import type { Schema } from '../contracts/schema.ts'
import type { CachedValue } from '../values/cached-value.ts'
import type { Lifetime } from './lifetime.ts'

/** A value with its lifetime and tags, apart from any level. */
export interface Entry {
  readonly value: CachedValue
  readonly lifetime: Lifetime
  readonly tags: readonly string[]
  /** The schema that the value has last passed. */
  passed: Schema | undefined
}

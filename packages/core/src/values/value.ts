import type { Isolation } from '../contracts/isolation.ts'

/** What an entry holds, from which each caller takes what its isolation allows. */
export interface Value {
  /** False for a remembered "not found". */
  readonly isFound: boolean
  /** The length of its serialized form. */
  readonly size: number
  /** In memory with `isolation: 'none'` it gives the shared object, whatever is asked for. */
  take(isolation: Isolation): unknown
  /** Its form for a memory level, whose callers may all get the same object. */
  toKeep(isShared: boolean): Value
}

/** The one object that all callers get, without the bytes that it came from. So there can be no copy of it. */
export class SharedValue implements Value {
  readonly isFound: boolean
  readonly size: number
  readonly #value: unknown

  constructor(source: Value) {
    this.isFound = source.isFound
    this.size = source.size
    this.#value = source.take('none')
  }

  take(): unknown {
    return this.#value
  }

  toKeep(): Value {
    return this
  }
}

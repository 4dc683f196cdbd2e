import type { Slot } from './shard.ts'

/** Reads in a row that must have found nothing. */
const LEAST_MISSES = 32
/** A wrong guess costs two round trips, so no more than this many are under way. */
const MAX_GUESSES = 256

/**
 * Tells when a key is all but sure to be absent, as in a cache that is cold. A load can then go for its lease without
 * reading first, which saves one round trip of three.
 */
export class MissStreak {
  /** The misses in a row, less the guesses that are under way. */
  #credit = 0
  #keys: readonly string[] = []
  #marks: readonly Slot[] = []

  /** An entry was absent, and these were its marks. */
  missed(keys: readonly string[], marks: readonly Slot[], wasGuessed = false): void {
    this.#credit = Math.min(this.#credit + (wasGuessed ? 2 : 1), LEAST_MISSES + MAX_GUESSES)
    this.#keys = keys
    this.#marks = marks
  }

  end(): void {
    this.#credit = 0
  }

  get isOn(): boolean {
    return this.#credit > LEAST_MISSES
  }

  /** What the marks under these keys are likely to be, if the last miss had the same. */
  guess(keys: readonly string[]): readonly Slot[] | undefined {
    if (keys.length !== this.#keys.length || keys.some((key, index) => key !== this.#keys[index])) return undefined
    this.#credit--
    return this.#marks
  }
}

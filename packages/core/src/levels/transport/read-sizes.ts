import type { Stored } from '../../contracts/store.ts'
import type { Sizes } from './batcher.ts'

/** A reply with fewer keys says less about the next ones. */
const TELLING_KEYS = 32

/** Guesses from the latest replies how many bytes a read will bring. */
export class ReadSizes implements Sizes<string> {
  readonly areGuessed = true
  #bytesPerKey = 0

  of(): number {
    return this.#bytesPerKey
  }

  learn(reply: ReadonlyArray<Partial<Stored> | undefined>): void {
    let bytes = 0
    for (const stored of reply) bytes += stored?.value?.length ?? 0
    const change = bytes / reply.length - this.#bytesPerKey
    this.#bytesPerKey += change * (change > 0 ? Math.min(1, reply.length / TELLING_KEYS) : 0.5)
  }
}

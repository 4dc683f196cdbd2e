import { untilAborted } from './waits.ts'

export interface Place {
  /** Resolves when all ahead have left, or on abort, to whether anyone was ahead. */
  waitForTurn(signal: AbortSignal | undefined): Promise<boolean>
  leave(): void
}

/** Gives turns in the order of arrival. */
export class Line {
  #length = 0
  #allLeft: Promise<unknown> = Promise.resolve()

  join(): Place {
    const isBehind = this.#length++ > 0
    const turn = this.#allLeft
    let release: () => void
    const left = new Promise<void>((resolve) => {
      release = resolve
    })
    this.#allLeft = turn.then(() => left)
    return {
      async waitForTurn(signal) {
        await untilAborted(turn, signal).catch(() => {})
        return isBehind
      },
      leave: () => {
        this.#length--
        release()
      },
    }
  }
}

/** A caller takes about this many microtasks to get from one reply to its next call. */
const QUIET_STEPS = 16
const MAX_STEPS = 512
const RESOLVED = Promise.resolve()

/**
 * Says when batches are to leave. The callers that one reply wakes make their next calls a few microtasks apart, as some
 * have memory hits in between. It waits until they are through, so that they share a batch again. It uses no timer,
 * `nextTick` or `queueMicrotask`, which fake timers may hold back.
 */
export class Gatherer {
  /** In the order of their first calls. */
  #flushes: Array<() => void> = []
  #steps = 0
  #quietSteps = 0

  /** Call it for each call that is added. `flush` is called once, with those of the other batchers of this server. */
  hold(flush: () => void): void {
    this.#quietSteps = 0
    if (this.#flushes.includes(flush) || this.#flushes.push(flush) > 1) return
    this.#steps = 0
    void RESOLVED.then(this.#step)
  }

  readonly #step = (): void => {
    if (++this.#quietSteps < QUIET_STEPS && ++this.#steps < MAX_STEPS) return void RESOLVED.then(this.#step)
    const flushes = this.#flushes
    this.#flushes = []
    for (const flush of flushes) flush()
  }
}

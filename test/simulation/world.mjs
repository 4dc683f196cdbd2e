/** Seeded chance, and a clock that jumps from one timer to the next. It stands in for the globals while it runs. */
export class World {
  time = 1_800_000_000_000
  #state
  #timers = []
  #order = 0

  constructor(seed) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) | 1
    for (let round = 0; round < 8; round++) this.random()
  }

  random = () => {
    this.#state ^= this.#state << 13
    this.#state ^= this.#state >>> 17
    this.#state ^= this.#state << 5
    return (this.#state >>> 0) / 2 ** 32
  }

  chance = (probability) => this.random() < probability
  upTo = (limit) => Math.floor(this.random() * (limit + 1))
  pick = (choices) => choices[this.upTo(choices.length - 1)]
  some = (choices, probability) => choices.filter(() => this.chance(probability))
  /** Orders events that share a millisecond. */
  stamp = () => ({ order: ++this.#order, time: this.time })
  sleep = (delay) => new Promise((resolve) => this.after(delay, resolve))

  after(delay, run) {
    const timer = { at: this.time + Math.ceil(delay), run, unref: () => timer }
    this.#timers.splice(this.#timers.findLastIndex((other) => other.at <= timer.at) + 1, 0, timer)
    return timer
  }

  /** Runs timers until `story` has ended. */
  async run(story) {
    const real = { setTimeout, clearTimeout, now: Date.now, random: Math.random }
    const cancel = (timer) => timer && Object.assign(timer, { run: undefined })
    Object.assign(globalThis, { setTimeout: (run, delay) => this.after(delay, run), clearTimeout: cancel })
    Date.now = () => this.time
    Math.random = this.random
    try {
      let hasEnded = false
      const result = story().finally(() => {
        hasEnded = true
      })
      result.catch(() => {})
      await new Promise(setImmediate)
      while (!hasEnded) {
        const { at, run } = this.#timers.shift()
        if (!run) continue
        this.time = at
        run()
        await new Promise(setImmediate)
      }
      return await result
    } finally {
      Object.assign(globalThis, { setTimeout: real.setTimeout, clearTimeout: real.clearTimeout })
      Date.now = real.now
      Math.random = real.random
    }
  }
}

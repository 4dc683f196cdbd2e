/** Tells the time, in milliseconds since 1970. */
export interface Clock {
  now(): number
}

/** A point in this process's life: `tick` orders it exactly, and `time` gives its age. */
export interface Moment {
  readonly tick: number
  readonly time: number
}

let ticks = 0

/** A number greater than any given before. */
export const nextTick = (): number => ++ticks

export const momentOf = (clock: Clock): Moment => ({ tick: ++ticks, time: clock.now() })

import { expect, vi } from 'vitest'

export function gate() {
  const gate = {}
  gate.promise = new Promise((open, fail) => Object.assign(gate, { open, fail }))
  return gate
}

/** A loader that waits to be told its result. */
export function heldLoader() {
  const started = gate()
  const result = gate()
  const load = vi.fn((...args) => {
    started.open(args)
    return result.promise
  })
  return { load, started: started.promise, finish: result.open, fail: result.fail }
}

export const nextEvent = (cache, name, matches = () => true) =>
  new Promise((resolve) => {
    const off = cache.on(name, (event) => {
      if (!matches(event)) return
      off()
      resolve(event)
    })
  })

export function collect(cache, name) {
  const events = []
  cache.on(name, (event) => events.push(event))
  return events
}

/** Waits for something that a real server or another process brings about. */
export const eventually = (check, timeout = 30_000) => vi.waitFor(check, { timeout, interval: 10 })

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** Under fake timers: the result of a promise, which must have settled once `milliseconds` have passed. */
export async function within(milliseconds, promise) {
  const settled = vi.fn()
  promise.then(settled, settled)
  await vi.advanceTimersByTimeAsync(milliseconds)
  expect(settled).toHaveBeenCalled()
  return promise
}

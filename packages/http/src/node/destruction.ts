import type { Method } from './headers.ts'

/** A method that ends a connection. */
export type Ending = readonly [stream: object, method: 'destroy' | 'end']

/**
 * Puts off the calls of these methods for as long as `mustWait` says so. The function that it returns makes those
 * calls. Without this:
 *
 * 1. A handler answers, and the cache holds the response.
 * 2. The handler throws. Express sees that the head is out, and so destroys the connection.
 * 3. The cache sends the response, to nobody.
 */
export function delayDestruction(endings: readonly Ending[], mustWait: () => boolean): () => void {
  let isOn = true
  const calls: Array<() => unknown> = []
  const restorers = endings.map(([owner, name]) => {
    const stream = owner as Record<Ending[1], Method>
    const original = stream[name]
    const delaying: Method = (...args) => {
      if (!isOn || !mustWait()) return original.apply(stream, args)
      calls.push(() => original.apply(stream, args))
      return stream
    }
    stream[name] = delaying
    // A socket serves many requests, and would gather a wrapper for each.
    return () => stream[name] === delaying && Object.assign(stream, { [name]: original })
  })
  return () => {
    isOn = false
    for (const step of [...restorers.splice(0), ...calls.splice(0)]) step()
  }
}

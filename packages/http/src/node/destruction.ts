import type { Method } from './headers.ts'

/**
 * Puts off `destroy` calls on these streams for as long as `mustWait` says so. The function that it returns makes those
 * calls. Without this:
 *
 * 1. A handler answers, and the cache holds the response.
 * 2. The handler throws. Express sees that the head is out, and so destroys the connection.
 * 3. The cache sends the response, to nobody.
 */
export function delayDestruction(streams: readonly object[], mustWait: () => boolean): () => void {
  let isOn = true
  const calls: Array<() => unknown> = []
  const restorers = (streams as Array<{ destroy: Method }>).map((stream) => {
    const original = stream.destroy
    const delaying: Method = (...args) => {
      if (!isOn || !mustWait()) return original.apply(stream, args)
      calls.push(() => original.apply(stream, args))
      return stream
    }
    stream.destroy = delaying
    // A socket serves many requests, and would gather a wrapper for each.
    return () => stream.destroy === delaying && Object.assign(stream, { destroy: original })
  })
  return () => {
    isOn = false
    for (const step of [...restorers.splice(0), ...calls.splice(0)]) step()
  }
}

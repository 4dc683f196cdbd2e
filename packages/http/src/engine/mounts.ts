const counts = new WeakMap<object, number>()

/**
 * Names a middleware by how many were made for its cache before it, which is the same in all processes of a program.
 * Call the result at each request. One that is made anew for each request has no name, or it would never get a hit.
 */
export function nameMount(cache: object): () => string {
  const count = counts.get(cache) ?? 0
  counts.set(cache, count + 1)
  let name: string | undefined
  queueMicrotask(() => {
    name ??= String(count)
  })
  return () => {
    name ??= ''
    return name
  }
}

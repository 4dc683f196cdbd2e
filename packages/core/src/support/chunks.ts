// A call works on this much at a time, so that it takes little memory however large it is, and its leases do not run out
// while it waits for the store.
const MAX_ITEMS = 10_000
const MAX_BYTES = 16 * 1024 * 1024

type BytesOf<Item> = (item: Item) => number

/** Cuts a list into chunks, of which most calls have one. */
export function chunksOf<Item>(items: readonly Item[], bytesOf?: BytesOf<Item>): ReadonlyArray<readonly Item[]> {
  const chunks: Item[][] = []
  let bytes = 0
  for (const item of items) {
    const chunk = chunks.at(-1)
    const size = bytesOf?.(item) ?? 0
    const fits = chunk !== undefined && chunk.length < MAX_ITEMS && bytes + size <= MAX_BYTES
    if (fits) chunk.push(item)
    else chunks.push([item])
    bytes = fits ? bytes + size : size
  }
  return chunks
}

/** Gives a result for each item. The first chunk begins at once, and each other when all of the one before has settled. */
export function mapInChunks<Item, Result>(
  items: readonly Item[],
  work: (chunk: readonly Item[]) => Array<Promise<Result>>,
  bytesOf?: BytesOf<Item>,
): Array<Promise<Result>> {
  const [first = [], ...others] = chunksOf(items, bytesOf)
  const all = work(first)
  let latest: Promise<Array<Promise<Result>>> | undefined
  for (const chunk of others) {
    const results = (latest?.then(allSettled) ?? allSettled(all)).then(() => work(chunk))
    for (const index of chunk.keys()) all.push(results.then((results) => results[index] as Promise<Result>))
    latest = results
  }
  return all
}

const allSettled = (results: ReadonlyArray<Promise<unknown>>) => Promise.allSettled(results)

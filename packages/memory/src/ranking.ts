interface Rank {
  readonly key: string
  readonly score: number
  /** Orders equal scores. */
  readonly arrival: number
  index: number
}

const precedes = (a: Rank, b: Rank) => (a.score === b.score ? a.arrival < b.arrival : a.score < b.score)

/** Keys by score, lowest first. It is a binary heap whose keys can be changed and removed. */
export class Ranking {
  readonly #heap: Rank[] = []
  readonly #ranks = new Map<string, Rank>()
  #arrivals = 0

  scoreOf(key: string): number | undefined {
    return this.#ranks.get(key)?.score
  }

  /** The first key, unless its score is above `limit`. */
  firstUpTo(limit: number): string | undefined {
    const [first] = this.#heap
    return first && first.score <= limit ? first.key : undefined
  }

  /** Removes each key as it gives it. */
  *takeUpTo(limit: number): Generator<string> {
    for (let key = this.firstUpTo(limit); key !== undefined; key = this.firstUpTo(limit)) {
      this.delete(key)
      yield key
    }
  }

  set(key: string, score: number): void {
    const index = this.#ranks.get(key)?.index ?? this.#heap.length
    const rank = { key, score, arrival: ++this.#arrivals, index }
    this.#ranks.set(key, rank)
    this.#place(rank, index)
  }

  delete(key: string): void {
    const rank = this.#ranks.get(key)
    if (!rank) return
    this.#ranks.delete(key)
    const last = this.#heap.pop() as Rank
    if (last !== rank) this.#place(last, rank.index)
  }

  #place(rank: Rank, index: number): void {
    const heap = this.#heap
    rank.index = index
    heap[index] = rank
    for (;;) {
      const parent = rank.index > 0 ? heap[(rank.index - 1) >> 1] : undefined
      const [left, right] = [heap[2 * rank.index + 1], heap[2 * rank.index + 2]]
      const child = left && right && precedes(right, left) ? right : left
      if (parent && precedes(rank, parent)) this.#swap(rank, parent)
      else if (child && precedes(child, rank)) this.#swap(rank, child)
      else return
    }
  }

  #swap(a: Rank, b: Rank): void {
    const { index } = a
    a.index = b.index
    b.index = index
    this.#heap[a.index] = a
    this.#heap[b.index] = b
  }
}

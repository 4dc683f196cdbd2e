/** What a writer gives in place of a text that would be too long. It would have `size` bytes at least. */
export class Overrun {
  readonly size: number

  constructor(size: number) {
    this.size = size
  }
}

/** Runs a writer, which calls `spend` before it makes each piece of its text, and stops it past `maxBytes`. */
export function withinBudget<Text>(maxBytes: number, write: (spend: (bytes: number) => void) => Text): Text | Overrun {
  let spent = 0
  try {
    return write((bytes) => {
      spent += bytes
      if (spent > maxBytes) throw new Overrun(spent)
    })
  } catch (thrown) {
    if (thrown instanceof Overrun) return thrown
    throw thrown
  }
}

import { footprintOf, type Packed, unpack } from './packed.ts'
import { pack } from './packer.ts'
import { isCloneable } from './tree.ts'

/** A decoded value that nobody gets, only copies of it. */
export class Template {
  readonly packed: Packed
  readonly #mayCompile: boolean

  constructor(packed: Packed, mayCompile: boolean) {
    this.packed = packed
    this.#mayCompile = mayCompile
  }

  /** Gives `undefined` unless a copy is sure to equal the value, whatever serializer has made that. */
  static of(value: unknown, mayCompile: boolean): Template | undefined {
    const packed = isCloneable(value) ? pack(value) : undefined
    return packed && new Template(packed, mayCompile)
  }

  get footprint(): number {
    return footprintOf(this.packed)
  }

  copy(): unknown {
    return unpack(this.packed, this.#mayCompile)
  }
}

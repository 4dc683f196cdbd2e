import { type Copier, copierFor } from './copier.ts'
import { cloneTree } from './tree.ts'

/** To find a template's copier takes as long as it saves in about this many copies. */
const WORTH_A_LOOK = 16
/** By now one pays even if no other value has this shape. */
const WORTH_ITS_OWN = 1024

/** A value that `isCloneable`. Nobody gets it, only copies of it. */
export class Template {
  readonly #value: unknown
  #copier: Copier | undefined
  #clones = 0

  constructor(value: unknown) {
    this.#value = value
  }

  copy(): unknown {
    if (this.#copier) return this.#copier(this.#value)
    if (++this.#clones === WORTH_A_LOOK || this.#clones === WORTH_ITS_OWN) this.#copier = copierFor(this.#value)
    return cloneTree(this.#value)
  }
}

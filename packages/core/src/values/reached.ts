const FEW = 32

/** The objects that a walk through a value has reached. */
export class Reached {
  readonly objects: object[] = []
  /** A Set has to give each object a hash, which for a small value is slower than searching the list. */
  #index: Set<object> | undefined

  /** False if the object was reached before. */
  add(object: object): boolean {
    const { objects } = this
    if (objects.length === FEW) this.#index = new Set(objects)
    if (this.#index ? this.#index.size === this.#index.add(object).size : objects.includes(object)) return false
    objects.push(object)
    return true
  }
}

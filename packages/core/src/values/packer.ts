import { MAX_DEPTH } from '../limits.ts'
import { isIterable, isPlainList } from './kinds.ts'
import { MARKER, type Packed } from './packed.ts'
import { DATE, NESTED, PLAIN, type Shape, ShapeStep } from './shape.ts'
import { isJsonLeaf } from './tree.ts'

type Fields = Record<string, unknown>

/** An object with more is taken for a dictionary, whose names will not come again in that order. */
const MAX_FIELDS = 128
/** Up to this many objects, a search through a list is quicker than a Set. */
const FEW_OBJECTS = 16
/** V8 makes a slice of this length, or a joined text, refer to its sources. */
const MIN_SLICE = 13

/** A copy of a text, so that a slice of a large body does not keep all of that body in memory. */
const detached = (text: string): string => (text.length < MIN_SLICE ? text : [text[0], text.slice(1)].join(''))

/** Each method gives false as soon as it meets what cannot be packed. */
class Packer {
  readonly #tokens: unknown[] = [0]
  readonly #shapes: Shape[] = []
  #shapeIndexes: Map<Shape, number> | undefined
  readonly #firstObjects: object[] = []
  #laterObjects: Set<object> | undefined
  #room: number

  constructor(maxBytes: number) {
    this.#room = maxBytes
  }

  pack(value: unknown): Packed | undefined {
    // Some old libraries give all arrays a `toJSON`, which would then decide the stored form.
    if ('toJSON' in this.#tokens || !this.#value(value, 0) || this.#isOver) return undefined
    this.#tokens[0] = this.#shapes.length
    // Unlike a list that has grown, the result has no room to spare.
    return this.#tokens.concat(this.#shapes.reverse())
  }

  /** A token takes two bytes at least, besides its text. */
  get #isOver(): boolean {
    return 2 * this.#tokens.length > this.#room
  }

  #value(value: unknown, depth: number): boolean {
    if (typeof value !== 'object' || value === null) return this.#primitive(value)
    if (depth >= MAX_DEPTH || this.#isOver || !this.#isNew(value)) return false
    const prototype = Object.getPrototypeOf(value)
    const isArray = prototype === Array.prototype && Array.isArray(value)
    // A `toJSON` that is not enumerable would be missed among the fields.
    if ((isArray || prototype === Object.prototype) && typeof (value as Fields).toJSON !== 'function')
      return isArray ? this.#array(value, depth) : this.#object(value as Fields, depth)
    const time = timeOf(value)
    return time !== undefined && this.#tokens.push(MARKER.date, time) > 0
  }

  #primitive(value: unknown): boolean {
    if (isJsonLeaf(value)) this.#tokens.push(MARKER.primitive, this.#leaf(value))
    else if (value === undefined) this.#tokens.push(MARKER.undefined, 0)
    else if (typeof value === 'bigint') this.#tokens.push(MARKER.bigint, this.#leaf(String(value)))
    else if (typeof value === 'number') this.#tokens.push(MARKER.number, Object.is(value, -0) ? '-0' : String(value))
    else return false
    return true
  }

  #leaf(value: unknown): unknown {
    if (typeof value !== 'string') return value
    this.#room -= value.length
    return this.#room < 0 ? value : detached(value)
  }

  #object(object: Fields, depth: number): boolean {
    const { length } = Object.keys(object)
    if (length > MAX_FIELDS) return this.#dictionary(object, depth)
    // An iterable without fields only looks like an empty object.
    if (length === 0 && isIterable(object)) return false
    const tokens = this.#tokens
    const start = tokens.push(0) - 1
    let step: ShapeStep | undefined = ShapeStep.root
    let nested: unknown[] | undefined
    for (const name in object) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 drops this form of the check from a for-in loop.
      if (!Object.prototype.hasOwnProperty.call(object, name)) continue
      const field = object[name]
      const time = typeof field === 'object' && field !== null ? timeOf(field) : undefined
      const kind = time !== undefined ? DATE : isJsonLeaf(field) ? PLAIN : NESTED
      step = step.to(kind, name)
      if (!step || (kind === DATE && !this.#isNew(field as Date))) return false
      if (kind !== NESTED) tokens.push(time ?? this.#leaf(field))
      else if (nested) nested.push(field)
      else nested = [field]
    }
    tokens[start] = this.#indexOf(step.shape)
    return nested === undefined || this.#each(nested, depth)
  }

  #dictionary(object: Fields, depth: number): boolean {
    const pairs = Object.entries(object)
    this.#tokens.push(MARKER.dictionary, pairs.length)
    return this.#each(pairs, depth)
  }

  #array(items: readonly unknown[], depth: number): boolean {
    const { length } = items
    if (2 * length > this.#room || !isPlainList(items)) return false
    const areLeaves = items.every(isJsonLeaf)
    this.#tokens.push(areLeaves ? MARKER.primitives : MARKER.array, length)
    if (!areLeaves) return this.#each(items, depth)
    for (let index = 0; index < length; index++) this.#tokens.push(this.#leaf(items[index]))
    return true
  }

  #each(values: readonly unknown[], depth: number): boolean {
    for (let index = 0; index < values.length; index++) if (!this.#value(values[index], depth + 1)) return false
    return true
  }

  /** An object that is reached twice has to come back as one, which only the serializer can do. */
  #isNew(object: object): boolean {
    if (this.#firstObjects.includes(object)) return false
    if (this.#firstObjects.length < FEW_OBJECTS) return this.#firstObjects.push(object) > 0
    this.#laterObjects ??= new Set()
    return this.#laterObjects.size < this.#laterObjects.add(object).size
  }

  #indexOf(shape: Shape): number {
    const index = this.#shapeIndexes ? (this.#shapeIndexes.get(shape) ?? -1) : this.#shapes.indexOf(shape)
    if (index >= 0) return index
    this.#room -= shape.text.length
    if (this.#shapes.length === FEW_OBJECTS) this.#shapeIndexes = new Map(this.#shapes.map((known, at) => [known, at]))
    this.#shapeIndexes?.set(shape, this.#shapes.length)
    return this.#shapes.push(shape) - 1
  }
}

function timeOf(object: object): number | undefined {
  const time = Object.getPrototypeOf(object) === Date.prototype ? Date.prototype.getTime.call(object) : Number.NaN
  return Number.isNaN(time) ? undefined : time
}

/**
 * Checks and copies a value in one walk. Gives `undefined` if it is not a tree of plain objects, dense arrays, Dates and
 * primitives, or is sure to take over `maxBytes`.
 */
export const pack = (value: unknown, maxBytes = Number.POSITIVE_INFINITY): Packed | undefined =>
  new Packer(maxBytes).pack(value)

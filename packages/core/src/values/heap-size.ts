import { builtInName, MAX_ASSIGNED_FIELDS } from './kinds.ts'

// The sizes are those of V8 with 64-bit pointers, as in Node.
const SLOT = 8
const TWO_BYTE_CHARACTER = /[\u0100-\uffff]/
/** Below this, V8 may give an object a slot for every number up to the name of a field. */
const MAX_SPARSE_INDEX = 5000
/** What a field takes in an object that is a hash table, which is a third to two thirds full. */
const HASHED_FIELD = 60
/** What V8 keeps for each new sequence of field names. */
const SHAPE = 130
/** Most values are small trees. They are measured without a record of what has been reached. */
const UNTRACKED_OBJECTS = 32
/** A guess at the heap for each serialized byte, where private fields hide it. */
const HIDDEN_RATIO = 6

const sizeOfText = (text: string): number => 20 + text.length * (TWO_BYTE_CHARACTER.test(text) ? 2 : 1)

/** A Map or Set doubles its room when it is full. */
const roomFor = (count: number): number => 2 ** Math.ceil(Math.log2(Math.max(count, 4)))

/** The sequences of field names that were lately seen, in any value. Objects that have the same one share its cost. */
type Shapes = Map<string, Shapes>
const MAX_SHAPES = 4096
const MAX_NAME_IN_SHAPE = 64
let shapes: Shapes = new Map()
let shapeCount = 0

class Measure {
  bytes = 0
  hasHiddenState = false
  readonly #pending: object[] = []
  #reached: Set<object> | undefined
  #objects = 0

  constructor(root: unknown) {
    this.#add(root)
    for (let value = this.#pending.pop(); value; value = this.#pending.pop()) this.#open(value)
  }

  #add(value: unknown): void {
    if (typeof value === 'string') this.bytes += sizeOfText(value)
    else if (typeof value === 'number') this.bytes += (value | 0) === value ? 0 : 16
    else if (typeof value === 'bigint') this.bytes += 24 + (value.toString(16).length >> 1)
    else if (typeof value === 'object' && value !== null && !this.#reached?.has(value)) {
      if (++this.#objects === UNTRACKED_OBJECTS) this.#reached = new Set()
      this.#reached?.add(value)
      this.#pending.push(value)
    }
  }

  #open(value: object): void {
    const prototype = Object.getPrototypeOf(value)
    if (Array.isArray(value)) this.#items(value)
    else if (prototype === Object.prototype || prototype === null) this.#fields(value, prototype === null)
    else this.#instance(value, builtInName(value))
  }

  #items(items: readonly unknown[]): void {
    this.bytes += 48
    let index = 0
    for (; index < items.length && index in items; index++) this.#add(items[index])
    this.bytes += SLOT * index
    if (index === items.length) return
    // An array with holes is either a list or a hash table, and may be billions long.
    const rest = Object.values(items).slice(index)
    this.bytes += 160 + Math.max(HASHED_FIELD * rest.length, SLOT * Math.min(items.length, 16 * rest.length + 1024))
    for (const item of rest) this.#add(item)
  }

  #fields(value: object, isHashed: boolean): void {
    const names = Object.keys(value)
    const isTable = isHashed || names.length > MAX_ASSIGNED_FIELDS
    let shape: Shapes | undefined = names.length < 128 ? shapes : undefined
    let [numbered, slots] = [0, 0]
    for (const name of names) {
      this.#add((value as Record<string, unknown>)[name])
      const index = name.charCodeAt(0) <= 57 ? Number(name) : Number.NaN
      if (Number.isInteger(index) && index >= 0 && index < 2 ** 32 - 1) {
        numbered++
        if (index < MAX_SPARSE_INDEX) slots = Math.max(slots, index)
      } else shape = this.#name(name, shape)
    }
    const named = names.length - numbered
    this.bytes += isTable ? 200 + HASHED_FIELD * named : named > 4 ? 48 + SLOT * named : 56
    if (numbered > 0) this.bytes += 160 + Math.max(12 * slots, HASHED_FIELD * numbered)
  }

  /** Gives the shape that follows, unless the object has too many fields, or too long a name, to remember. */
  #name(name: string, shape: Shapes | undefined): Shapes | undefined {
    const known = shape?.get(name)
    if (known) return known
    this.bytes += sizeOfText(name) + (shape ? SHAPE : 0)
    if (!shape || name.length > MAX_NAME_IN_SHAPE) return undefined
    if (++shapeCount % MAX_SHAPES === 0) shapes = new Map()
    const next: Shapes = new Map()
    shape.set(name, next)
    return next
  }

  #instance(value: object, name: string): void {
    if (name === 'Date') {
      this.bytes += 112
    } else if (ArrayBuffer.isView(value) || name === 'ArrayBuffer') {
      this.bytes += 200 + (value as ArrayBuffer).byteLength
    } else if (value instanceof Map) {
      this.bytes += 72 + 28 * roomFor(value.size)
      for (const [key, item] of value) {
        this.#add(key)
        this.#add(item)
      }
    } else if (value instanceof Set) {
      this.bytes += 72 + 20 * roomFor(value.size)
      for (const item of value) this.#add(item)
    } else if (name === 'URL' || name === 'URLSearchParams' || name === 'RegExp' || name === 'String') {
      this.bytes += 200 + sizeOfText(String(value))
    } else {
      const keys = Reflect.ownKeys(value)
      this.hasHiddenState ||= keys.length === 0
      // An Error holds the stack of the place where it was made.
      this.bytes +=
        (name === 'Error' ? 600 : 56) + keys.length * (keys.length > MAX_ASSIGNED_FIELDS ? HASHED_FIELD : SLOT)
      // By descriptor, so that no getter runs.
      for (const key of keys) this.#add(Object.getOwnPropertyDescriptor(value, key)?.value)
    }
  }
}

/** Roughly the bytes that a value takes in memory, which was decoded from `serializedSize` bytes. */
export function heapSizeOf(value: unknown, serializedSize: number): number {
  const { bytes, hasHiddenState } = new Measure(value)
  return hasHiddenState ? Math.max(bytes, HIDDEN_RATIO * serializedSize) : bytes
}

import { stringify } from 'devalue'
import { type Overrun, withinBudget } from './byte-budget.ts'
import { builtInName } from './kinds.ts'
import { Box, Instant, type Snapshot } from './rich-format.ts'

// The negative indices of devalue's format, which stand for what JSON lacks.
const UNDEFINED = -1
const HOLE = -2
const NAN = -3
const INFINITY = -4
const MINUS_INFINITY = -5
const MINUS_ZERO = -6
const SPARSE = -7

/** What devalue or JSON may escape. */
const SPECIAL = /[^ !#-;=-[\]-\u2027\u202a-\ud7ff\ue000-\uffff]/
const ESCAPED_BY_DEVALUE = /[<\u2028\u2029]/g
const escapeUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`

const quote = (text: string): string =>
  SPECIAL.test(text) ? JSON.stringify(text).replace(ESCAPED_BY_DEVALUE, escapeUnit) : `"${text}"`

/**
 * Writes the text that devalue's `stringify` would: a list of parts that refer to each other by index. `stringify`
 * cannot be stopped, and builds each part of so many small strings that it takes ten times the text's size in heap.
 */
class RichWriter {
  readonly #parts: string[] = []
  /** Of the primitives, and of the objects that are reached again. */
  readonly #indices = new Map<unknown, number>()
  readonly #repeated: ReadonlySet<unknown>
  readonly #spend: (bytes: number) => void

  constructor(repeated: ReadonlySet<unknown>, spend: (bytes: number) => void) {
    this.#repeated = repeated
    this.#spend = spend
  }

  write(root: unknown): string {
    const index = this.#indexOf(root)
    return index < 0 ? String(index) : `[${this.#parts.join()}]`
  }

  /** Spends what a reference to the value takes, with the comma or bracket after it. */
  #refer(value: unknown): number {
    const index = this.#indexOf(value)
    this.#spend(String(index).length + 1)
    return index
  }

  #indexOf(value: unknown): number {
    if (value === undefined) return UNDEFINED
    if (Object.is(value, -0)) return MINUS_ZERO
    if (typeof value === 'number' && !Number.isFinite(value)) {
      return Number.isNaN(value) ? NAN : value > 0 ? INFINITY : MINUS_INFINITY
    }
    const isObject = typeof value === 'object' && value !== null
    if (!isObject || this.#repeated.has(value)) {
      const known = this.#indices.get(value)
      if (known !== undefined) return known
      this.#indices.set(value, this.#parts.length)
    }
    const index = this.#parts.push('') - 1
    this.#parts[index] = isObject ? this.#object(value) : this.#primitive(value)
    return index
  }

  #primitive(value: unknown): string {
    if (typeof value !== 'string') return this.#spent(typeof value === 'bigint' ? `["BigInt","${value}"]` : `${value}`)
    this.#spend(value.length + 3)
    return quote(value)
  }

  #object(value: object): string {
    if (value instanceof Instant) {
      const time = Number.isNaN(value.time) ? '' : new Date(value.time).toISOString()
      return this.#spent(['["Date","', time, '"]'].join(''))
    }
    if (Array.isArray(value)) return this.#array(value)
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) return this.#list('{', this.#fields(value, ':'), '}')
    if (prototype === null) return this.#list('[', ['"null"', ...this.#fields(value, ',')], ']')
    if (value instanceof Box) return this.#tagged('Box', [value.content])
    const name = builtInName(value)
    if (value instanceof Set) return this.#tagged(name, value)
    if (value instanceof Map) return this.#tagged(name, keysAndValues(value))
    if (ArrayBuffer.isView(value)) return this.#tagged(name, [value.buffer])
    if (typeof value.valueOf() !== 'object') return this.#tagged('Object', [value.valueOf()])
    // The rest are one part each: a RegExp, a URL, its parameters, or bytes in base64.
    const least = name === 'ArrayBuffer' ? Math.floor(((value as ArrayBuffer).byteLength * 4) / 3) : 0
    this.#spend(least)
    const part = stringify(value).slice(1, -1)
    this.#spend(part.length - least)
    return part
  }

  #fields(value: object, separator: string): string[] {
    return Object.keys(value).map((key) => {
      this.#spend(key.length + 3)
      return quote(key) + separator + this.#refer(Reflect.get(value, key))
    })
  }

  #array(items: readonly unknown[]): string {
    const { length } = items
    const indices: number[] = []
    let isMostlyFull = false
    for (let position = 0; position < length; position++) {
      if (position in items) {
        indices.push(this.#refer(items[position]))
        continue
      }
      const filled = isMostlyFull ? undefined : Object.keys(items).map(Number)
      const digits = String(length).length
      if (filled && (length - filled.length) * 3 > 4 + digits + filled.length * (digits + 1)) {
        const pairs = filled.map((at) => `${at},${indices[at] ?? this.#refer(items[at])}`)
        return this.#list('[', [SPARSE, length, ...pairs], ']')
      }
      isMostlyFull = true
      this.#spend(3)
      indices.push(HOLE)
    }
    return this.#list('[', indices, ']')
  }

  #tagged(tag: string, values: Iterable<unknown>): string {
    const members: Array<string | number> = [this.#spent(`"${tag}"`)]
    for (const value of values) members.push(this.#refer(value))
    return this.#list('[', members, ']')
  }

  /** `join` makes one string, where `+` would keep all the pieces. */
  #list(open: string, members: ReadonlyArray<string | number>, close: string): string {
    this.#spend(2)
    return [open, members.join(), close].join('')
  }

  #spent(part: string): string {
    this.#spend(part.length + 1)
    return part
  }
}

function* keysAndValues(map: ReadonlyMap<unknown, unknown>): Iterable<unknown> {
  for (const entry of map) yield* entry
}

export const writeRich = ({ root, repeated }: Snapshot, maxBytes: number): string | Overrun =>
  withinBudget(maxBytes, (spend) => new RichWriter(repeated, spend).write(root))

import { InputError } from '../errors.ts'
import { MAX_DEPTH, MAX_NAME_LENGTH } from '../limits.ts'
import type { Classes, Registration } from '../values/classes.ts'
import { hasHiddenState, isOpaque } from '../values/hidden-state.ts'
import { builtInName, bytesOf, className, isPlainObject, pathStep } from '../values/kinds.ts'

const FIX = 'Pass a "key" function that picks what identifies the call.'
const SHORT_AND_PLAIN = /^[\w:.@/ -]{0,200}$/
const BUILT_INS = new Set(['Date', 'Map', 'Set', 'RegExp', 'URL'])

/** The digits of an ObjectId. Up to its version 4, bson spells the type `ObjectID`. */
function objectIdOf(value: { _bsontype?: unknown; toHexString?: unknown }): string | undefined {
  const isObjectId = value._bsontype === 'ObjectId' || value._bsontype === 'ObjectID'
  const digits = isObjectId && typeof value.toHexString === 'function' && value.toHexString()
  return typeof digits === 'string' && /^[\da-f]{24}$/i.test(digits) ? digits.toLowerCase() : undefined
}

/** Writes arguments much as JavaScript source would, so that the text is equal exactly when they are. */
class KeyWriter {
  readonly #path: Array<string | number> = []
  readonly #open = new Set<object>()
  readonly #classes: Classes | undefined
  #budget = MAX_NAME_LENGTH

  constructor(classes: Classes | undefined) {
    this.#classes = classes
  }

  list(items: readonly unknown[]): string {
    let text = ''
    for (let index = 0; index < items.length; index++) {
      text += (index > 0 ? ',' : '') + this.#child(index, items[index])
    }
    return text
  }

  #child(step: string | number, value: unknown): string {
    this.#path.push(step)
    const text = this.#value(value)
    this.#path.pop()
    return text
  }

  #value(value: unknown): string {
    return typeof value === 'object' && value !== null ? this.#nested(value) : this.#primitive(value)
  }

  #primitive(value: unknown): string {
    if (typeof value === 'function' || typeof value === 'symbol') this.#refuse(`is a ${typeof value}`)
    this.#spend(typeof value === 'string' ? value.length : 0)
    if (typeof value === 'string') return JSON.stringify(value)
    return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value)
  }

  #nested(value: object): string {
    if (this.#open.has(value)) this.#refuse('refers to itself')
    if (this.#open.size >= MAX_DEPTH) this.#refuse(`is nested over ${MAX_DEPTH} levels deep`, 'LIMIT_EXCEEDED')
    this.#spend(0)
    this.#open.add(value)
    const text = isPlainObject(value) ? this.#fields(value) : (this.#builtIn(value) ?? this.#instance(value))
    this.#open.delete(value)
    return text
  }

  #fields(value: object): string {
    const keys = Object.keys(value).sort()
    if (Reflect.ownKeys(value).length > keys.length) this.#refuse('has symbol keys or hidden properties')
    return `{${keys.map((key) => `${this.#primitive(key)}:${this.#child(key, Reflect.get(value, key))}`).join(',')}}`
  }

  #builtIn(value: object): string | undefined {
    const name = className(value)
    if (name !== builtInName(value) && name !== 'Buffer') return undefined
    if (ArrayBuffer.isView(value)) {
      this.#spend(value.byteLength)
      return `${name}(${Array.from(bytesOf(value), (byte) => byte.toString(16).padStart(2, '0')).join('')})`
    }
    if (Array.isArray(value)) {
      const items = this.list(value)
      if (Object.keys(value).length !== value.length) this.#refuse('is an array with holes or extra properties')
      return `[${items}]`
    }
    if (!BUILT_INS.has(name)) return undefined
    if (Object.keys(value).length > 0) this.#refuse(`is a ${name} with extra properties`)
    if (name === 'Date') return `Date(${(value as Date).getTime()})`
    if (name === 'Map' || name === 'Set') return `${name}(${this.list([...(value as Iterable<unknown>)])})`
    return `${name}(${this.#primitive(String(value))})`
  }

  #instance(value: object): string {
    // First, so that processes agree on the key whether or not they have registered the class.
    const digits = objectIdOf(value)
    if (digits) return `ObjectId(${this.#primitive(digits)})`
    const registered = this.#classes?.withPrototype(Object.getPrototypeOf(value))
    if (registered) return `new ${this.#primitive(registered.name)}(${this.#contentOf(value, registered)})`
    const problem = `is an instance of ${className(value)}, which may hold state that cannot be seen`
    return this.#refuse(`${problem}, and its class is not registered with createSerializer({ classes })`)
  }

  #contentOf(instance: object, { name, encode }: Registration): string {
    if (encode) return this.#value(encode(instance))
    if (hasHiddenState(instance) || isOpaque(instance)) {
      this.#refuse(`is a ${name}, whose fields may not hold all of it, and which is registered without encode`)
    }
    return this.#fields(instance)
  }

  /** Stops a huge argument early. Each part takes at least one character more than `length`. */
  #spend(length: number): void {
    this.#budget -= length + 1
    if (this.#budget < -1) throw tooLong()
  }

  #refuse(problem: string, code: 'INVALID_ARGUMENT' | 'LIMIT_EXCEEDED' = 'INVALID_ARGUMENT'): never {
    const path = `arguments${this.#path.map(pathStep).join('')}`
    throw new InputError(code, path, `Cannot derive a key: ${path} ${problem}. ${FIX}`)
  }
}

const tooLong = (): InputError =>
  new InputError('LIMIT_EXCEEDED', 'arguments', `The arguments make a key over ${MAX_NAME_LENGTH} characters. ${FIX}`)

/** Derives a key from a call's arguments. `f(1)` and `f(1, undefined)` are the same call. */
export function argumentKey(args: readonly unknown[], classes: Classes | undefined): string {
  const [first] = args
  // Most calls pass one id, which needs none of the writer's bookkeeping.
  if (args.length === 1 && typeof first === 'number' && first !== 0) return String(first)
  if (args.length === 1 && typeof first === 'string' && SHORT_AND_PLAIN.test(first)) return `"${first}"`
  const key = new KeyWriter(classes).list(args.at(-1) === undefined ? args.slice(0, lastGiven(args) + 1) : args)
  if (key.length > MAX_NAME_LENGTH) throw tooLong()
  return key
}

const lastGiven = (args: readonly unknown[]): number => args.findLastIndex((arg) => arg !== undefined)

import { InputError } from '../errors.ts'
import { MAX_DEPTH, MAX_NAME_LENGTH } from '../limits.ts'
import { builtInName, bytesOf, className, isPlainObject, pathStep } from '../values/kinds.ts'

const FIX = 'Pass a "key" function that picks what identifies the call.'
const SHORT_AND_PLAIN = /^[\w:.@/ -]{0,200}$/

/** Writes arguments much as JavaScript source would, so that the text is equal exactly when they are. */
class KeyWriter {
  readonly #path: Array<string | number> = []
  readonly #open = new Set<object>()
  #budget = MAX_NAME_LENGTH

  list(items: readonly unknown[]): string {
    let text = ''
    for (let index = 0; index < items.length; index++) {
      text += (index > 0 ? ',' : '') + this.#child(index, items[index])
    }
    return text
  }

  #child(step: string | number, value: unknown): string {
    this.#path.push(step)
    const text = typeof value === 'object' && value !== null ? this.#nested(value) : this.#primitive(value)
    this.#path.pop()
    return text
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
    const text = isPlainObject(value) ? this.#fields(value as Record<string, unknown>) : this.#builtIn(value)
    this.#open.delete(value)
    return text
  }

  #fields(value: Record<string, unknown>): string {
    const keys = Object.keys(value).sort()
    if (Reflect.ownKeys(value).length > keys.length) this.#refuse('has symbol keys or hidden properties')
    return `{${keys.map((key) => `${this.#primitive(key)}:${this.#child(key, value[key])}`).join(',')}}`
  }

  #builtIn(value: object): string {
    const name = className(value)
    if (name === builtInName(value) || name === 'Buffer') {
      if (ArrayBuffer.isView(value)) {
        this.#spend(value.byteLength)
        return `${name}(${Array.from(bytesOf(value), (byte) => byte.toString(16).padStart(2, '0')).join('')})`
      }
      if (Array.isArray(value)) {
        const items = this.list(value)
        if (Object.keys(value).length !== value.length) this.#refuse('is an array with holes or extra properties')
        return `[${items}]`
      }
      if (Object.keys(value).length > 0) this.#refuse(`is a ${name} with extra properties`)
      if (name === 'Date') return `Date(${(value as Date).getTime()})`
      if (name === 'Map' || name === 'Set') return `${name}(${this.list([...(value as Iterable<unknown>)])})`
      if (name === 'RegExp' || name === 'URL') return `${name}(${this.#primitive(String(value))})`
    }
    return this.#refuse(`is an instance of ${name}, which may hold state that cannot be seen`)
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
export function argumentKey(args: readonly unknown[]): string {
  const [first] = args
  // Most calls pass one id, which needs none of the writer's bookkeeping.
  if (args.length === 1 && typeof first === 'number' && first !== 0) return String(first)
  if (args.length === 1 && typeof first === 'string' && SHORT_AND_PLAIN.test(first)) return `"${first}"`
  const key = new KeyWriter().list(args.at(-1) === undefined ? args.slice(0, lastGiven(args) + 1) : args)
  if (key.length > MAX_NAME_LENGTH) throw tooLong()
  return key
}

const lastGiven = (args: readonly unknown[]): number => args.findLastIndex((arg) => arg !== undefined)

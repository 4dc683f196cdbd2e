import { SerializationError } from '../errors.ts'
import { MAX_DEPTH } from '../limits.ts'
import type { Classes } from './classes.ts'
import { hasHiddenState, isConsumable, isOpaque } from './hidden-state.ts'
import { builtInName, className, isIterable, isPlainList, isPlainObject, objectFor, pathStep } from './kinds.ts'
import { copyBytes, copyLeaf } from './leaves.ts'
import { Box, CLASS_FIELD, escapeField, Instant, type Snapshot } from './rich-format.ts'

type Fields = Record<string, unknown>

/** Also by name, as other implementations of the Fetch classes have a public field or two. */
const REFUSED = new Set([
  ...'WeakMap WeakSet WeakRef Symbol SharedArrayBuffer Blob File Generator AsyncGenerator ReadableStream'.split(' '),
  ...'WritableStream Request Response Headers FormData AbortSignal KeyObject CryptoKey'.split(' '),
])

/** Walks one value and rebuilds it from what the rich format can write, or says which part cannot be cached. */
export class Normalizer {
  readonly #classes: Classes
  readonly #onUnregistered: (instance: object, path: string) => void
  readonly #done = new Map<object, unknown>()
  readonly #repeated = new Set<unknown>()
  /** Values that can only be rebuilt after their content, so that no cycle may pass through them. */
  readonly #sealing = new Set<object>()
  readonly #path: Array<string | number> = []

  constructor(classes: Classes, onUnregistered: (instance: object, path: string) => void) {
    this.#classes = classes
    this.#onUnregistered = onUnregistered
  }

  snapshotOf(value: unknown): Snapshot {
    return { root: this.#visit(value), repeated: this.#repeated }
  }

  #visit(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'symbol') this.#refuse(`it is a ${typeof value}. Leave it out.`)
    if (typeof value !== 'object' || value === null) return value
    if (this.#sealing.has(value)) this.#refuse(`this ${className(value)} refers to itself. Break the cycle.`)
    if (this.#done.has(value)) return this.#repeat(this.#done.get(value))
    if (this.#path.length + this.#sealing.size >= MAX_DEPTH) {
      this.#refuse(`it is nested over ${MAX_DEPTH} levels deep. Flatten it.`)
    }
    if (typeof (value as Fields).then === 'function') this.#refuse('it is a promise. Await it first.')
    if (isPlainObject(value)) return this.#copyFields(value)
    const registered = this.#classes.withPrototype(Object.getPrototypeOf(value))
    if (!registered) return this.#builtIn(value) ?? this.#unregistered(value)
    const { name, encode } = registered
    if (encode) return this.#seal(value, () => new Box('Class', name, this.#visit(encode(value))))
    if (builtInName(value) !== 'Object' || (Object.keys(value).length === 0 && hasHiddenState(value))) {
      this.#refuse(`the fields of a ${name} may not hold all of it. Register it with encode and decode.`)
    }
    return Object.assign(this.#copyFields(value), { [CLASS_FIELD]: name })
  }

  #builtIn(value: object): unknown {
    const name = builtInName(value)
    const copy = this.#copyBuiltIn(value, name)
    if (copy === undefined) return undefined
    const type = className(value)
    const isExact = type === name || type === 'Buffer' || (name === 'Error' && type in globalThis)
    if (!isExact) this.#onUnregistered(value, this.#where())
    return copy
  }

  #copyBuiltIn(value: object, name: string): unknown {
    if (name === 'Date') return this.#remember(value, new Instant((value as Date).getTime()))
    if (Array.isArray(value)) return this.#array(value)
    if (name === 'Error') return this.#seal(value, () => this.#error(value as Error))
    if (name === 'Map') {
      const copy = this.#remember(value, new Map())
      for (const [key, item] of value as Map<unknown, unknown>) {
        copy.set(this.#child(copy.size, key), this.#child(typeof key === 'string' ? key : copy.size, item))
      }
      return copy
    }
    if (name === 'Set') {
      const copy = this.#remember(value, new Set())
      for (const item of value as Set<unknown>) copy.add(this.#child(copy.size, item))
      return copy
    }
    const isBuffer = typeof Buffer === 'function' && Buffer.isBuffer(value)
    const leaf = isBuffer ? new Box('Buffer', copyBytes(value)) : copyLeaf(value, name)
    return leaf && this.#remember(value, leaf)
  }

  #array(value: unknown[]): unknown {
    if (!isPlainList(value)) return this.#irregularArray(value)
    // An array that grows keeps room for 17 items or more.
    const copy = this.#remember(value, new Array<unknown>(value.length))
    for (let index = 0; index < copy.length; index++) copy[index] = this.#child(index, value[index])
    return copy
  }

  #irregularArray(value: unknown[]): unknown {
    const keys = Object.keys(value)
    const isIndex = (key: string) => /^(0|[1-9]\d*)$/.test(key) && Number(key) < value.length
    const extras = keys.splice(keys.findLastIndex(isIndex) + 1)
    const fill = (copy: unknown[]) => {
      for (const key of keys) copy[Number(key)] = this.#child(key, value[Number(key)])
      copy.length = value.length
      return copy
    }
    if (extras.length === 0) return fill(this.#remember(value, []))
    return this.#seal(value, () => new Box('Array', fill([]), this.#fields(value, extras)))
  }

  #error(error: Error): Box {
    const hidden = ['message', 'stack', 'cause'].filter((key) => Object.hasOwn(error, key))
    return new Box('Error', String(error.name), this.#fields(error, hidden), this.#fields(error, Object.keys(error)))
  }

  #unregistered(value: object): unknown {
    const { toJSON } = value as Fields
    const name = builtInName(value)
    if (typeof toJSON !== 'function' && REFUSED.has(name)) {
      this.#refuse(`it is a ${name}. Leave it out, or read its content first.`)
    }
    const data = typeof toJSON === 'function' ? toJSON.call(value) : value
    if (data === value) this.#checkHasFields(value, name === 'Object' ? className(value) : name)
    this.#onUnregistered(value, this.#where())
    return data === value ? this.#copyFields(value) : this.#seal(value, () => this.#visit(data))
  }

  #checkHasFields(value: object, name: string): void {
    if (isConsumable(value)) this.#refuse(`it is an iterator or a stream (${name}). Read its content first.`)
    if (!isOpaque(value)) return
    const fix = 'Cache what it holds, or register its class with encode and decode.'
    this.#refuse(`this ${name} has no public fields, and would come back as an empty object. ${fix}`)
  }

  #copyFields(value: object): Fields {
    const keys = Object.keys(value)
    if (keys.length === 0 && isPlainObject(value) && isIterable(value)) {
      this.#refuse('it is an iterable with no fields, and would come back as an empty object. Read its content first.')
    }
    const copy = Object.getPrototypeOf(value) === null ? Object.create(null) : objectFor(keys.map(escapeField))
    return this.#fields(value, keys, this.#remember<Fields>(value, copy))
  }

  #fields(value: object, keys: readonly string[], copy: Fields = {}): Fields {
    for (const key of keys) copy[escapeField(key)] = this.#child(key, (value as Fields)[key])
    return copy
  }

  #child(step: string | number, value: unknown): unknown {
    this.#path.push(step)
    const copy = this.#visit(value)
    this.#path.pop()
    return copy
  }

  #seal(value: object, build: () => unknown): unknown {
    this.#sealing.add(value)
    const copy = build()
    this.#sealing.delete(value)
    return this.#remember(value, copy)
  }

  #remember<Copy>(value: object, copy: Copy): Copy {
    this.#done.set(value, copy)
    return copy
  }

  #repeat(copy: unknown): unknown {
    this.#repeated.add(copy)
    return copy
  }

  #where(): string {
    return `value${this.#path.map(pathStep).join('')}`
  }

  #refuse(problem: string): never {
    throw new SerializationError(this.#where(), problem)
  }
}

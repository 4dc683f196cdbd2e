import { unflatten } from 'devalue'
import type { Classes } from './classes.ts'

/** The field that names the registered class of an object. Other fields that start with `$` get a second one. */
export const CLASS_FIELD = '$'

/** devalue refuses `__proto__`. */
export const escapeField = (key: string): string => (key === '__proto__' || key.startsWith('$') ? `$${key}` : key)

export type Content =
  | [kind: 'Buffer', bytes: ArrayBuffer]
  | [kind: 'Array', items: unknown[], fields: object]
  | [kind: 'Error', name: string, hidden: object, fields: object]
  | [kind: 'Class', name: string, data: unknown]

/** Stands in for a value that devalue does not know. */
export class Box {
  readonly content: Content

  constructor(...content: Content) {
    this.content = content
  }
}

/** Stands in for a Date, in under half of its heap. */
export class Instant {
  readonly time: number

  constructor(time: number) {
    this.time = time
  }
}

/** A value in the terms of the rich format. It shares nothing that can change with the value that it was made of. */
export interface Snapshot {
  readonly root: unknown
  /** The objects in it that are reached more than once. */
  readonly repeated: ReadonlySet<unknown>
}

const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]

function define(target: object, fields: object, enumerable: boolean): object {
  for (const [key, value] of Object.entries(fields)) {
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
  }
  return target
}

export function unbox(content: Content, classes: Classes): unknown {
  switch (content[0]) {
    case 'Buffer':
      return typeof Buffer === 'function' ? Buffer.from(content[1]) : new Uint8Array(content[1])
    case 'Array':
      return define(content[1], content[2], true)
    case 'Error': {
      const error = new (ERRORS.find(({ name }) => name === content[1]) ?? Error)()
      if (error.name !== content[1]) define(error, { name: content[1] }, false)
      return define(define(error, content[2], false), content[3], true)
    }
    case 'Class': {
      const { decode } = classes.named(content[1])
      if (decode) return decode(content[2])
    }
  }
  throw new Error(`Cannot read a stored ${content[0]}`)
}

/** Undoes `escapeField`, and gives an instance its class. */
export function setField(target: object, key: string | number, value: unknown, classes: Classes): void {
  if (typeof key === 'number' || !key.startsWith('$')) (target as Record<string | number, unknown>)[key] = value
  else if (key === CLASS_FIELD) Object.setPrototypeOf(target, classes.named(value).type.prototype)
  else define(target, { [key.slice(1)]: value }, true)
}

/** Makes a value of the rich format's JSON, once that is parsed. */
export function richReader(classes: Classes): (parts: number | unknown[]) => unknown {
  const revivers = { Box: (content: Content) => unbox(content, classes) }
  const set = (target: object, key: string | number, value: unknown) => setField(target, key, value, classes)
  return (parts) => unflatten(parts, revivers, { operations: { set } })
}

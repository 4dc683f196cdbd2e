import { parse, stringify } from 'devalue'
import type { Classes } from './classes.ts'

/** The field that names the registered class of an object. Other fields that start with `$` get a second one. */
export const CLASS_FIELD = '$'

/** devalue refuses `__proto__`. */
export const escapeField = (key: string): string => (key === '__proto__' || key.startsWith('$') ? `$${key}` : key)

type Content =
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

const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]

function define(target: object, fields: object, enumerable: boolean): object {
  for (const [key, value] of Object.entries(fields)) {
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
  }
  return target
}

function unbox(content: Content, classes: Classes): unknown {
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

const REDUCERS = { Box: (value: unknown) => value instanceof Box && value.content }

/** Writes a value that the `Normalizer` has prepared. */
export const writeRich = (normalized: unknown): string => stringify(normalized, REDUCERS)

export function richReader(classes: Classes): (text: string) => unknown {
  const revivers = { Box: (content: Content) => unbox(content, classes) }
  const set = (target: Record<string | number, unknown>, key: string | number, value: unknown) => {
    if (typeof key === 'number' || !key.startsWith('$')) target[key] = value
    else if (key === CLASS_FIELD) Object.setPrototypeOf(target, classes.named(value).type.prototype)
    else define(target, { [key.slice(1)]: value }, true)
  }
  return (text) => parse(text, revivers, { operations: { set } })
}

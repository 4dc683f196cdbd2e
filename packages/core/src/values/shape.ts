/** How a field is packed: as the token itself, as a Date's time, or as a value of its own after the object's tokens. */
export const PLAIN = '.'
export const DATE = '@'
export const NESTED = '>'
export type FieldKind = typeof PLAIN | typeof DATE | typeof NESTED

/** Gives the nested values of an object, in order. */
export interface NestedValues {
  next(): unknown
}

type Builder = (tokens: readonly unknown[], at: number, nested: NestedValues) => object

/** A function costs as much to compile as it saves on some hundred objects. */
const WORTH_COMPILING = 128
const MAX_NAME_LENGTH = 64
/** Objects that serve as dictionaries bring new names for ever. Past this many fields in all, the shapes start anew. */
const MAX_KNOWN_FIELDS = 32_768
const FIELD = /^[.@>](?!__proto__$)/

let shapes = new Map<string, Shape>()
let firstStep: ShapeStep | undefined
let knownFields = 0

function countFields(count: number): void {
  knownFields += count
  if (knownFields < MAX_KNOWN_FIELDS) return
  shapes = new Map()
  firstStep = undefined
  knownFields = 0
}

/** The names and kinds of an object's fields, in order. The objects of all values that have the same ones share it. */
export class Shape {
  /** How many of the fields are one token each. */
  readonly width: number
  /** Its stored form, such as `.id,@createdAt,>address`. */
  readonly text: string
  readonly #fields: ReadonlyArray<{ readonly kind: string; readonly name: string; readonly isInherited: boolean }>
  #compiled: Builder | undefined
  #uses = 0

  private constructor(text: string) {
    const fields = text === '' ? [] : text.split(',')
    if (!fields.every((field) => FIELD.test(field))) throw new SyntaxError('A field of a packed value is malformed')
    this.text = text
    this.#fields = fields.map((field) => ({
      kind: field.charAt(0),
      name: field.slice(1),
      isInherited: field.slice(1) in {},
    }))
    this.width = this.#fields.filter(({ kind }) => kind !== NESTED).length
  }

  /** Throws if the text is none that a shape has. */
  static of(text: string): Shape {
    let shape = shapes.get(text)
    if (!shape) {
      shape = new Shape(text)
      countFields(shape.#fields.length)
      shapes.set(text, shape)
    }
    return shape
  }

  /** Until it has been seen to recur, a value that has it must count its memory. */
  get isCommon(): boolean {
    return this.#uses >= WORTH_COMPILING
  }

  /** A new object from the tokens at `at`. An object literal that is compiled for the shape is several times as fast. */
  build(tokens: readonly unknown[], at: number, nested: NestedValues, mayCompile: boolean): object {
    if (mayCompile && this.#compiled) return this.#compiled(tokens, at, nested)
    if (++this.#uses % WORTH_COMPILING === 0 && mayCompile) this.#compiled = this.#compile()
    return this.#assign(tokens, at, nested)
  }

  /** An object literal. Of a value, only the names of fields enter it, as string literals. */
  source(tokenAt: (offset: number) => string, nextNested: () => string): string {
    let offset = 0
    const fields = this.#fields.map(({ kind, name }) => {
      const token = kind === NESTED ? nextNested() : tokenAt(offset++)
      return `${JSON.stringify(name)}:${kind === DATE ? `new Date(${token})` : token}`
    })
    return `{${fields}}`
  }

  toJSON(): string {
    return this.text
  }

  #assign(tokens: readonly unknown[], from: number, nested: NestedValues): object {
    const object: Record<string, unknown> = {}
    let at = from
    for (const { kind, name, isInherited } of this.#fields) {
      const value = kind === NESTED ? nested.next() : kind === DATE ? new Date(tokens[at++] as number) : tokens[at++]
      // To assign a field such as `constructor` fails where `Object.prototype` is frozen.
      if (isInherited)
        Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true })
      else object[name] = value
    }
    return object
  }

  #compile(): Builder {
    const source = this.source(
      (offset) => `tokens[at + ${offset}]`,
      () => 'nested.next()',
    )
    return compile<Builder>(['tokens', 'at', 'nested'], source) ?? this.#assign.bind(this)
  }
}

/** A function that gives the expression, or `undefined` where that is forbidden: in Workers, or by a flag of Node. */
export function compile<Compiled>(parameters: readonly string[], expression: string): Compiled | undefined {
  try {
    // Not `new Function`, which fails an edge build of Next.js even inside a `try`.
    return Reflect.construct(Function, [...parameters, `return ${expression}`]) as Compiled
  } catch {
    return undefined
  }
}

/** The first fields of some object. Following these steps finds its shape without building or hashing a text. */
export class ShapeStep {
  readonly #before: ShapeStep | undefined
  readonly #kind: string
  readonly #name: string
  /** Most objects go on as the last one did. */
  #lastTaken: ShapeStep | undefined
  #steps: Map<string, ShapeStep> | undefined
  #shape: Shape | undefined

  private constructor(before?: ShapeStep, kind = '', name = '') {
    this.#before = before
    this.#kind = kind
    this.#name = name
  }

  static get root(): ShapeStep {
    firstStep ??= new ShapeStep()
    return firstStep
  }

  get shape(): Shape {
    if (!this.#shape) {
      const fields: string[] = []
      for (let step: ShapeStep = this; step.#before; step = step.#before) fields.push(step.#kind + step.#name)
      this.#shape = Shape.of(fields.reverse().join())
    }
    return this.#shape
  }

  /** Gives `undefined` for a name that no shape can have. */
  to(kind: FieldKind, name: string): ShapeStep | undefined {
    const last = this.#lastTaken
    if (last !== undefined && last.#name === name && last.#kind === kind) return last
    this.#lastTaken = this.#steps?.get(kind + name) ?? this.#add(kind, name)
    return this.#lastTaken
  }

  #add(kind: FieldKind, name: string): ShapeStep | undefined {
    if (name.length > MAX_NAME_LENGTH || name.includes(',') || name === '__proto__') return undefined
    countFields(1)
    const step = new ShapeStep(this, kind, name)
    this.#steps ??= new Map()
    this.#steps.set(kind + name, step)
    return step
  }
}

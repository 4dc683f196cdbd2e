import { builtInName, isIterable } from './kinds.ts'

const PRIVATE_USE = /\.(#[\p{ID_Continue}$]+)/gu
/** Private methods and static members hold nothing of an instance. */
const PRIVATE_STATELESS = /\bstatic\s*(#[\p{ID_Continue}$]+)|(?<!\.)(#[\p{ID_Continue}$]+)\s*\(/gu
/** What TypeScript, Babel, esbuild and SWC make of a private field for older targets: a WeakMap. */
const COMPILED_PRIVATE_FIELD = /\.set\(this\s*,|[pP]rivate_?(?:[fF]ield|Add)\w*\)?\(this\b/
/** The instances of a native class keep their state in internal slots. */
const NATIVE = /^function[^{]*\{\s*\[native code\]\s*\}\s*$/

const usesPrivateFields = new WeakMap<object, boolean>()

/** The prototypes of an instance, without the one that all objects of its realm have. */
function prototypesOf(instance: object): object[] {
  const chain: object[] = []
  for (let link = Object.getPrototypeOf(instance); link; link = Object.getPrototypeOf(link)) {
    if (Object.getPrototypeOf(link) !== null || link.constructor?.name !== 'Object') chain.push(link)
  }
  return chain
}

function showsPrivateFields(source: string): boolean {
  if (NATIVE.test(source) || COMPILED_PRIVATE_FIELD.test(source)) return true
  const stateless = new Set(Array.from(source.matchAll(PRIVATE_STATELESS), (match) => match[1] ?? match[2]))
  return Array.from(source.matchAll(PRIVATE_USE)).some((match) => !stateless.has(match[1]))
}

/** Only the source of a class shows its private fields. */
function hasPrivateFields(prototype: object): boolean {
  let found = usesPrivateFields.get(prototype)
  if (found === undefined) {
    // A prototype that is an object literal inherits `Object`, which is native and yet hides nothing.
    const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    found = typeof type === 'function' && showsPrivateFields(Function.prototype.toString.call(type))
    usesPrivateFields.set(prototype, found)
  }
  return found
}

/** Is the instance known to hold more than its own enumerable fields? */
export const hasHiddenState = (instance: object): boolean =>
  builtInName(instance) !== 'Object' ||
  Reflect.ownKeys(instance).length > Object.keys(instance).length ||
  prototypesOf(instance).some(hasPrivateFields)

const hasGetters = (prototype: object): boolean =>
  Reflect.ownKeys(prototype).some((key) => Object.getOwnPropertyDescriptor(prototype, key)?.get)

/**
 * Has it no fields, and yet state, or getters or items that must come from somewhere? Methods are no sign of state:
 * an instance whose fields are all optional has them too, and would be refused only when it happens to be empty.
 */
export const isOpaque = (instance: object): boolean =>
  Object.keys(instance).length === 0 &&
  (hasHiddenState(instance) || isIterable(instance) || prototypesOf(instance).some(hasGetters))

/** An iterator or a stream of Node. Its fields say where it stands, and not what it will give. */
export function isConsumable(instance: object): boolean {
  const { next, pipe, on } = instance as Record<string, unknown>
  if (typeof pipe === 'function' && typeof on === 'function') return true
  return typeof next === 'function' && isIterable(instance)
}

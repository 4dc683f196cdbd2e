import { builtInName, isIterable } from './kinds.ts'

/** A use of a private field, or what TypeScript, Babel, esbuild and SWC make of one for older targets: a WeakMap. */
const PRIVATE_FIELD = /\.#[\p{ID_Start}_$]|\.set\(this\s*,|[pP]rivate_?(?:[fF]ield|Add)\w*\)?\(this\b/u

const usesPrivateFields = new WeakMap<object, boolean>()

/** The prototypes of an instance, without the one that all objects of its realm have. */
function prototypesOf(instance: object): object[] {
  const chain: object[] = []
  for (let link = Object.getPrototypeOf(instance); link; link = Object.getPrototypeOf(link)) {
    if (Object.getPrototypeOf(link) !== null || link.constructor?.name !== 'Object') chain.push(link)
  }
  return chain
}

/** Only the source of a class shows its private fields. */
function hasPrivateFields(prototype: object): boolean {
  let found = usesPrivateFields.get(prototype)
  if (found === undefined) {
    const type = prototype.constructor
    found = typeof type === 'function' && PRIVATE_FIELD.test(Function.prototype.toString.call(type))
    usesPrivateFields.set(prototype, found)
  }
  return found
}

/** Is the instance known to hold more than its own enumerable fields? */
export const hasHiddenState = (instance: object): boolean =>
  builtInName(instance) !== 'Object' ||
  Reflect.ownKeys(instance).length > Object.keys(instance).length ||
  prototypesOf(instance).some(hasPrivateFields)

/** Has it no fields, and yet state, or methods and getters that must get their answers from somewhere? */
export const isOpaque = (instance: object): boolean =>
  Object.keys(instance).length === 0 &&
  (hasHiddenState(instance) ||
    prototypesOf(instance).some((prototype) => Reflect.ownKeys(prototype).some((key) => key !== 'constructor')))

/** An iterator or a stream of Node. Its fields say where it stands, and not what it will give. */
export function isConsumable(instance: object): boolean {
  const { next, pipe, on } = instance as Record<string, unknown>
  if (typeof pipe === 'function' && typeof on === 'function') return true
  return typeof next === 'function' && isIterable(instance)
}

import { RecentMap } from '../support/recent-map.ts'
import { cloneTree, isPrimitive } from './tree.ts'

/** Copies one template, or any other of the same shape. */
export type Copier = (template: unknown) => unknown

const MAX_COPIERS = 512
const MAX_SOURCE_LENGTH = 8192

const copiers = new Map<string, Copier>()
const seenOnce = new RecentMap<true>(128)

/**
 * Gives a copier for a template that `isCloneable`. Values of one shape, such as the rows of a table, get a function
 * written for it: an object literal is made four times as fast as `cloneTree` makes a copy.
 */
export function copierFor(template: unknown): Copier {
  const source = sourceOf(template, 'v')
  const known = copiers.get(source)
  if (known) return known
  if (source.length > MAX_SOURCE_LENGTH || copiers.size >= MAX_COPIERS) return cloneTree
  if (!seenOnce.get(source)) {
    // An object that serves as a dictionary has a shape of its own, which is not worth a function.
    seenOnce.set(source, true)
    return cloneTree
  }
  const copier = compile(source)
  copiers.set(source, copier)
  return copier
}

function compile(source: string): Copier {
  try {
    // Not `new Function`, which fails an edge build of Next.js even inside a `try`.
    return Reflect.construct(Function, ['clone', `return (v) => (${source})`])(cloneTree)
  } catch {
    // Workers forbid it, and so can a flag of Node.
    return cloneTree
  }
}

/** An expression that copies what is at `path`. Of the value, only the names of fields enter it, as string literals. */
function sourceOf(value: unknown, path: string): string {
  if (isPrimitive(value)) return path
  if (value instanceof Date || Object.getOwnPropertySymbols(value).length > 0) return `clone(${path})`
  if (Array.isArray(value)) {
    if (value.every(isPrimitive)) return `${path}.slice()`
    const item = sourceOf(value[0], 'v')
    const isUniform = value.slice(1).every((other) => sourceOf(other, 'v') === item)
    return isUniform ? `${path}.map((v) => (${item}))` : `clone(${path})`
  }
  let fields = ''
  for (const [key, field] of Object.entries(value as object)) {
    if (fields.length > MAX_SOURCE_LENGTH) return `clone(${path})`
    const name = JSON.stringify(key)
    fields += `${name}:${sourceOf(field, `${path}[${name}]`)},`
  }
  return `{${fields}}`
}

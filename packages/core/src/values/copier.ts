import { RecentMap } from '../support/recent-map.ts'
import { cloneTree, isDateInTree, isPrimitive } from './tree.ts'

/** Copies one template, or any other of the same shape. */
export type Copier = (template: unknown) => unknown

const MAX_SOURCE_LENGTH = 8192

const copiers = new RecentMap<Copier>(256)
const seenOnce = new RecentMap<true>(128)

/**
 * Gives a function written for the shape of a template that `isCloneable`, from the second time that the shape is
 * asked for. An object literal is made much faster than `cloneTree` makes a copy.
 */
export function copierFor(template: unknown): Copier | undefined {
  const source = sourceOf(template, 'v')
  if (source.length > MAX_SOURCE_LENGTH) return undefined
  const copier = copiers.get(source) ?? (seenOnce.get(source) && compile(source))
  // An object that serves as a dictionary has a shape of its own, which is seldom worth a function.
  if (copier) copiers.set(source, copier)
  else seenOnce.set(source, true)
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
  if (Array.isArray(value)) {
    if (value.every(isPrimitive)) return `${path}.slice()`
    const item = sourceOf(value[0], 'v')
    const isUniform = value.slice(1).every((other) => sourceOf(other, 'v') === item)
    return isUniform ? `${path}.map((v) => (${item}))` : `clone(${path})`
  }
  if (isDateInTree(value as object)) return `clone(${path})`
  let fields = ''
  for (const [key, field] of Object.entries(value as object)) {
    if (fields.length > MAX_SOURCE_LENGTH) return `clone(${path})`
    const name = JSON.stringify(key)
    fields += `${name}:${sourceOf(field, `${path}[${name}]`)},`
  }
  return `{${fields}}`
}

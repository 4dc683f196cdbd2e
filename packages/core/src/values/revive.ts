import type { Classes } from './classes.ts'
import { builtInName, objectFor } from './kinds.ts'
import { copyLeaf } from './leaves.ts'
import { Box, type Content, Instant, type Snapshot, setField, unbox } from './rich-format.ts'

const isEscaped = (key: string): boolean => key.startsWith('$')

/** Makes of a snapshot what writing it and reading it back would, without the text in between. */
export function revive({ root, repeated }: Snapshot, classes: Classes): unknown {
  const copies = new Map<unknown, unknown>()

  /** A container is remembered before it is filled, since its content may lead back to it. */
  function remember<Copy>(part: object, copy: Copy): Copy {
    if (repeated.has(part)) copies.set(part, copy)
    return copy
  }

  function fill(copy: unknown[], items: readonly unknown[]): unknown[] {
    let index = 0
    for (; index in items; index++) copy[index] = visit(items[index])
    if (index === items.length) return copy
    // An array with holes may be billions long.
    for (const at of Object.keys(items).slice(index).map(Number)) copy[at] = visit(items[at])
    return copy
  }

  function visit(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return part
    if (copies.has(part)) return copies.get(part)
    if (part instanceof Instant) return remember(part, new Date(part.time))
    if (part instanceof Box) return remember(part, unbox(visit(part.content) as Content, classes))
    if (Array.isArray(part)) return fill(remember(part, new Array<unknown>(part.length)), part)
    if (part instanceof Set) {
      const copy = remember(part, new Set())
      for (const item of part) copy.add(visit(item))
      return copy
    }
    if (part instanceof Map) {
      const copy = remember(part, new Map())
      for (const [key, item] of part) copy.set(visit(key), visit(item))
      return copy
    }
    const prototype = Object.getPrototypeOf(part)
    if (prototype !== null && prototype !== Object.prototype) return remember(part, copyLeaf(part, builtInName(part)))
    const keys = Object.keys(part)
    // An escaped field comes back under another name, and must keep its place among the rest.
    const firstEscaped = keys.findIndex(isEscaped)
    const unescaped = firstEscaped < 0 ? keys : keys.slice(0, firstEscaped)
    const copy = remember(part, prototype ? objectFor(unescaped) : Object.create(null))
    for (const key of keys) setField(copy, key, visit(Reflect.get(part, key)), classes)
    return copy
  }

  return visit(root)
}

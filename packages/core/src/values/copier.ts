import { RecentMap } from '../support/recent-map.ts'
import { MARKER, type Packed } from './packed.ts'
import { compile, type Shape } from './shape.ts'

/** Builds one packed value, or any other of just the same structure. */
export type Copier = (packed: Packed) => unknown

/** In a larger value, building the objects takes nearly all of the time, with or without a copier. */
const MAX_TOKENS = 256

const copiers = new RecentMap<Copier>(256)
const seenOnce = new RecentMap<true>(128)

/** One expression for the whole value, or `undefined` if it has a part of an unusual kind. */
function sourceOf(packed: Packed): string | undefined {
  let at = 1
  let isUsual = true
  function next(): string {
    if (!isUsual) return ''
    const marker = packed[at++] as number
    if (marker >= 0) {
      const shape = packed[packed.length - 1 - marker] as Shape
      const from = at
      at += shape.width
      return shape.source((offset) => `tokens[${from + offset}]`, next)
    }
    const length = packed[at] as number
    const token = `tokens[${at++}]`
    if (marker === MARKER.primitives) return `[${Array.from({ length }, () => `tokens[${at++}]`)}]`
    if (marker === MARKER.array) return `[${Array.from({ length }, next)}]`
    isUsual &&= marker === MARKER.primitive || marker === MARKER.undefined
    return marker === MARKER.primitive ? token : 'undefined'
  }
  const source = next()
  return isUsual ? source : undefined
}

/**
 * For a value that is read often. It is twice as fast as `unpack`, which looks up the shape of each nested object. A
 * structure gets a copier from the second time that it is asked for.
 */
export function copierFor(packed: Packed): Copier | undefined {
  const source = packed.length <= MAX_TOKENS ? sourceOf(packed) : undefined
  if (source === undefined) return undefined
  const copier = copiers.get(source) ?? (seenOnce.get(source) && compile<Copier>(['tokens'], source))
  if (copier) copiers.set(source, copier)
  else seenOnce.set(source, true)
  return copier
}

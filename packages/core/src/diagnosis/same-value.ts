import { builtInName, bytesOf } from '../values/kinds.ts'

/** What an object holds besides its fields. */
function contentOf(value: object): ArrayLike<unknown> {
  const name = builtInName(value)
  if (ArrayBuffer.isView(value)) return bytesOf(value)
  if (name === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer)
  if (name === 'Array' || name === 'Map' || name === 'Set') return [...(value as Iterable<unknown>)]
  if (name === 'RegExp' || name === 'URL' || name === 'Error') return [String(value)]
  return name === 'Object' ? [] : [value.valueOf()]
}

/** Compares two values that a serializer gave, whatever the order of their fields. Private fields are not seen. */
export function isSameValue(one: unknown, other: unknown): boolean {
  const compared = new Map<object, Set<object>>()
  const pairs = [[one, other]]
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [a, b] = pair
    if (Object.is(a, b)) continue
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
    // A cycle comes back to a pair that is being compared.
    if (compared.get(a)?.has(b)) continue
    compared.set(a, (compared.get(a) ?? new Set<object>()).add(b))
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false

    const [ofA, ofB] = [contentOf(a), contentOf(b)]
    if (ofA.length !== ofB.length) return false
    for (let index = 0; index < ofA.length; index++)
      if (!Object.is(ofA[index], ofB[index])) pairs.push([ofA[index], ofB[index]])
    if (ArrayBuffer.isView(a) || Array.isArray(a)) continue

    const fields = new Map(Object.entries(b))
    if (Object.keys(a).length !== fields.size) return false
    for (const [name, field] of Object.entries(a)) {
      if (!fields.has(name)) return false
      pairs.push([field, fields.get(name)])
    }
  }
  return true
}

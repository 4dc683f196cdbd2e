/**
 * A 32-bit checksum of the bytes from `start` on. Each step is a bijection, so damage within one word always shows.
 * It takes four bytes a step because it runs on every hit.
 */
export function checksum(view: DataView, start: number): number {
  const length = view.byteLength
  let sum = length
  let at = start
  for (; at + 4 <= length; at += 4) sum = mix(sum, view.getInt32(at, true))
  for (; at < length; at++) sum = mix(sum, view.getUint8(at))
  return sum
}

function mix(sum: number, word: number): number {
  const product = Math.imul(sum ^ word, 0x9e3779b1)
  return product ^ (product >>> 15)
}

import { viewAround } from '../support/bytes.ts'

/**
 * A 32-bit checksum of the bytes from `start` on. Each step is a bijection, so damage within one word always shows.
 * It runs on every hit, so it keeps four sums that the processor can work on side by side.
 */
export function checksum(bytes: Uint8Array, start: number, view = viewAround(bytes)): number {
  const { byteOffset, length } = bytes
  const end = byteOffset + length
  let a = length
  let b = 1
  let c = 2
  let d = 3
  let at = byteOffset + start
  for (; at + 16 <= end; at += 16) {
    a = mix(a, view.getInt32(at, true))
    b = mix(b, view.getInt32(at + 4, true))
    c = mix(c, view.getInt32(at + 8, true))
    d = mix(d, view.getInt32(at + 12, true))
  }
  let sum = mix(mix(mix(mix(0, a), b), c), d)
  for (; at < end; at++) sum = mix(sum, view.getUint8(at))
  return sum
}

function mix(sum: number, word: number): number {
  const product = Math.imul(sum ^ word, 0x9e3779b1)
  return product ^ (product >>> 15)
}

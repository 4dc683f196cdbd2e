const SLAB_SIZE = 32 * 1024
const MAX_VIEWED_SIZE = 128 * 1024
// Jest's jsdom has neither of these, but it has Buffer.
const encoder = typeof TextEncoder === 'function' ? new TextEncoder() : undefined
const decoder = typeof TextDecoder === 'function' ? new TextDecoder() : undefined
let slab = new ArrayBuffer(0)
let used = 0

/** Zeroed bytes. Small ones are cut from a slab, since a buffer of their own is slow to allocate. */
export function allocate(size: number): Uint8Array {
  if (size > SLAB_SIZE / 8) return new Uint8Array(size)
  if (used + size > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_SIZE)
    used = 0
  }
  used += size
  return new Uint8Array(slab, used - size, size)
}

export function encodeText(text: string): Uint8Array {
  if (!encoder) return new Uint8Array(Buffer.from(text))
  // Most text is ASCII, which takes one byte a character.
  const bytes = allocate(text.length)
  return encoder.encodeInto(text, bytes).read === text.length ? bytes : encoder.encode(text)
}

export const decodeText = (bytes: Uint8Array): string =>
  decoder ? decoder.decode(bytes) : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()

let viewed: ArrayBufferLike = slab
let view: DataView = new DataView(viewed)

/**
 * A view of the whole buffer that the bytes are part of. It is slow to make, and the bytes of one batch mostly lie in
 * one buffer, so the last is kept.
 */
export function viewAround({ buffer }: Uint8Array): DataView {
  if (buffer === viewed) return view
  const made = new DataView(buffer)
  if (buffer.byteLength > MAX_VIEWED_SIZE) return made
  viewed = buffer
  view = made
  return made
}

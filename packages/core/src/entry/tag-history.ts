import { hashOfId } from './keys.ts'
import type { TagHistory } from './record.ts'

/** Every miss reads the epoch and every tag invalidation writes it, so its history is kept to 2 KB. */
const MAX_HASHES = 512
const HASH_BYTES = 4

export const newHistory = (origin: number): TagHistory => ({ origin, count: 0, hashes: new Uint8Array() })

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** The history with these tag marks added. */
export function extended({ origin, count, hashes: older }: TagHistory, marks: readonly string[]): TagHistory {
  const added = marks.slice(-MAX_HASHES)
  const kept = older.subarray(Math.max(0, older.length - (MAX_HASHES - added.length) * HASH_BYTES))
  const hashes = new Uint8Array(kept.length + added.length * HASH_BYTES)
  const view = viewOf(hashes)
  hashes.set(kept)
  for (const [index, mark] of added.entries()) view.setInt32(kept.length + index * HASH_BYTES, hashOfId(mark), true)
  return { origin, count: count + marks.length, hashes }
}

/** Does the `later` history reach back to the end of the `earlier` one, with none of these tag marks in between? */
export function leavesOut(marks: readonly string[], earlier: TagHistory, later: TagHistory): boolean {
  const { origin, count, hashes } = later
  const from = hashes.length - (count - earlier.count) * HASH_BYTES
  if (origin !== earlier.origin || count <= earlier.count || from < 0) return false
  const wanted = new Set(marks.map(hashOfId))
  const view = viewOf(hashes)
  for (let at = from; at < hashes.length; at += HASH_BYTES) if (wanted.has(view.getInt32(at, true))) return false
  return true
}

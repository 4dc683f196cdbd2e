import { MAX_DEPTH } from '../limits.ts'
import { encodeText } from '../support/bytes.ts'
import { Oversize } from './bounded-serializer.ts'
import { Overrun, withinBudget } from './byte-budget.ts'
import { Classes } from './classes.ts'
import { jsonSnapshotOf } from './json-snapshot.ts'
import { revive } from './revive.ts'

const NO_CLASSES = new Classes([])
/** About the longest that a number or a Date is in JSON. */
const LEAF_BYTES = 26

/** What is left of `room` after a generous guess at the value's JSON. Negative if it may not fit, or there is no telling. */
function roomAfter(value: unknown, room: number, depth: number): number {
  if (typeof value === 'string') return room - value.length - 3
  if (typeof value !== 'object' || value === null || value instanceof Date) return room - LEAF_BYTES
  if (depth > MAX_DEPTH || typeof (value as { toJSON?: unknown }).toJSON === 'function') return -1
  let left = room - 3
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && left >= 0; index++) left = roomAfter(value[index], left, depth + 1)
  } else if (ArrayBuffer.isView(value)) {
    left -= value.byteLength * LEAF_BYTES
  } else {
    for (const key in value) {
      if (left < 0) break
      left = roomAfter((value as Record<string, unknown>)[key], left - key.length - 3, depth + 1)
    }
  }
  return left
}

/** The fewest bytes that a value takes in JSON, without what it holds. None for one that is left out. */
function leastBytesOf(value: unknown): number {
  if (typeof value === 'string') return value.length + 2
  if (typeof value === 'number') return Number.isFinite(value) ? String(value).length : 4
  if (typeof value === 'boolean' || value === null) return 4
  return typeof value === 'object' ? 1 : 0
}

/** Counts as it goes, which makes `JSON.stringify` a few times slower. */
const stringifyWithin = (root: unknown, maxBytes: number): string | undefined | Overrun =>
  withinBudget(maxBytes, (spend) => {
    let isRoot = true
    return JSON.stringify(root, function (this: unknown, key, value: unknown) {
      const bytes = leastBytesOf(value)
      if (isRoot) spend(bytes)
      else if (Array.isArray(this)) spend(1 + (bytes || 4))
      else if (bytes > 0) spend(key.length + 4 + bytes)
      isRoot = false
      return value
    })
  })

/** The value as JSON, unless that is far over `maxBytes`. */
export function writeJson(value: unknown, maxBytes: number): Uint8Array | Oversize {
  const isSmall = maxBytes === Number.POSITIVE_INFINITY || roomAfter(value, maxBytes, 0) >= 0
  const json: string | undefined | Overrun = isSmall ? JSON.stringify(value) : stringifyWithin(value, maxBytes)
  if (json === undefined) throw new TypeError(`JSON has no form for a ${typeof value}`)
  if (!(json instanceof Overrun)) return encodeText(json)
  const snapshot = jsonSnapshotOf(value)
  return new Oversize(json.size, () => revive(snapshot, NO_CLASSES))
}

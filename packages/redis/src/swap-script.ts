import { createHash } from 'node:crypto'
import type { StoreSwap, StoreWrite } from '@freshet/core'

export const ANYTHING = Buffer.from('*')
const ABSENT = Buffer.alloc(0)
const SHA1_LENGTH = 40

/**
 * For each key, the argument has what it must hold, the new value, and a TTL (0 for none). A key of another type counts
 * as absent, as it does for MGET. The text goes out with every batch, so no restart can make the server forget it.
 */
export const SWAP = `local done, at = {}, 1
for i, key in ipairs(KEYS) do
  local expected, value, ttl
  expected, value, ttl, at = struct.unpack('<I4c0I4c0I4c0', ARGV[1], at)
  local matches = expected == '${ANYTHING}'
  if not matches then
    local held = redis.pcall('GET', key)
    if type(held) ~= 'string' then matches = expected == ''
    elseif #expected == ${SHA1_LENGTH} then matches = redis.sha1hex(held) == expected
    else matches = expected ~= '' and held == expected end
  end
  if matches and ttl == '0' then redis.call('SET', key, value)
  elseif matches then redis.call('SET', key, value, 'PX', ttl) end
  done[i] = matches and 1 or 0
end
return done`

/** A value is its own version, so a read pays nothing for it. One that is long, or could be mistaken, goes hashed. */
export function expectationOf({ expected }: StoreSwap): Uint8Array {
  if (expected === undefined) return ABSENT
  const bytes = expected as Uint8Array
  if (bytes.length > SHA1_LENGTH && bytes.length <= 512) return bytes
  return Buffer.from(createHash('sha1').update(bytes).digest('hex'))
}

/** The script's argument: each part after its length. ioredis takes far longer over the parts as arguments of their own. */
export function pack<Write extends StoreWrite>(writes: readonly Write[], expect: (write: Write) => Uint8Array): Buffer {
  const parts: Array<Uint8Array | string> = []
  for (const write of writes) parts.push(expect(write), write.value, Number.isFinite(write.ttl) ? `${write.ttl}` : '0')
  const packed = Buffer.allocUnsafe(parts.reduce((size, part) => size + 4 + part.length, 0))
  let at = 0
  for (const part of parts) {
    at = packed.writeUInt32LE(part.length, at)
    if (typeof part !== 'string') packed.set(part, at)
    else for (let index = 0; index < part.length; index++) packed[at + index] = part.charCodeAt(index)
    at += part.length
  }
  return packed
}

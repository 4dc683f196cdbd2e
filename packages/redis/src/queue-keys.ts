import { createHash } from 'node:crypto'

/** The keys of one queue, in the order of KEYS. docs/formats.md says what each holds. */
const PARTS = [
  ...['records', 'states', 'due', 'since', 'latest', 'dead', 'reasons', 'doubts', 'saved', 'times'],
  ...['history', 'eras', 'members', 'awaited', 'suspects', 'held'],
]

export const DOUBT_TTL = 3_600_000

export function queueKeys(keyPrefix: string, name: string): string[] {
  // One hash tag, so that a Cluster keeps the keys together.
  const slot = createHash('sha256').update(name).digest('hex').slice(0, 8)
  return PARTS.map((part) => `${keyPrefix}{${slot}}${name}/${part}`)
}

/**
 * How every script begins. Times are the server's, so the processes' clocks need not agree. The revision counts the
 * queue's changes: its writes, also those of releases that know only format 1, and its other steps.
 */
export const PRELUDE = `local ${PARTS.join(', ')} = unpack(KEYS)
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local seenRevision = tonumber(table.remove(ARGV))
local seenEra = tonumber(table.remove(ARGV))
local era, askedAt = unpack(redis.call('HMGET', history, 'era', 'askedAt'))
era, askedAt = tonumber(era), tonumber(askedAt)

local function revision()
  return (redis.call('GET', latest) or 0) + (redis.call('HGET', history, 'steps') or 0)
end

local function step()
  redis.call('HINCRBY', history, 'steps', 1)
end
`

/** A script may write on a full server once it has begun with a removal. This one removes nothing. */
export const ALLOW_WRITES = `redis.call('ZREMRANGEBYSCORE', doubts, -1, -1)`

import { ALLOW_WRITES, DOUBT_TTL, PRELUDE } from './queue-keys.ts'

/** A reply has no more records once they have this many bytes. The caller asks again for the rest. */
const MAX_REPLY_BYTES = 2 ** 20

const HELPERS = `
local function stateOf(key)
  return cjson.decode(redis.call('HGET', states, key) or '{}')
end

local function enqueue(key, record)
  local number = redis.call('INCR', latest)
  local state = stateOf(key)
  redis.call('HSET', records, key, record)
  redis.call('ZADD', since, 'NX', number, key)
  redis.call('HSETNX', times, key, now)
  if redis.call('HDEL', dead, key) == 1 then redis.call('HDEL', reasons, key) end
  if state.token then
    if not state.rewrittenAt then state.rewrittenAt, state.rewrittenTime = number, now end
    redis.call('HSET', states, key, cjson.encode(state))
  else
    redis.call('HDEL', states, key)
    redis.call('ZADD', due, 'LT', now, key)
  end
  return number
end

local function release(key)
  redis.call('ZREM', suspects, key)
  redis.call('ZREM', held, key)
end

-- A release that knows only format 1 leaves the mark when it writes the key again. The mark has the number of the write
-- that it is for, so it does not hold that later one.
local function isHeld(key)
  local mark = redis.call('ZSCORE', held, key)
  return mark and mark == (redis.call('ZSCORE', since, key) or mark) and 1 or 0
end
`

/**
 * The last two ARGV are the era and the revision that the caller last saw. The reply is `check` if the queue is not
 * as the caller left it, and `wait` if the body gives nothing because an inquiry is open. Neither changes anything.
 */
const guarded = (body: string) => `${PRELUDE}
if era ~= seenEra or revision() < seenRevision then return { 'check' } end
${HELPERS}
local result = (function()
${body}
end)()
if not result then return { 'wait' } end
return { 'done', revision(), result }`

/** The queue must drain on a full server most of all. */
const DRAINING = `${ALLOW_WRITES}
for _, key in ipairs(redis.call('ZRANGE', doubts, '-inf', now, 'BYSCORE', 'LIMIT', 0, 1000)) do
  redis.call('ZREM', doubts, key)
  redis.call('HDEL', saved, key)
end
local doubtUntil = tonumber(redis.call('HGET', history, 'doubtUntil') or 0)
`

const AFTER_INQUIRY = 'if askedAt then return end'

/** ARGV: the size limit, then key and record for each write. */
export const PUT = guarded(`
local numbers = {}
for i = 2, #ARGV, 2 do
  local key = ARGV[i]
  local isKnown = redis.call('HEXISTS', records, key) + redis.call('HEXISTS', dead, key) > 0
  local fits = isKnown or redis.call('HLEN', records) + redis.call('HLEN', dead) < tonumber(ARGV[1])
  numbers[i / 2] = fits and enqueue(key, ARGV[i + 1]) or 0
  if fits then release(key) end
end
return numbers`)

/** ARGV: keys. */
export const READ = guarded(`
local found, bytes = {}, 0
for i, key in ipairs(ARGV) do
  if askedAt and redis.call('ZSCORE', suspects, key) then return end
  found[i] = isHeld(key) == 0 and redis.call('HGET', records, key)
  bytes = bytes + #(found[i] or '')
  if bytes >= ${MAX_REPLY_BYTES} then break end
end
return found`)

/** ARGV: token, limit, TTL, and the limit in bytes. */
export const CLAIM = guarded(`${AFTER_INQUIRY}
${DRAINING}
local claimed, bytes = {}, 0
for i, key in ipairs(redis.call('ZRANGE', due, '-inf', now, 'BYSCORE', 'LIMIT', 0, ARGV[2])) do
  local record, state = redis.call('HGET', records, key), stateOf(key)
  if record then
    if state.token then redis.call('ZADD', doubts, now + ${DOUBT_TTL}, key) end
    state.token, state.rewrittenAt, state.rewrittenTime = ARGV[1], nil, nil
    redis.call('HSET', states, key, cjson.encode(state))
    redis.call('ZADD', due, now + ARGV[3], key)
    table.insert(claimed, { key, record, state.attempts or 0, state.strikes or 0, state.fault or 0, isHeld(key) })
    bytes = bytes + #record
    if bytes >= tonumber(ARGV[4]) then break end
  else
    -- The record was evicted. What is left of it must not block the queue.
    redis.call('ZREM', due, key)
    redis.call('ZREM', since, key)
    redis.call('HDEL', times, key)
    redis.call('HDEL', states, key)
  end
end
if #claimed > 0 then step() end
return claimed`)

/** ARGV: token, TTL, keys. */
export const RENEW = guarded(`${DRAINING}
for i = 3, #ARGV do
  if stateOf(ARGV[i]).token == ARGV[1] then
    redis.call('ZADD', due, now + ARGV[2], ARGV[i])
  elseif now < doubtUntil then
    redis.call('ZADD', doubts, now + ${DOUBT_TTL}, ARGV[i])
  end
end
return 1`)

/** ARGV: token, then key, outcome, reason or delay, strikes and fault for each write. */
export const SETTLE = guarded(`${AFTER_INQUIRY}
${DRAINING}
step()
local claims = {}
for i = 2, #ARGV, 5 do
  local key, outcome, detail = ARGV[i], ARGV[i + 1], ARGV[i + 2]
  local record, state = redis.call('HGET', records, key), stateOf(key)
  if state.token ~= ARGV[1] or not record then
    table.insert(claims, 'lost')
    if outcome == 'abandoned' and now < doubtUntil then redis.call('ZADD', doubts, now + ${DOUBT_TTL}, key) end
    -- One that waits unclaimed will be saved after the late one anyway.
    if not state.token then record = not record and redis.call('HGET', saved, key) end
    if record and redis.call('HEXISTS', dead, key) == 0 then enqueue(key, record) end
  else
    table.insert(claims, state.rewrittenAt and 'rewritten' or 'held')
    if outcome == 'abandoned' then redis.call('ZADD', doubts, now + ${DOUBT_TTL}, key) end
    redis.call('HDEL', states, key)
    if isHeld(key) == 0 then release(key) end
    if state.rewrittenAt then
      if outcome == 'saved' then
        redis.call('ZADD', held, 'XX', state.rewrittenAt, key)
        redis.call('ZADD', since, state.rewrittenAt, key)
        redis.call('HSET', times, key, state.rewrittenTime)
      end
      redis.call('ZADD', due, now, key)
    elseif outcome == 'retry' or outcome == 'abandoned' then
      state = { attempts = (state.attempts or 0) + 1, strikes = tonumber(ARGV[i + 3]), fault = tonumber(ARGV[i + 4]) }
      redis.call('HSET', states, key, cjson.encode(state))
      redis.call('ZADD', due, now + detail, key)
    else
      redis.call('HDEL', records, key)
      redis.call('ZREM', due, key)
      redis.call('ZREM', since, key)
      redis.call('HDEL', times, key)
      if outcome == 'dead' then
        redis.call('HSET', dead, key, record)
        redis.call('HSET', reasons, key, detail)
      else
        release(key)
        if now < doubtUntil then redis.call('ZADD', doubts, 'GT', doubtUntil, key) end
        if redis.call('ZSCORE', doubts, key) then redis.call('HSET', saved, key, record) end
      end
    end
  end
end
return claims`)

export const STATUS = guarded(`
local key, oldest = unpack(redis.call('ZRANGE', since, 0, 0, 'WITHSCORES'))
local age = math.max(0, now - (key and redis.call('HGET', times, key) or now))
return { redis.call('HLEN', records), redis.call('HLEN', dead), age, redis.call('GET', latest) or '0', oldest }`)

/** ARGV: limit. */
export const DEAD_KEYS = guarded(`return redis.call('HRANDFIELD', dead, ARGV[1])`)

/** ARGV: keys. */
export const DEAD_LETTERS = guarded(`${AFTER_INQUIRY}
local letters, bytes = {}, 0
for i, key in ipairs(ARGV) do
  local record = redis.call('HGET', dead, key)
  letters[i] = record and { key, record, redis.call('HGET', reasons, key) or '', isHeld(key) }
  bytes = bytes + #(record or '')
  if bytes >= ${MAX_REPLY_BYTES} then break end
end
return letters`)

/** ARGV: keys. */
export const REVIVE = guarded(`${AFTER_INQUIRY}
local numbers = {}
for i, key in ipairs(ARGV) do
  local record = redis.call('HGET', dead, key)
  numbers[i] = record and enqueue(key, record) or 0
  if record then release(key) end
end
return numbers`)

/** ARGV: keys. */
export const DISCARD = guarded(`
local counts = {}
for i, key in ipairs(ARGV) do
  redis.call('HDEL', reasons, key)
  counts[i] = redis.call('HDEL', dead, key)
  if counts[i] == 1 then release(key) end
end
step()
return counts`)

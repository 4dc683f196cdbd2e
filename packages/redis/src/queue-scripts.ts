/** The keys of one queue, in the order of KEYS. docs/formats.md says what each holds. */
export const QUEUE_KEYS = ['records', 'states', 'due', 'since', 'latest', 'dead', 'reasons', 'doubts', 'saved', 'times']

const DOUBT_TTL = 3_600_000

/** Times are the server's, so the processes' clocks need not agree. */
const COMMON = `local ${QUEUE_KEYS.join(', ')} = unpack(KEYS)
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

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
`

/** A script may write on a full server once it has begun with a removal. The queue must drain then most of all. */
const DRAINING = `${COMMON}
for _, key in ipairs(redis.call('ZRANGE', doubts, '-inf', now, 'BYSCORE', 'LIMIT', 0, 1000)) do
  redis.call('ZREM', doubts, key)
  redis.call('HDEL', saved, key)
end
redis.call('ZREMRANGEBYSCORE', doubts, -1, -1)
`

/** ARGV: the size limit, then key and record for each write. */
export const PUT = `${COMMON}
local numbers = {}
for i = 2, #ARGV, 2 do
  local key = ARGV[i]
  local isKnown = redis.call('HEXISTS', records, key) + redis.call('HEXISTS', dead, key) > 0
  local fits = isKnown or redis.call('HLEN', records) + redis.call('HLEN', dead) < tonumber(ARGV[1])
  numbers[i / 2] = fits and enqueue(key, ARGV[i + 1]) or 0
end
return numbers`

/** ARGV: token, limit, TTL. */
export const CLAIM = `${DRAINING}
local claimed = {}
for i, key in ipairs(redis.call('ZRANGE', due, '-inf', now, 'BYSCORE', 'LIMIT', 0, ARGV[2])) do
  local record, state = redis.call('HGET', records, key), stateOf(key)
  if record then
    if state.token then redis.call('ZADD', doubts, now + ${DOUBT_TTL}, key) end
    state.token, state.rewrittenAt, state.rewrittenTime = ARGV[1], nil, nil
    redis.call('HSET', states, key, cjson.encode(state))
    redis.call('ZADD', due, now + ARGV[3], key)
    table.insert(claimed, { key, record, state.attempts or 0, state.strikes or 0, state.fault or 0 })
  else
    -- The record was evicted. What is left of it must not block the queue.
    redis.call('ZREM', due, key)
    redis.call('ZREM', since, key)
    redis.call('HDEL', times, key)
    redis.call('HDEL', states, key)
  end
end
return claimed`

/** ARGV: token, TTL, keys. */
export const RENEW = `${DRAINING}
for i = 3, #ARGV do
  if stateOf(ARGV[i]).token == ARGV[1] then redis.call('ZADD', due, now + ARGV[2], ARGV[i]) end
end`

/** ARGV: token, then key, outcome, reason or delay, strikes and fault for each write. */
export const SETTLE = `${DRAINING}
local claims = {}
for i = 2, #ARGV, 5 do
  local key, outcome, detail = ARGV[i], ARGV[i + 1], ARGV[i + 2]
  local record, state = redis.call('HGET', records, key), stateOf(key)
  if state.token ~= ARGV[1] or not record then
    table.insert(claims, 'lost')
    -- One that waits unclaimed will be saved after the late one anyway.
    if not state.token then record = not record and redis.call('HGET', saved, key) end
    if record and redis.call('HEXISTS', dead, key) == 0 then enqueue(key, record) end
  else
    table.insert(claims, state.rewrittenAt and 'rewritten' or 'held')
    if outcome == 'abandoned' then redis.call('ZADD', doubts, now + ${DOUBT_TTL}, key) end
    redis.call('HDEL', states, key)
    if state.rewrittenAt then
      if outcome == 'saved' then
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
      elseif redis.call('ZSCORE', doubts, key) then
        redis.call('HSET', saved, key, record)
      end
    end
  end
end
return claims`

export const STATUS = `${COMMON}
local key, oldest = unpack(redis.call('ZRANGE', since, 0, 0, 'WITHSCORES'))
local age = math.max(0, now - (key and redis.call('HGET', times, key) or now))
return { redis.call('HLEN', records), redis.call('HLEN', dead), age, redis.call('GET', latest) or '0', oldest }`

/** ARGV: limit. */
export const DEAD_LETTERS = `${COMMON}
local letters = {}
for i, key in ipairs(redis.call('HRANDFIELD', dead, ARGV[1])) do
  letters[i] = { key, redis.call('HGET', dead, key), redis.call('HGET', reasons, key) or '' }
end
return letters`

/** ARGV: keys. */
export const REVIVE = `${COMMON}
local numbers = {}
for i, key in ipairs(ARGV) do
  local record = redis.call('HGET', dead, key)
  numbers[i] = record and enqueue(key, record) or 0
end
return numbers`

/** ARGV: keys. */
export const DISCARD = `${COMMON}
local counts = {}
for i, key in ipairs(ARGV) do
  redis.call('HDEL', reasons, key)
  counts[i] = redis.call('HDEL', dead, key)
end
return counts`

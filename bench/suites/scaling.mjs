// Freshet at ten times the keys, tags and callers. A ratio of 10 is linear growth, and one of 1 is none.
import { contest } from '../children.mjs'
import { bytesInProcess, bytesInRedis } from '../footprint.mjs'
import { printRows, whole } from '../measure.mjs'
import { startRedis } from '../servers.mjs'

const LEVELS = { memory: 'memory-isolated', redis: 'redis-64' }
const BASE = { keys: 4000, tags: 2, callers: 64 }
const TAGGED_ENTRIES = [1000, 10_000, 100_000]
/** A round loads all the entries again. */
const MAX_INVALIDATION_ROUNDS = 3

const micros = (time) => `${time.toFixed(time < 100 ? 2 : 0)} µs`
const kibibytes = (bytes) => `${whole(bytes / 1024)} KiB`
const ratio = (large, small) => `${(large / small).toFixed(2)}x`
const rowOf = (name, format, small, large) => [name, format(small), format(large), ratio(large, small)]

/** The settings of a worker: at the base, or with ten times as much of one dimension. */
function settingsOf(level, dimension, changes) {
  const { keys, tags, callers } = dimension in BASE ? { ...BASE, [dimension]: BASE[dimension] * 10 } : BASE
  const needs = { tags, maxEntries: keys }
  return { library: 'freshet', workload: LEVELS[level], changes: { keyCount: keys, callers, needs, ...changes } }
}

/** The time of a call is that of a round over all its calls, so with more callers it is the cost and not the wait. */
async function timeRows(level, misses, redis, options) {
  // Misses add keys to Redis without bound, so they have no one number of keys.
  const dimensions = Object.keys(BASE).filter((name) => !(name === 'keys' && misses && level === 'redis'))
  const settings = ['base', ...dimensions].map((name, db) => [
    name,
    { ...settingsOf(level, name, { misses }), url: `${redis.url}/${db}` },
  ])
  await redis.admin.flushall()
  // Half the usual length is enough to tell linear growth from worse.
  const rates = await contest('worker.mjs', Object.fromEntries(settings), { ...options, seconds: options.seconds / 2 })
  const what = misses ? 'time per miss and fill' : 'time per hit'
  return dimensions.map((name) => rowOf(`${name}: ${what}`, micros, 1e6 / rates.base, 1e6 / rates[name]))
}

async function memoryRows(level, redis) {
  const ofEntries = (dimension) =>
    level === 'memory'
      ? bytesInProcess(settingsOf(level, dimension))
      : bytesInRedis(redis, settingsOf(level, dimension))
  async function ofCallers(dimension) {
    await redis.admin.flushall()
    return bytesInProcess({ ...settingsOf(level, dimension, { waiting: true }), url: redis.url })
  }
  const base = await ofEntries('base')
  return [
    rowOf('keys: bytes of all entries', kibibytes, base, await ofEntries('keys')),
    rowOf('tags: bytes of all entries', kibibytes, base, await ofEntries('tags')),
    rowOf('callers: heap while all load', kibibytes, await ofCallers('base'), await ofCallers('callers')),
  ]
}

async function invalidationRow(level, redis, options) {
  await redis.admin.flushall()
  const settings = TAGGED_ENTRIES.map((entries, db) => [entries, { level, entries, url: `${redis.url}/${db}` }])
  const rounds = Math.min(options.rounds, MAX_INVALIDATION_ROUNDS)
  const times = Object.values(
    await contest('invalidation-time.mjs', Object.fromEntries(settings), { ...options, rounds }),
  )
  return [level, ...times.map((time) => micros(time * 1000)), ratio(times[1], times[0]), ratio(times[2], times[1])]
}

export async function run(options) {
  const redis = await startRedis()
  try {
    for (const level in LEVELS) {
      printRows(
        `Scaling in ${level}, from ${whole(BASE.keys)} keys, ${BASE.tags} tags an entry and ${BASE.callers} callers`,
        [
          ['', '1x', '10x', '10x / 1x'],
          ...(await timeRows(level, false, redis, options)),
          ...(await timeRows(level, true, redis, options)),
          ...(await memoryRows(level, redis)),
        ],
      )
    }
    const rows = [['', ...TAGGED_ENTRIES.map(whole), '10k / 1k', '100k / 10k']]
    for (const level in LEVELS) rows.push(await invalidationRow(level, redis, options))
    printRows('Time of `invalidateTags`, by the entries under the tag', rows)
  } finally {
    await redis.stop()
  }
}

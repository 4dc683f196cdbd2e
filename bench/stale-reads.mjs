// A read is stale if it gives a version whose invalidation had resolved before the read began.
import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from './measure.mjs'

const [INSTANCES, CALLERS, CALLS, KEYS, WRITE_SHARE, MAX_LOAD_TIME] = [4, 8, 1500, 16, 0.03, 4]
const [library, url] = process.argv.slice(2)
const versions = Array(KEYS).fill(0)
const invalidated = Array(KEYS).fill(0)
const loadTime = seededRandom(0)
const counts = { reads: 0, stale: 0 }

async function load(key) {
  const version = versions[Number(key)]
  await sleep(loadTime() * MAX_LOAD_TIME)
  return { version }
}

async function caller(cache, random) {
  for (let call = 0; call < CALLS; call++) {
    const id = Math.floor(random() * KEYS)
    if (random() < WRITE_SHARE) {
      const version = ++versions[id]
      await cache.remove(`${id}`)
      invalidated[id] = Math.max(invalidated[id], version)
    } else {
      const oldestAllowed = invalidated[id]
      const { version } = await cache.read(`${id}`)
      counts.reads++
      if (!(version >= oldestAllowed)) counts.stale++
    }
  }
}

const { open } = await import(`./libraries/${library}.mjs`)
const caches = Array.from({ length: INSTANCES }, () => open({ level: 'redis', url, load }))
await Promise.all(
  Array.from({ length: INSTANCES * CALLERS }, (_, index) => caller(caches[index % INSTANCES], seededRandom(index + 1))),
)
process.send(counts)

// The writer forks a reader, which holds a key in memory and looks at it on every turn until it is gone.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { redisBus, redisStore } from '@freshet/redis'

const SAMPLES = 1000
const [url, role] = process.argv.slice(2)
const cache = createCache({ stores: [memoryStore(), redisStore(url)], bus: redisBus(url), ttl: '1h' })
const memoryHits = () => cache.stats().levels[0].hits
// The monotonic clock is the machine's, so both processes can read it.
const now = () => Number(process.hrtime.bigint()) / 1e6

async function isInMemory() {
  const [before, began] = [memoryHits(), now()]
  const value = cache.get('key')
  const isHit = memoryHits() > before
  await value
  return { isHit, began }
}

async function read() {
  for (;;) {
    do await cache.getOrSet('key', () => 'value')
    while (!(await isInMemory()).isHit)
    process.send('held')
    let look
    do look = await nextTurn().then(isInMemory)
    while (look.isHit)
    process.send(look.began)
    await once(process, 'message')
  }
}

async function write() {
  const reader = fork(new URL(import.meta.url), [url, 'reader'])
  const delays = []
  while (delays.length < SAMPLES) {
    await once(reader, 'message')
    const began = now()
    const [[goneAt]] = await Promise.all([once(reader, 'message'), cache.delete('key')])
    delays.push(goneAt - began)
    if (delays.length < SAMPLES) reader.send('again')
  }
  process.send(delays)
}

process.on('disconnect', () => process.exit())
await (role === 'reader' ? read() : write())

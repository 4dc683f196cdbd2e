import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { redisStore } from '@freshet/redis'
import { CUSTOMERS, type Customer, openDatabase } from './database.ts'

const READS = 1000
const { REDIS_URL } = process.env

const database = await openDatabase()
const cache = createCache({
  stores: [REDIS_URL ? redisStore(REDIS_URL) : memoryStore()],
  namespace: 'quickstart',
  ttl: '5m',
})
const problems = new Set<string>()
cache.on('error', (error) => problems.add(error.message))

// The database is new on each run, and Redis may not be.
await cache.clear()

async function measure(find: (id: number) => Promise<Customer | undefined>) {
  const queriesBefore = database.queries()
  const latencies: number[] = []
  for (let read = 0; read < READS; read++) {
    const began = performance.now()
    await find((read % CUSTOMERS) + 1)
    latencies.push(performance.now() - began)
  }
  const round = (milliseconds = 0) => Number(milliseconds.toFixed(3))
  return {
    'median ms': round(latencies.sort((a, b) => a - b)[READS / 2]),
    'total ms': round(latencies.reduce((sum, latency) => sum + latency)),
    'database queries': database.queries() - queriesBefore,
  }
}

const findCustomer = cache.wrap('findCustomer', database.findCustomer, { tags: (id) => [`customer:${id}`] })

console.log(`\n${READS} reads of ${CUSTOMERS} customers, cached in ${REDIS_URL ? 'Redis' : 'memory'}:`)
console.table({
  'without the cache': await measure(database.findCustomer),
  'with the cache': await measure(findCustomer),
})

console.log('\nThe slow-loader race:')
await cache.getOrSet('race:1', async () => {
  const row = await database.findCustomer(1)
  console.log(`  1. A loader reads "${row?.name}", and is held up.`)
  await database.renameCustomer(1, 'Ada')
  await cache.delete('race:1')
  console.log('  2. Meanwhile a writer renames the customer to "Ada", and deletes the key.')
  return row
})
console.log(`  3. The loader returns the old row. Fills that the cache rejected: ${cache.stats().rejectedFills}.`)
const next = await cache.getOrSet('race:1', () => database.findCustomer(1))
const isWon = next?.name === 'Ada'
console.log(`  4. The next read gets "${next?.name}". The race is ${isWon ? 'won' : 'LOST'}.`)

for (const problem of problems) console.error(`\nThe cache worked around a failure. ${problem}`)
await cache.close()
await database.close()
process.exitCode = isWon ? 0 : 1

import { createCache } from '@freshet/core'
import { memcachedStore } from '@freshet/memcached'

const servers = process.env.MEMCACHED_SERVERS
if (!servers) throw new Error('Set MEMCACHED_SERVERS to host:port, or to several with commas between')

const database = new Map([[7, { name: 'Ada', joinedAt: new Date('2020-01-01') }]])
let loads = 0

async function loadUser(id: number) {
  loads++
  return database.get(id)
}

/** What each process of a service would do. Two of these share nothing but Memcached. */
function connect(servers: string) {
  const cache = createCache({
    stores: [memcachedStore({ servers })],
    namespace: 'memcached-example',
    ttl: '5m',
    // The first call also has to connect.
    storeTimeout: '2s',
  })
  return { cache, findUser: cache.wrap('findUser', loadUser, { tags: (id) => [`user:${id}`] }) }
}

const [a, b] = [connect(servers), connect(servers)]

// The database is new on each run, and Memcached may not be.
await a.cache.clear()

await Promise.all(Array.from({ length: 100 }, (_, call) => (call % 2 ? a : b).findUser(7)))
console.log(`100 calls at once, on two clients. Loads: ${loads}`)

const hit = await b.findUser(7)
console.log(`A hit keeps its types: ${hit?.name} joined in ${hit?.joinedAt.getUTCFullYear()}. Loads: ${loads}`)

database.set(7, { name: 'Ada Lovelace', joinedAt: new Date('2020-01-01') })
const { confirmed } = await a.cache.invalidateTags(['user:7'])
console.log(`One client invalidates the user's tag. Confirmed: ${confirmed}`)
console.log(`The other reads ${(await b.findUser(7))?.name}. Loads: ${loads}`)

await Promise.all([a.cache.close(), b.cache.close()])

// Runs the shop on throw-away servers until Ctrl-C.
import { findProgram, setup as installServers } from '../../test-support/install-servers.mjs'
import { createStack } from './stack.mjs'

if (!findProgram('redis-server') || !findProgram('initdb')) installServers()

const interrupted = new Promise((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
})
// The servers must be stopped even if the terminal is gone.
process.stdout.on('error', () => {})
const stack = createStack({ detached: true, log: console.log })

try {
  const { redis, env, shops } = await stack.start()
  const [a, b] = shops.map(({ url }) => url)
  console.log(`
The shop runs at ${a} and ${b}. In another terminal:

  # Ask twice, and watch Cache-Status turn to a hit.
  curl -i ${a}/products/1

  # Change a price behind the service's back, or through one process. Both show it.
  psql ${env.DATABASE_URL} -c 'update products set price_cents = 999 where id = 1'
  curl -X PATCH ${a}/products/1 -H 'content-type: application/json' -d '{"priceCents":499}'
  curl ${a}/products/1 ${b}/products/1

  # The views of both processes, hits included, reach Postgres in a second or two.
  curl ${b}/products/1/views

  # Freeze Redis for 20 seconds. The cache is degraded, and the pages still come.
  redis-cli -p ${redis.port} client pause 20000
  curl ${a}/products/2 ${a}/ready

  curl ${a}/metrics

Ctrl-C stops everything and deletes the data.
`)
  await Promise.race([interrupted, ...shops.map(({ exited }) => exited)])
} finally {
  process.exitCode = (await stack.stop()) ? 0 : 1
}

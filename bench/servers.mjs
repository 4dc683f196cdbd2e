import { setup as installServers } from '../test-support/install-servers.mjs'
import { launch, startServer } from '../test-support/process.mjs'

installServers()

export async function startRedis() {
  const server = await startServer((port, dir) =>
    launch('redis-server', ['--port', port, '--bind', '127.0.0.1', '--dir', dir, '--save', ''], /Ready to accept/),
  )
  return { ...server, url: `redis://127.0.0.1:${server.port}` }
}
export { startPostgres } from '../test-support/postgres-server.mjs'

import { once } from 'node:events'
import { connect } from 'node:net'
import { setup as installServers } from '../test-support/install-servers.mjs'
import { launch, startServer } from '../test-support/process.mjs'

installServers()

export async function startRedis() {
  const server = await startServer((port, dir) =>
    launch('redis-server', ['--port', port, '--bind', '127.0.0.1', '--dir', dir, '--save', ''], /Ready to accept/),
  )
  return { ...server, url: `redis://127.0.0.1:${server.port}` }
}

export async function startMemcached() {
  const user = process.getuid?.() === 0 ? ['-u', 'nobody'] : []
  const args = (port) => ['-l', '127.0.0.1', '-p', port, '-t', '1', '-vv', ...user]
  const server = await startServer((port) => launch('memcached', args(port), /server listening/))
  // Only a verbose server says that it is ready, but it would also log every command.
  await once(connect(server.port, '127.0.0.1').end('verbosity 0\r\n'), 'data')
  return { ...server, address: `127.0.0.1:${server.port}` }
}

export { startPostgres } from '../test-support/postgres-server.mjs'

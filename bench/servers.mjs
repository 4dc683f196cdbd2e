import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'
import { setup as installServers } from '../test-support/install-servers.mjs'
import { freePort, launch, startServer } from '../test-support/process.mjs'

installServers()

/** `admin` is a client for the benchmark's own commands. */
export async function startRedis(flags = []) {
  const args = (port, dir) => ['--port', port, '--bind', '127.0.0.1', '--dir', dir, '--save', '', ...flags]
  const server = await startServer((port, dir) => launch('redis-server', args(port, dir), /Ready to accept/))
  const url = `redis://127.0.0.1:${server.port}`
  const admin = new Redis(url, { lazyConnect: true })
  return {
    ...server,
    url,
    admin,
    async stop() {
      admin.disconnect()
      await server.stop()
    },
  }
}

/** Three primaries with a third of the slots each. `url` is that of the first. */
export async function startCluster() {
  const nodes = []
  for (let index = 0; index < 3; index++) {
    const busPort = await freePort()
    const node = await startRedis(['--cluster-enabled', 'yes', '--cluster-port', busPort])
    const [first, next] = [index, index + 1].map((third) => Math.floor((third * 16_384) / 3))
    await node.admin.cluster('SET-CONFIG-EPOCH', index + 1)
    await node.admin.cluster('ADDSLOTSRANGE', first, next - 1)
    for (const { admin } of nodes) await admin.cluster('MEET', '127.0.0.1', node.port, busPort)
    nodes.push(node)
  }
  const stop = () => Promise.all(nodes.map((node) => node.stop()))
  for (let attempt = 0; attempt < 300; attempt++) {
    const states = await Promise.all(nodes.map(({ admin }) => admin.cluster('INFO')))
    if (states.every((state) => state.includes('cluster_state:ok'))) return { url: nodes[0].url, stop }
    await sleep(100)
  }
  await stop()
  throw new Error('The Cluster did not form')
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

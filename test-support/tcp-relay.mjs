import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { freePort } from './process.mjs'

/** A loopback TCP relay in front of a test's server, which can go wrong in the ways that a network does. */
export async function openRelay(targetPort) {
  const links = new Set()
  let mode = 'open'
  let onHalved

  const server = createServer({ noDelay: true }, (client) => {
    if (mode === 'cut') return client.resetAndDestroy()
    const upstream = connect({ port: targetPort, host: '127.0.0.1', noDelay: true })
    const link = { isSilent: mode === 'silent', end: () => [client, upstream].map((socket) => socket.destroy()) }
    links.add(link)
    client.on('data', (chunk) => link.isSilent || upstream.write(chunk))
    upstream.on('data', (chunk) => {
      if (link.isSilent) return
      if (!onHalved) return client.write(chunk)
      onHalved()
      onHalved = undefined
      link.isSilent = true
      client.end(chunk.subarray(0, Math.ceil(chunk.length / 2)))
    })
    client.on('error', () => {})
    upstream.on('error', () => {})
    upstream.on('close', () => link.isSilent || link.end())
    client.on('close', () => links.delete(link) && link.end())
  })
  const port = await freePort()
  await once(server.listen(port, '127.0.0.1'), 'listening')

  const relay = {
    port,
    url: `redis://127.0.0.1:${port}`,
    /** Closes all connections, and refuses new ones. */
    cut() {
      mode = 'cut'
      for (const link of links) link.end()
    },
    /** Swallows all bytes. The connections that it hits stay dead for good, and nobody is told. */
    silence() {
      mode = 'silent'
      for (const link of links) link.isSilent = true
    },
    /** Passes half of the next reply, then closes that connection. */
    halveNextReply: () =>
      new Promise((resolve) => {
        onHalved = resolve
      }),
    restore() {
      mode = 'open'
    },
    async stop() {
      relay.cut()
      await new Promise((resolve) => server.close(resolve))
    },
  }
  return relay
}

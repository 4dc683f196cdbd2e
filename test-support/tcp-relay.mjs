import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { freePort } from './process.mjs'

/** A loopback TCP relay in front of a test's server, which can go wrong in the ways that a network does. */
export async function openRelay(targetPort) {
  const links = new Set()
  let mode = 'open'
  let onHalved
  let accepted = 0

  const server = createServer({ noDelay: true }, (client) => {
    if (mode === 'cut') return client.resetAndDestroy()
    const upstream = connect({ port: targetPort, host: '127.0.0.1', noDelay: true })
    const link = {
      number: ++accepted,
      client,
      upstream,
      isSilent: mode === 'silent',
      end: () => [client, upstream].map((socket) => socket.destroy()),
    }
    links.add(link)
    if (mode === 'hold') upstream.cork()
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
    /** How many connections it has taken so far. They are numbered from 1. */
    get accepted() {
      return accepted
    },
    /** The numbers of the connections that are open. */
    get open() {
      return Array.from(links, ({ number }) => number)
    },
    /** Holds back what new connections send, as a proxy does that is slow to reach the server. */
    hold() {
      mode = 'hold'
    },
    /** Lets the connections with these numbers go on. The others stay held. */
    release(...numbers) {
      for (const link of links) if (numbers.includes(link.number)) link.upstream.uncork()
    },
    /**
     * Stops reading what the `client` or the `upstream` of the open connections sends. `pass` lets about so many bytes
     * through, and `end` all the rest.
     */
    throttle(sender) {
      const sockets = Array.from(links, (link) => link[sender].pause())
      return {
        pass: (bytes) =>
          new Promise((resolve) => {
            let left = bytes
            const count = (chunk) => {
              left -= chunk.length
              if (left > 0) return
              for (const socket of sockets) socket.pause().off('data', count)
              resolve()
            }
            for (const socket of sockets) socket.on('data', count).resume()
          }),
        end: () => sockets.map((socket) => socket.resume()),
      }
    },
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

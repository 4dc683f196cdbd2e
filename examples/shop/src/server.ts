import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'

/** Resolves once it listens. `close` lets the requests under way finish, for up to ten seconds. */
export async function serve(app: RequestListener, host: string, port: number) {
  const server = createServer(app)
  await once(server.listen(port, host), 'listening')

  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}`,

    async close(): Promise<void> {
      // Node closes only the connections that are idle now. The others would be kept alive, and go on asking.
      server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'))
      const sweep = setInterval(() => server.closeIdleConnections(), 100)
      const deadline = setTimeout(() => server.closeAllConnections(), 10_000)
      await once(server.close(), 'close')
      clearTimeout(deadline)
      clearInterval(sweep)
    },
  }
}

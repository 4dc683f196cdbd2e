import type { Redis } from 'ioredis'

interface Connector {
  connectToSentinel?(endpoint: unknown, options?: object): Redis
}

/**
 * ioredis makes clients of its own for the Sentinels, which hold the process open and linger for seconds after a
 * disconnect. It has no option for them, hence the private method. Gives a function that ends them at once.
 */
export function tameSentinelClients(client: Redis): () => void {
  const { connector } = client as unknown as { connector?: Connector }
  const connect = connector?.connectToSentinel?.bind(connector)
  const made: Redis[] = []
  if (connector && connect) {
    connector.connectToSentinel = (endpoint, options) => {
      const sentinel = connect(endpoint, { ...options, disconnectTimeout: 0 })
      made.push(sentinel.on('connect', () => sentinel.stream.unref()))
      return sentinel
    }
  }
  return () => {
    for (const sentinel of made.splice(0)) {
      sentinel.disconnect()
      sentinel.stream?.destroy()
    }
  }
}

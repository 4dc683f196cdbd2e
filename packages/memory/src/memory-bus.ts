import type { Bus, BusHost } from '@freshet/core'

/** A bus between the caches of one process, for tests. It delivers at once and loses nothing. */
export function memoryBus(): Bus {
  const members = new Set<{ channel: string; host: BusHost }>()
  return {
    open(channel, host) {
      const member = { channel, host }
      members.add(member)
      return {
        async publish(message) {
          for (const other of members) if (other.channel === channel) other.host.onMessage(message)
        },
        async heartbeat() {},
        async close() {
          members.delete(member)
        },
      }
    },
  }
}

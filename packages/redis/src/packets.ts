import type { Redis } from 'ioredis'

/** Bytes that are worth a write of their own. Batches that left together would come back together, and not overlap. */
const LEAST_PACKET = 512

/** Lets the commands that are sent now leave in one packet. */
export function corked(client: Redis): Redis {
  const { stream } = client
  if (stream.writableCorked === 0) {
    stream.cork()
    // Not nextTick, which fake timers may hold back.
    void Promise.resolve().then(() => stream.uncork())
  }
  return client
}

/** Lets a small command leave with the next, as the read of a few marks with its swaps. */
export function holdingIfSmall<Reply>(client: Redis, send: () => Reply): Reply {
  const { stream } = corked(client)
  const reply = send()
  if (stream.writableLength >= LEAST_PACKET) stream.uncork()
  return reply
}

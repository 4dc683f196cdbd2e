import type { ClaimedWrite, Queue, Settlement, WriteQueue } from '@freshet/core'

interface Arrival {
  readonly number: number
  readonly time: number
}

interface Pending {
  record: Uint8Array
  /** The earliest write that this record stands for. */
  since: Arrival
  dueAt: number
  attempts: number
  strikes: number
  fault: number
  claim?: { readonly token: string; rewrittenAt?: Arrival }
}

const FRESH = { dueAt: 0, attempts: 0, strikes: 0, fault: 0 }
const DOUBT_TTL = 3_600_000

function createWriteQueue(): WriteQueue {
  const pending = new Map<string, Pending>()
  const dead = new Map<string, { record: Uint8Array; reason: Uint8Array }>()
  /** Keys that a late save may still overwrite, with the last record that was saved. */
  const doubts = new Map<string, { until: number; record?: Uint8Array }>()
  let latest = 0

  function enqueue(key: string, record: Uint8Array): number {
    const write = pending.get(key)
    const arrival = { number: ++latest, time: Date.now() }
    dead.delete(key)
    if (!write) pending.set(key, { record, since: arrival, ...FRESH })
    else if (!write.claim) Object.assign(write, { record, ...FRESH })
    else Object.assign(write, { record, claim: { rewrittenAt: arrival, ...write.claim } })
    return latest
  }

  function doubt(key: string): void {
    doubts.set(key, { ...doubts.get(key), until: Date.now() + DOUBT_TTL })
  }

  function settle(token: string, settlement: Settlement) {
    const { key, outcome } = settlement
    const write = pending.get(key)
    const doubted = doubts.get(key)
    if (write?.claim?.token !== token) {
      const record = write?.record ?? doubted?.record
      // One that waits unclaimed will be saved after the late one anyway.
      if (record && !dead.has(key) && (!write || write.claim)) enqueue(key, record)
      return 'lost'
    }
    const { rewrittenAt } = write.claim
    delete write.claim
    if (outcome === 'abandoned') doubt(key)
    if (rewrittenAt !== undefined) {
      Object.assign(write, {
        since: outcome === 'saved' ? rewrittenAt : write.since,
        ...FRESH,
      })
    } else if ('delay' in settlement) {
      Object.assign(write, {
        dueAt: Date.now() + settlement.delay,
        attempts: write.attempts + 1,
        strikes: settlement.strikes,
        fault: settlement.fault,
      })
    } else {
      pending.delete(key)
      if ('reason' in settlement) dead.set(key, { record: write.record, reason: settlement.reason })
      else if (doubted) doubted.record = write.record
    }
    return rewrittenAt === undefined ? 'held' : 'rewritten'
  }

  return {
    put: async (writes, maxSize) =>
      writes.map(({ key, record }) =>
        pending.has(key) || dead.has(key) || pending.size + dead.size < maxSize ? enqueue(key, record) : undefined,
      ),

    read: async (keys) => keys.map((key) => pending.get(key)?.record),

    async claim(token, limit, ttl) {
      const now = Date.now()
      const claimed: ClaimedWrite[] = []
      for (const [key, { until }] of doubts) if (until <= now) doubts.delete(key)
      for (const [key, write] of pending) {
        if (write.dueAt > now) continue
        if (write.claim) doubt(key)
        Object.assign(write, { claim: { token }, dueAt: now + ttl })
        if (
          claimed.push({
            key,
            record: write.record,
            attempts: write.attempts,
            strikes: write.strikes,
            fault: write.fault,
          }) === limit
        )
          break
      }
      // To the back of the line, so that keys which are written all the time do not starve the others.
      for (const { key } of claimed) {
        const write = pending.get(key) as Pending
        pending.delete(key)
        pending.set(key, write)
      }
      return claimed
    },

    async renew(token, keys, ttl) {
      for (const write of keys.map((key) => pending.get(key)))
        if (write?.claim?.token === token) write.dueAt = Date.now() + ttl
    },

    settle: async (token, settlements) => settlements.map((settlement) => settle(token, settlement)),

    async status() {
      let oldest: Arrival | undefined
      for (const { since } of pending.values()) if (!oldest || since.number < oldest.number) oldest = since
      const oldestAge = oldest ? Math.max(0, Date.now() - oldest.time) : 0
      return { pending: pending.size, deadLetters: dead.size, oldestAge, latest, oldest: oldest?.number }
    },

    deadLetters: async (limit) => [...dead].slice(0, limit).map(([key, letter]) => ({ key, ...letter })),

    revive: async (keys) =>
      keys.map((key) => {
        const letter = dead.get(key)
        return letter !== undefined && enqueue(key, letter.record) > 0
      }),

    discard: async (keys) => keys.map((key) => dead.delete(key)),

    async close() {},
  }
}

/**
 * A queue for `writeBehind` that is NOT durable: its writes are lost if the process ends before they are saved, and
 * other processes do not see them. Use `redisQueue` for writes that matter.
 */
export function memoryQueue(): Queue {
  const queues = new Map<string, WriteQueue>()
  return {
    open(name) {
      const queue = queues.get(name) ?? createWriteQueue()
      queues.set(name, queue)
      return queue
    },
  }
}

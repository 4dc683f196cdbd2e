import type { ClaimedWrite, Queue, Settlement, WriteQueue } from '@freshet/core'
import { Ranking } from './ranking.ts'

interface Arrival {
  readonly number: number
  readonly time: number
}

interface Pending {
  record: Uint8Array
  /** The earliest write that this record stands for. */
  since: Arrival
  attempts: number
  strikes: number
  fault: number
  claim?: { readonly token: string; rewrittenAt?: Arrival }
}

const FRESH = { attempts: 0, strikes: 0, fault: 0 }
const DOUBT_TTL = 3_600_000

/** A clock that is set back must not put off the writes that are due. */
function forwardClock(): () => number {
  let [latest, offset] = [0, 0]
  return () => {
    const time = Date.now()
    offset = Math.max(offset, latest - time)
    latest = time + offset
    return latest
  }
}

function createWriteQueue(): WriteQueue {
  const clock = forwardClock()
  const pending = new Map<string, Pending>()
  const dead = new Map<string, { record: Uint8Array; reason: Uint8Array }>()
  /** The pending keys, by when they can next be claimed, and by the number of their earliest unsaved write. */
  const [due, byNumber] = [new Ranking(), new Ranking()]
  /** Keys that a late save may still overwrite, by when that ends, and the last record that was saved for each. */
  const doubts = new Ranking()
  const saved = new Map<string, Uint8Array>()
  let latest = 0

  function enqueue(key: string, record: Uint8Array): number {
    const write = pending.get(key)
    const arrival = { number: ++latest, time: clock() }
    dead.delete(key)
    if (!write) pending.set(key, { record, since: arrival, ...FRESH })
    else if (!write.claim) Object.assign(write, { record, ...FRESH })
    else Object.assign(write, { record, claim: { rewrittenAt: arrival, ...write.claim } })
    if (!write) byNumber.set(key, latest)
    if (!write?.claim) makeDue(key)
    return latest
  }

  /** A key that is due already keeps its place in the line, so that being written all the time does not starve it. */
  function makeDue(key: string): void {
    if ((due.scoreOf(key) ?? Number.POSITIVE_INFINITY) > clock()) due.set(key, clock())
  }

  const doubt = (key: string) => doubts.set(key, clock() + DOUBT_TTL)

  function settle(token: string, settlement: Settlement) {
    const { key, outcome } = settlement
    const write = pending.get(key)
    if (write?.claim?.token !== token) {
      const record = write?.record ?? saved.get(key)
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
      byNumber.set(key, write.since.number)
      due.set(key, clock())
    } else if ('delay' in settlement) {
      due.set(key, clock() + settlement.delay)
      Object.assign(write, {
        attempts: write.attempts + 1,
        strikes: settlement.strikes,
        fault: settlement.fault,
      })
    } else {
      for (const collection of [pending, due, byNumber]) collection.delete(key)
      if ('reason' in settlement) dead.set(key, { record: write.record, reason: settlement.reason })
      else if (doubts.scoreOf(key) !== undefined) saved.set(key, write.record)
    }
    return rewrittenAt === undefined ? 'held' : 'rewritten'
  }

  return {
    put: async (writes, maxSize) =>
      writes.map(({ key, record }) =>
        pending.has(key) || dead.has(key) || pending.size + dead.size < maxSize ? enqueue(key, record) : undefined,
      ),

    read: async (keys) => keys.map((key) => pending.get(key)?.record),

    async claim(token, limit, ttl, maxBytes = Number.POSITIVE_INFINITY) {
      const now = clock()
      for (const key of doubts.takeUpTo(now)) saved.delete(key)
      const claimed: ClaimedWrite[] = []
      let bytes = 0
      for (const key of due.takeUpTo(now)) {
        const write = pending.get(key) as Pending
        const { record, attempts, strikes, fault } = write
        if (write.claim) doubt(key)
        write.claim = { token }
        bytes += record.length
        if (claimed.push({ key, record, attempts, strikes, fault }) === limit || bytes >= maxBytes) break
      }
      for (const { key } of claimed) due.set(key, now + ttl)
      return claimed
    },

    async renew(token, keys, ttl) {
      for (const key of keys) if (pending.get(key)?.claim?.token === token) due.set(key, clock() + ttl)
    },

    settle: async (token, settlements) => settlements.map((settlement) => settle(token, settlement)),

    async status() {
      const key = byNumber.firstUpTo(latest)
      const oldest = key === undefined ? undefined : pending.get(key)?.since
      const oldestAge = oldest ? Math.max(0, clock() - oldest.time) : 0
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

const MIN_INQUIRY = 50
/** Longer than a process is ever cut off. */
const MAX_INQUIRY = 1500

/** What a step gives while an inquiry keeps it from running. */
export const WAIT = Symbol('wait')

/**
 * The scripts of `redisQueue`, step for step, on a server that restarts from snapshots. Its times are shorter, and its
 * doubts never end. A record is kept as `{ record, number }`, where the number says which write of the story it is.
 */
export class RedisQueueModel {
  /** Counts restarts. It stands for the server's identity. */
  server = 1
  #world
  #isDurable
  #onHold
  #snapshot
  #state = {
    pending: new Map(),
    dead: new Map(),
    doubts: new Map(),
    held: new Set(),
    members: new Set(),
    eras: new Map(),
    latest: 0,
    steps: 0,
    safeFrom: 0,
  }

  constructor(world, { isDurable, onHold }) {
    this.#world = world
    this.#isDurable = isDurable
    this.#onHold = onHold
    this.takeSnapshot()
  }

  get position() {
    const { era, latest, steps } = this.#state
    return { era, revision: latest + steps }
  }

  takeSnapshot() {
    this.#snapshot = structuredClone(this.#state)
  }

  /** Says whether anything was lost. */
  restart({ isClean }) {
    if (isClean || this.#isDurable) this.takeSnapshot()
    const before = this.position
    this.#state = structuredClone(this.#snapshot)
    this.server++
    return this.position.era !== before.era || this.position.revision < before.revision
  }

  /** Says whether the other members have yet to see this one. */
  checkIn(member, seen) {
    const state = this.#state
    const { members, pending, dead, doubts } = state
    const isEmpty = pending.size + dead.size === 0 && ![...doubts.values()].some(Boolean)
    if (state.server !== this.server) {
      const hasMoved = state.era !== undefined
      this.#beginEra(seen, isEmpty)
      state.server = this.server
      if (hasMoved && !isEmpty) {
        const isUnwitnessed = state.inquiry?.isUnwitnessed || members.size === 0
        const [awaited, suspects] = [new Set(members), new Set(pending.keys())]
        state.inquiry = { askedAt: this.#world.time, isUnwitnessed, awaited, suspects }
      }
    }
    const reached = seen.era === state.era ? this.position.revision : (state.eras.get(seen.era) ?? -1)
    if (seen.era > 0 && seen.era >= state.safeFrom && reached < seen.revision) {
      if (!state.inquiry) this.#beginEra(seen, isEmpty)
      this.#hold()
    }
    if (state.inquiry) this.#hear(member)
    if (members.has(member)) return false
    members.add(member)
    state.steps++
    return !isEmpty && members.size > 1
  }

  put(writes) {
    return writes.map(({ key, ...write }) => {
      this.#release(key)
      return this.#enqueue(key, write)
    })
  }

  read(keys) {
    const { pending, held, inquiry } = this.#state
    if (keys.some((key) => inquiry?.suspects.has(key))) return WAIT
    return keys.map((key) => (held.has(key) ? undefined : pending.get(key)?.write.record))
  }

  claim(token, limit, ttl) {
    const { pending, held, inquiry } = this.#state
    if (inquiry) return WAIT
    const due = [...pending].filter(([, item]) => item.due <= this.#world.time).sort(([, a], [, b]) => a.due - b.due)
    if (due.length > 0) this.#state.steps++
    return due.slice(0, limit).map(([key, item]) => {
      if (item.token) this.#doubt(key)
      Object.assign(item, { token, rewrittenAt: undefined, due: this.#world.time + ttl })
      return { key, ...item.write, attempts: 0, strikes: 0, fault: 0, ...item.failures, isHeld: held.has(key) }
    })
  }

  renew(token, keys, ttl) {
    for (const item of keys.map((key) => this.#state.pending.get(key))) {
      if (item?.token === token) item.due = this.#world.time + ttl
    }
  }

  settle(token, settlements) {
    if (this.#state.inquiry) return WAIT
    this.#state.steps++
    return settlements.map((settlement) => this.#settle(token, settlement))
  }

  status() {
    const { pending, dead, latest } = this.#state
    const [oldest] = [...pending.values()].map(({ since }) => since).sort((a, b) => a - b)
    return { pending: pending.size, deadLetters: dead.size, oldestAge: 0, latest, oldest }
  }

  deadLetters() {
    const { dead, held, inquiry } = this.#state
    return inquiry ? WAIT : [...dead].map(([key, letter]) => ({ key, ...letter, isHeld: held.has(key) }))
  }

  #settle(token, { key, outcome, reason, delay, strikes, fault }) {
    const { pending, dead, doubts, hasMoved } = this.#state
    const item = pending.get(key)
    if (item?.token !== token) {
      const repair = item ? item.token && item.write : doubts.get(key)
      if (repair && !dead.has(key)) this.#enqueue(key, repair)
      return 'lost'
    }
    const { write, since, rewrittenAt, failures } = item
    if (outcome === 'abandoned') this.#doubt(key)
    if (rewrittenAt) {
      pending.set(key, { write, since: outcome === 'saved' ? rewrittenAt : since, due: this.#world.time })
    } else if (delay !== undefined) {
      const attempts = (failures?.attempts ?? 0) + 1
      pending.set(key, { write, since, due: this.#world.time + delay, failures: { attempts, strikes, fault } })
    } else {
      pending.delete(key)
      if (outcome === 'dead') dead.set(key, { record: write.record, reason })
      else this.#release(key)
      if (outcome === 'saved' && (hasMoved || doubts.has(key))) doubts.set(key, write)
    }
    return rewrittenAt ? 'rewritten' : 'held'
  }

  #enqueue(key, write) {
    const { pending, dead } = this.#state
    const [item, number, now] = [pending.get(key), ++this.#state.latest, this.#world.time]
    dead.delete(key)
    if (item?.token) Object.assign(item, { write, rewrittenAt: item.rewrittenAt ?? number })
    else pending.set(key, { write, since: item?.since ?? number, due: Math.min(item?.due ?? now, now) })
    return number
  }

  #doubt(key) {
    this.#state.doubts.set(key, this.#state.doubts.get(key))
  }

  #release(key) {
    this.#state.held.delete(key)
    this.#state.inquiry?.suspects.delete(key)
  }

  #beginEra(seen, isEmpty) {
    const state = this.#state
    if (state.era) state.eras.set(state.era, this.position.revision)
    state.hasMoved = Boolean(state.era || seen.era)
    state.era = Math.max(this.#world.time, (state.era ?? 0) + 1, seen.era + 1)
    if (isEmpty) state.safeFrom = state.era
  }

  #hear(member) {
    const { awaited, askedAt, isUnwitnessed } = this.#state.inquiry
    awaited.delete(member)
    if (isUnwitnessed && !this.#isDurable) return this.#hold()
    if (this.#world.time - askedAt < (awaited.size === 0 ? MIN_INQUIRY : MAX_INQUIRY)) return
    if (awaited.size > 0 && !this.#isDurable) this.#hold()
    else this.#endInquiry()
  }

  #hold() {
    const state = this.#state
    const suspects = [...(state.inquiry?.suspects ?? state.pending.keys())]
    for (const key of suspects) state.pending.get(key).due = 0
    for (const key of [...suspects, ...state.dead.keys()]) state.held.add(key)
    for (const key of state.doubts.keys()) state.doubts.set(key, undefined)
    state.safeFrom = state.era
    this.#onHold(suspects)
    this.#endInquiry()
  }

  #endInquiry() {
    for (const member of this.#state.inquiry?.awaited ?? []) this.#state.members.delete(member)
    this.#state.inquiry = undefined
  }
}

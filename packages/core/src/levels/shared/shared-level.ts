import type { Closable, Version } from '../../contracts/store.ts'
import type { Address, Keyspace } from '../../entry/keys.ts'
import { expiredAt } from '../../entry/lifetime.ts'
import type { EntryRecord, LeaseRecord, Mark, Stamped } from '../../entry/record.ts'
import { randomToken } from '../../entry/token.ts'
import { nextTick } from '../../support/clock.ts'
import type { LevelCounter } from '../../support/monitor.ts'
import { Backlog } from '../backlog.ts'
import type { LocalLevels } from '../local/local-levels.ts'
import type { Target } from '../target.ts'
import { Lease, type LeaseContext, leaseEnd, versionOfLease } from './lease.ts'
import { ensureMark, markIn, purgeTime, stampsHold } from './marks.ts'
import { Placement } from './placement.ts'
import { RecentMarks } from './recent-marks.ts'
import { FAILED, type Failed, type Slot, type StoreContext } from './shard.ts'
import { softPurge } from './soft-purge.ts'
import { StoreClient } from './store-client.ts'

/** What a shared store holds for a key. Whatever an invalidation has overtaken is left out. */
export interface Sighting {
  readonly version: Version | undefined
  entry: EntryRecord | undefined
  readonly lease: LeaseRecord | undefined
  /** The marks for the tags of the address. */
  readonly marks: readonly Slot[]
}

/** The least life that a load wants left in the marks it captures, and in the epoch, which no entry prolongs. */
const MARK_MARGIN = 60_000
const EPOCH_MARGIN = 600_000

/** A level in a store that other processes use too. */
export class SharedLevel implements Target {
  readonly counter: LevelCounter
  readonly backlog: Backlog
  readonly #root: Keyspace
  readonly #context: LeaseContext
  readonly #recentMarks: RecentMarks | undefined
  readonly #isAuthority: boolean
  readonly #connection: Closable | undefined

  constructor(storeContext: StoreContext, root: Keyspace, locals: LocalLevels, onRollback: () => void) {
    const { store, settings, counter } = storeContext
    const placement = new Placement(root, store.shardOf !== undefined)
    this.counter = counter
    this.backlog = new Backlog(placement.keysOf(root.mark))
    const client = new StoreClient(storeContext, this.backlog)
    this.#root = root
    this.#context = { client, placement, settings }
    this.#isAuthority = store === settings.stores.at(-1)
    if (store.shardOf && settings.bus) {
      this.#recentMarks = new RecentMarks(client, placement, locals, settings.clock, settings.maxLag / 2)
    }
    this.#connection = store.open?.({ timeout: settings.storeTimeout, onRollback })
  }

  /** How far behind a sighting may be at the time it was asked for. */
  get lag(): number {
    return this.#recentMarks?.maxAge ?? 0
  }

  /** Takes one round trip when the entry's tags are those of the address. Gives `undefined` if the store failed. */
  async read(address: Address): Promise<Sighting | undefined> {
    const { client, placement, settings } = this.#context
    const reading = client.read(placement.keyOf(address.id))
    const markReads = placement.marksOf(address, address.tags).map((key, index) => this.#readMark(key, index))
    const slot = await reading
    const marks: Slot[] = []
    for (const markRead of markReads) {
      const mark = await markRead
      if (mark === FAILED) return undefined
      marks.push(mark)
    }
    if (slot === FAILED) return undefined

    const { record, version } = slot
    let lease = record?.kind === 'lease' ? record : undefined
    let entry = record?.kind === 'entry' ? record : lease?.previous
    if (entry) {
      const current = stampsHold(entry.stamps, marks) ? marks : await this.#reread(address, entry, marks)
      if (current.includes(FAILED)) return undefined
      const purgedAt = purgeTime(entry.stamps, current)
      if (entry.stamps.length === 0 || !stampsHold(entry.stamps, current)) entry = undefined
      else if (purgedAt !== Number.POSITIVE_INFINITY) {
        entry = { ...entry, lifetime: expiredAt(entry.lifetime, Math.min(purgedAt, settings.clock.now())) }
      }
    }
    if (lease) {
      const current = await this.#reread(address, lease, marks)
      if (current.includes(FAILED)) return undefined
      const holds = stampsHold(lease.stamps, current) && purgeTime(lease.stamps, current) === Number.POSITIVE_INFINITY
      if (!holds) lease = undefined
    }
    return { version, entry, lease, marks }
  }

  /**
   * Captures the marks and takes the lease, if the key is still as it was sighted. Taking over a valid lease keeps its
   * token, so whichever loader ends first can fill. Gives `undefined` if the store failed.
   */
  async claim(address: Address, sighting: Sighting, tags: readonly string[], life: number) {
    const { client, placement, settings } = this.#context
    const marks = await this.#capture(address, tags, life, sighting.marks)
    if (!marks) return undefined
    const inherited = sighting.lease && !isSetInProgress(sighting.lease) ? sighting.lease.token : undefined
    const stamps = placement.marksOf(address, tags).map((key) => marks.get(key) as Mark)
    const record = this.#leaseRecord({ tags, stamps }, sighting.entry, inherited)
    const key = placement.keyOf(address.id)
    const [swapped, epoch] = await Promise.all([
      client.swap(key, sighting.version, record, leaseEnd(record)),
      ensureMark(client, settings.clock, placement.keyOf(this.#root.epoch), settings.clock.now() + EPOCH_MARGIN),
    ])
    // A swap that was sent twice loses to itself.
    const version = swapped ?? (await versionOfLease(client, key, record, 'holder'))
    if (version === FAILED) return undefined
    return version === undefined ? 'lost' : new Lease(this.#context, address, record, version, { marks, epoch })
  }

  /**
   * Replaces whatever the key holds with a lease. A `set` goes this way because a plain write that timed out could land
   * after a later delete; a lease that lands late holds no value. Gives `undefined` if the store failed.
   */
  async seize(address: Address, life: number): Promise<Lease | undefined> {
    const { client, placement } = this.#context
    const key = placement.keyOf(address.id)
    const record = this.#leaseRecord({ tags: [], stamps: [] })
    const sentAt = nextTick()
    const [version, marks = new Map()] = await Promise.all([
      client.write(key, record, leaseEnd(record)),
      this.#capture(address, address.tags, life, []),
    ])
    if (version === FAILED) return undefined
    this.backlog.settle(key, sentAt)
    return new Lease(this.#context, address, record, version, { marks, epoch: undefined })
  }

  keysOf(id: string): readonly string[] {
    return this.#context.placement.keysOf(id)
  }

  idOf(key: string): string {
    return this.#context.placement.idOf(key)
  }

  remove(keys: readonly string[]): Promise<boolean[]> {
    return this.#afterEpoch(keys, (key) => this.#context.client.delete(key))
  }

  /** Only the authority serves stale values, so the levels above it simply drop theirs. */
  expire(keys: readonly string[]): Promise<boolean[]> {
    const { client, settings } = this.#context
    return this.#isAuthority
      ? this.#afterEpoch(keys, (key) => softPurge(client, settings.clock, key))
      : this.remove(keys)
  }

  retryNow(): void {
    this.#context.client.retryNow()
  }

  async close(): Promise<void> {
    await this.#context.client.close()
    await this.#connection?.close()
  }

  /** The other way round, a loader could add the tag, make it a new mark, and still find the epoch unchanged. */
  async #afterEpoch(keys: readonly string[], change: (key: string) => Promise<boolean>): Promise<boolean[]> {
    const { client, placement } = this.#context
    const isTag = keys.map((key) => this.#root.isTagMark(placement.idOf(key)))
    const epochIsGone = isTag.includes(true) && (await client.delete(placement.keyOf(this.#root.epoch)))
    const done = await Promise.all(keys.map(change))
    return done.map((confirmed, index) => confirmed && (epochIsGone || !isTag[index]))
  }

  /** The namespace's mark lies beside the entry, and is always read with it. */
  #readMark(key: string, index: number, token?: number): Promise<Slot | Failed> {
    return this.#recentMarks && index > 0 ? this.#recentMarks.read(key, token) : this.#context.client.read(key)
  }

  /** Reads the marks that were not known, and those that differ: they may have been read before the record was made. */
  #reread(address: Address, { tags, stamps }: Stamped, known: readonly Slot[]): Promise<Array<Slot | Failed>> {
    const keys = this.#context.placement.marksOf(address, tags).slice(0, stamps.length)
    return Promise.all(
      keys.map((key, index) => {
        const token = stamps[index]?.token
        return markIn(known[index])?.token === token ? (known[index] as Slot) : this.#readMark(key, index, token)
      }),
    )
  }

  /** `tags` starts with those of the address, which `known` was read for. */
  async #capture(address: Address, tags: readonly string[], life: number, known: readonly Slot[]) {
    const { client, placement, settings } = this.#context
    const keys = placement.marksOf(address, tags)
    const until = settings.clock.now() + Math.max(life, MARK_MARGIN)
    const marks = await Promise.all(
      keys.map((key, index) => ensureMark(client, settings.clock, key, until, known[index])),
    )
    return marks.includes(undefined) ? undefined : new Map(keys.map((key, index) => [key, marks[index] as Mark]))
  }

  #leaseRecord(stamped: Stamped, previous?: EntryRecord, token = randomToken()): LeaseRecord {
    const { clock, leaseTtl } = this.#context.settings
    return { kind: 'lease', token, holder: randomToken(), until: clock.now() + leaseTtl, previous, ...stamped }
  }
}

/** A `set` writes its lease before it knows the marks. */
export const isSetInProgress = (lease: LeaseRecord): boolean => lease.stamps.length === 0

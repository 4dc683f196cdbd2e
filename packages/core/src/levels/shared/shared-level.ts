import type { Closable, Version } from '../../contracts/store.ts'
import type { Address, Keyspace } from '../../entry/keys.ts'
import { expiredAt } from '../../entry/lifetime.ts'
import type { EntryRecord, LeaseRecord, Mark, Stamped } from '../../entry/record.ts'
import { randomToken } from '../../entry/token.ts'
import { nextTick } from '../../support/clock.ts'
import type { LevelCounter } from '../../support/monitor.ts'
import { Backlog } from '../backlog.ts'
import { outputOf, type Ticket } from '../batcher.ts'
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
    this.backlog = new Backlog(placement.keysOf(root.mark), (key) => placement.groupMarkOf(key))
    const client = new StoreClient(storeContext, this.backlog)
    this.#root = root
    this.#context = { client, placement, settings }
    this.#isAuthority = store === settings.stores.at(-1)
    if (store.shardOf && settings.bus) {
      this.#recentMarks = new RecentMarks(client, placement, locals, settings.clock, settings.maxLag / 2)
    }
    this.#connection = store.open?.({ timeout: settings.storeTimeout, onRollback, warn: storeContext.monitor.warn })
  }

  /** How far behind a sighting may be at the time it was asked for. */
  get lag(): number {
    return this.#recentMarks?.maxAge ?? 0
  }

  /** Takes one round trip when the entry's tags are those of the address. Gives `undefined` if the store failed. */
  read(address: Address, mustNotLag = false): Promise<Sighting | undefined> {
    const { client, placement } = this.#context
    const recent = mustNotLag ? undefined : this.#recentMarks
    const own = client.ask(placement.keyOf(address.id))
    const tickets = placement.marksOf(address, address.tags).map((key, index) => this.#askMark(recent, key, index))
    const isOneBatch = tickets.every(({ done }) => done === own.done)
    const answered: Promise<unknown> = isOneBatch ? own.done : Promise.all([own, ...tickets].map(({ done }) => done))
    return answered.then(() => {
      const slot = own.output
      const marks = tickets.map(({ output }) => output)
      if (slot === FAILED || !allAnswered(marks)) return undefined
      const { record, version } = slot
      if (record?.kind === 'entry' && stampsHold(record.stamps, marks)) {
        return { version, entry: this.#judge(record, marks), lease: undefined, marks }
      }
      if (record?.kind === 'entry' || record?.kind === 'lease')
        return this.#examine(address, record, version, marks, recent)
      return { version, entry: undefined, lease: undefined, marks }
    })
  }

  /**
   * Captures the marks and takes the lease, if the key is still as it was sighted. Taking over a valid lease keeps its
   * token, so whichever loader ends first can fill. Gives `undefined` if the store failed.
   */
  async claim(address: Address, sighting: Sighting, tags: readonly string[], life: number) {
    const { client, placement } = this.#context
    const marks = await this.#capture(address, tags, life, sighting.marks)
    if (!marks) return undefined
    const inherited = sighting.lease && !isSetInProgress(sighting.lease) ? sighting.lease.token : undefined
    const stamps = placement.marksOf(address, tags).map((key) => marks.get(key) as Mark)
    const record = this.#leaseRecord({ tags, stamps }, sighting.entry, inherited)
    const key = placement.keyOf(address.id)
    const [swapped, epoch] = await Promise.all([
      client.swap(key, sighting.version, record, leaseEnd(record)),
      this.#captureEpoch(),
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
  async seize(address: Address, life: number, mayAddTags: boolean): Promise<Lease | undefined> {
    const { client, placement } = this.#context
    const key = placement.keyOf(address.id)
    const record = this.#leaseRecord({ tags: [], stamps: [] })
    const sentAt = nextTick()
    const [version, marks = new Map(), epoch] = await Promise.all([
      client.write(key, record, leaseEnd(record)),
      this.#capture(address, address.tags, life, []),
      mayAddTags ? this.#captureEpoch() : undefined,
    ])
    if (version === FAILED) return undefined
    this.backlog.settle(key, sentAt)
    return new Lease(this.#context, address, record, version, { marks, epoch })
  }

  keysOf(id: string): readonly string[] {
    return this.#context.placement.keysOf(id)
  }

  idOf(key: string): string {
    return this.#context.placement.idOf(key)
  }

  remove(keys: readonly string[], isReplay = false): Promise<boolean[]> {
    return this.#afterEpoch(keys, (key) => this.#context.client.delete(key), isReplay)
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
  async #afterEpoch(
    keys: readonly string[],
    change: (key: string) => Promise<boolean>,
    isReplay = false,
  ): Promise<boolean[]> {
    const { client, placement } = this.#context
    const isTag = keys.map((key) => this.#root.isTagMark(placement.idOf(key)))
    const epochIsGone = isTag.includes(true) && (await client.delete(placement.keyOf(this.#root.epoch)))
    // Without the epoch it will have to be done again. Once is worth it; at every replay it would only cost hits.
    const done = await Promise.all(
      keys.map((key, index) => (isReplay && isTag[index] && !epochIsGone ? false : change(key))),
    )
    return done.map((confirmed, index) => confirmed && (epochIsGone || !isTag[index]))
  }

  /** The namespace's mark lies beside the entry, and is always read with it. */
  #askMark(recent: RecentMarks | undefined, key: string, index: number, token?: number): Ticket<Slot | Failed> {
    return recent && index > 0 ? recent.ask(key, token) : this.#context.client.ask(key, true)
  }

  /** The entry as its marks leave it: gone, stale, or as it is. */
  #judge(entry: EntryRecord, marks: readonly Slot[]): EntryRecord | undefined {
    if (entry.stamps.length === 0 || !stampsHold(entry.stamps, marks)) return undefined
    const purgedAt = purgeTime(entry.stamps, marks)
    if (purgedAt === undefined) return entry
    return { ...entry, lifetime: expiredAt(entry.lifetime, Math.min(purgedAt, this.#context.settings.clock.now())) }
  }

  /** Judges a record that the marks at hand do not settle. */
  async #examine(
    address: Address,
    record: EntryRecord | LeaseRecord,
    version: Version | undefined,
    marks: Slot[],
    recent?: RecentMarks,
  ) {
    const lease = record.kind === 'lease' ? record : undefined
    const entry = record.kind === 'entry' ? record : record.previous
    const [ofEntry, ofLease] = await Promise.all([
      this.#reread(address, entry, marks, recent),
      this.#reread(address, lease, marks, recent),
    ])
    if (!allAnswered(ofEntry) || !allAnswered(ofLease)) return undefined
    const holds = lease && stampsHold(lease.stamps, ofLease) && purgeTime(lease.stamps, ofLease) === undefined
    return { version, entry: entry && this.#judge(entry, ofEntry), lease: holds ? lease : undefined, marks }
  }

  /** Reads the marks that were not known, and those that differ: they may have been read before the record was made. */
  #reread(
    address: Address,
    record: Stamped | undefined,
    known: readonly Slot[],
    recent?: RecentMarks,
  ): Promise<Array<Slot | Failed>> {
    const keys = record ? this.#context.placement.marksOf(address, record.tags).slice(0, record.stamps.length) : []
    return Promise.all(
      keys.map((key, index) => {
        const token = record?.stamps[index]?.token
        return markIn(known[index])?.token === token
          ? (known[index] as Slot)
          : outputOf(this.#askMark(recent, key, index, token))
      }),
    )
  }

  /** `tags` starts with those of the address, which `known` was read for. */
  async #capture(address: Address, tags: readonly string[], life: number, known: readonly Slot[]) {
    const { client, placement, settings } = this.#context
    const keys = placement.marksOf(address, tags)
    // A mark is made to last for ever only by an entry that does.
    const until = settings.clock.now() + Math.max(Number.isFinite(life) ? life : 0, MARK_MARGIN)
    const marks = await Promise.all(
      keys.map((key, index) => ensureMark(client, settings.clock, key, until, known[index])),
    )
    return marks.includes(undefined) ? undefined : new Map(keys.map((key, index) => [key, marks[index] as Mark]))
  }

  #captureEpoch(): Promise<Mark | undefined> {
    const { client, placement, settings } = this.#context
    return ensureMark(client, settings.clock, placement.keyOf(this.#root.epoch), settings.clock.now() + EPOCH_MARGIN)
  }

  #leaseRecord(stamped: Stamped, previous?: EntryRecord, token = randomToken()): LeaseRecord {
    const { clock, leaseTtl } = this.#context.settings
    return { kind: 'lease', token, holder: randomToken(), until: clock.now() + leaseTtl, previous, ...stamped }
  }
}

/** A `set` writes its lease before it knows the marks. */
export const isSetInProgress = (lease: LeaseRecord): boolean => lease.stamps.length === 0

const allAnswered = (slots: Array<Slot | Failed>): slots is Slot[] => !slots.includes(FAILED)

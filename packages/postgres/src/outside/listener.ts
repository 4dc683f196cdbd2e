import { failure, type Integration, withDeadline } from '@freshet/core/adapter'
import type * as pg from 'pg'
import type { Invalidator } from '../invalidator.ts'
import { queryJson } from '../sql/raw.ts'
import { DATABASE_ID, type Tags, tagsOf } from '../tags.ts'
import type { ClientMaker } from './own-client.ts'
import { Subscription } from './subscription.ts'
import { CHANNEL, EVENT_TRIGGERS_ARE_ON } from './triggers.ts'

const BEAT_INTERVAL = 250
/** How long results are served after the last heartbeat, and so how long an outside write can go unseen. */
const MAX_LAG = 1000
const PATIENCE = 2000
/** An outage is reported again and again, so that an alert can tell it from a blip. */
const REPORT_INTERVAL = 60_000

/** Without event triggers nothing announces a trigger that is dropped or disabled, so the heartbeat looks. */
const HEARTBEAT = `select pg_catalog.json_build_array(${DATABASE_ID}, case when not ${EVENT_TRIGGERS_ARE_ON} then
  (select count(*) || ':' || sum(xmin::text::int8) from pg_catalog.pg_trigger where tgname = 'freshet_notify') end)::text`

/** Invalidates for the writes that the triggers report, and knows whether it has heard of them all. */
export class Listener {
  /** Resolves when the first attempt to listen has ended, either way, or is too slow for reads to wait for. */
  readonly started: Promise<void>
  readonly #pool: pg.Pool
  readonly #invalidator: Invalidator
  readonly #integration: Integration
  readonly #subscription: Subscription
  #tags: Tags | undefined
  /** What the last heartbeat saw. Missing after a gap. */
  #state: string | undefined
  #heardUntil = 0
  #gaps = 0
  #changed: Set<number> | 'schema' = new Set()
  #invalidating: Promise<void> = Promise.resolve()
  #isQueued = false
  #nextBeat: NodeJS.Timeout | undefined
  /** When the outage, if there is one, was last reported. */
  #reportedAt: number | undefined
  #closed = false

  constructor(pool: pg.Pool, makeClient: ClientMaker, invalidator: Invalidator, integration: Integration) {
    this.#pool = pool
    this.#invalidator = invalidator
    this.#integration = integration
    this.#subscription = new Subscription(makeClient, CHANNEL, {
      patience: PATIENCE,
      keepAlive: PATIENCE,
      onPayload: (payload) => this.#hear(payload),
      onGap: () => {
        this.#gaps++
        this.#state = undefined
        this.#heardUntil = 0
      },
    })
    const beat = () => this.#beat()
    this.started = withDeadline(beat, PATIENCE, () => new Error('The listener is slow to start')).catch(() => {})
  }

  /** Why it cannot vouch for the database with these tags now. */
  doubtAbout({ data }: Tags): string | undefined {
    if (Math.abs(Date.now() - this.#heardUntil) >= MAX_LAG) return 'the listener is down'
    return data === this.#tags?.data ? undefined : 'the listener is on another database'
  }

  async close(): Promise<void> {
    this.#closed = true
    clearTimeout(this.#nextBeat)
    await this.#subscription.close()
    await this.#invalidating
  }

  /** A payload of an unknown format may have named anything. */
  #hear(payload: string): void {
    const table = /^1:(\d+)$/.exec(payload)?.[1]
    if (table === undefined) this.#changed = 'schema'
    else if (this.#changed !== 'schema') this.#changed.add(Number(table))
    void this.#invalidate()
  }

  /** Covers all that has been heard so far. What comes in during one invalidation makes up the next. */
  #invalidate(): Promise<void> {
    if (this.#isQueued) return this.#invalidating
    this.#isQueued = true
    this.#invalidating = this.#invalidating.then(() => {
      const damage = this.#changed
      this.#changed = new Set()
      this.#isQueued = false
      return this.#tags && this.#invalidator.invalidate(this.#tags, damage)
    })
    return this.#invalidating
  }

  #onFailure(cause: unknown): void {
    if (this.#reportedAt === undefined && this.#tags) void this.#invalidator.distrust(this.#tags)
    if (Math.abs(Date.now() - (this.#reportedAt ?? 0)) < REPORT_INTERVAL) return
    this.#reportedAt = Date.now()
    this.#integration.report(failure('SOURCE_FAILED', 'The listener is down, so reads go to Postgres', cause))
  }

  async #beat(): Promise<void> {
    try {
      const sentAt = Date.now()
      const [row] = await this.#subscription.run((client) => queryJson<[string, string | null]>(client, HEARTBEAT))
      const [gaps, state] = [this.#gaps, JSON.stringify(row)]
      this.#tags = tagsOf(row?.[0] ?? '')
      // At the start and after a gap, nothing older is trusted.
      if (state !== this.#state) this.#changed = 'schema'
      this.#state = state
      await this.#invalidate()
      if (gaps === this.#gaps) this.#heardUntil = sentAt
      this.#reportedAt = undefined
    } catch (cause) {
      this.#heardUntil = 0
      if (!this.#closed) this.#onFailure(cause)
    }
    if (this.#pool.ending) await this.close()
    if (!this.#closed) this.#nextBeat = setTimeout(() => this.#beat(), BEAT_INTERVAL).unref()
  }
}

import type { Scope } from '@freshet/core'
import { badArgument, checkOptionNames, failure, integrationOf, withDeadline } from '@freshet/core/adapter'
import type { Connection, mongo } from 'mongoose'
import { type Binding, bind, type Damage, EVERYTHING, type Watch } from './binding.ts'
import { ALL, idsIn, tagsOfWrite } from './tags.ts'

/** A running `watchChanges`. */
export interface ChangeWatcher {
  /** Resolves when it first follows the changes, and so reads are cached, or when it or the connection is closed. */
  readonly ready: Promise<void>
  /** Ends it. From then on only the writes of the fleet itself invalidate. */
  close(): Promise<void>
}

type Stream = mongo.ChangeStream & { readonly cursor: { bufferedCount(): number } }

/** The server answers an idle stream this often, which is the heartbeat. */
const BEAT_INTERVAL = 250
/** How long results are served after the last answer, and so how long an outside write can go unseen. */
const MAX_LAG = 1000
/** A stream that has been silent for this long is replaced, as its connection may be half-open. */
const PATIENCE = 5000
/** An outage is reported again and again, so that an alert can tell it from a blip. */
const REPORT_INTERVAL = 60_000
/** A full batch means that more events wait. */
const BATCH_SIZE = 1000
const ONLY_KEYS = [{ $project: { operationType: 1, ns: 1, 'documentKey._id': 1 } }]

function damageOf(events: readonly mongo.ChangeStreamDocument[]): Damage {
  const tags = new Set<string>()
  for (const event of events) {
    // A drop, a rename, or the end of the stream.
    if (!('documentKey' in event)) return EVERYTHING
    for (const tag of tagsOfWrite({ db: event.ns.db, collection: event.ns.coll }, idsIn(event.documentKey)))
      tags.add(tag)
  }
  return [...tags]
}

class Watcher implements Watch {
  readonly ready: Promise<void>
  readonly #connection: Connection
  readonly #cache: Scope
  #binding: Binding | undefined
  #stream: Stream | undefined
  #heardUntil = 0
  #onReady = () => {}
  #retry: NodeJS.Timeout | undefined
  /** When the outage, if there is one, was last reported. */
  #reportedAt: number | undefined
  /** While the connection is closed, and for good after `close`. */
  #isPaused = false
  #isRunning = false

  constructor(connection: Connection, cache: Scope) {
    this.#connection = connection
    this.#cache = cache
    this.ready = new Promise((resolve) => {
      this.#onReady = resolve
    })
    connection.on('connected', this.#resume).on('close', this.#pause)
    void this.#run()
  }

  get db(): string {
    return this.#connection.name
  }

  get isLive(): boolean {
    return Math.abs(Date.now() - this.#heardUntil) < MAX_LAG
  }

  readonly close = async (): Promise<void> => {
    this.#connection.off('connected', this.#resume).off('close', this.#pause)
    this.#binding?.watches.delete(this)
    await this.#pause()
  }

  readonly #pause = async (): Promise<void> => {
    this.#isPaused = true
    this.#heardUntil = 0
    clearTimeout(this.#retry)
    this.#onReady()
    await this.#stream?.close().catch(() => {})
  }

  readonly #resume = (): void => {
    this.#register()
    if (!this.#isPaused) return
    this.#isPaused = false
    if (!this.#isRunning) this.#runSoon()
  }

  #runSoon(): void {
    this.#retry = setTimeout(() => this.#run(), BEAT_INTERVAL).unref()
  }

  #register(): void {
    const client = this.#connection.getClient()
    this.#binding?.watches.delete(this)
    this.#binding = client && bind(client, this.#cache)
    this.#binding?.watches.add(this)
  }

  async #run(): Promise<void> {
    this.#isRunning = true
    this.#register()
    const [binding, { db, readyState }] = [this.#binding, this.#connection]
    if (binding && db && readyState === 1) {
      const stream = db.watch(ONLY_KEYS, {
        batchSize: BATCH_SIZE,
        maxAwaitTimeMS: BEAT_INTERVAL,
        readPreference: 'primary',
      }) as Stream
      this.#stream = stream
      await this.#follow(stream, binding).catch((cause) => this.#isPaused || this.#onFailure(binding, cause))
      this.#heardUntil = 0
      stream.close().catch(() => {})
    }
    this.#isRunning = false
    if (!this.#isPaused) this.#runSoon()
  }

  #onFailure({ integration }: Binding, cause: unknown): void {
    this.#heardUntil = 0
    // What was made of the results stops being fresh, but can stand in on errors.
    if (this.#reportedAt === undefined) this.#cache.expireTags(ALL).catch(() => {})
    if (Math.abs(Date.now() - (this.#reportedAt ?? 0)) < REPORT_INTERVAL) return
    this.#reportedAt = Date.now()
    integration.report(failure('SOURCE_FAILED', 'The change stream is down, so reads go to MongoDB', cause))
  }

  /** The driver resumes after a short break without losing events. Any other end is a gap. */
  async #follow(stream: Stream, binding: Binding): Promise<void> {
    const next = () =>
      withDeadline(
        () => stream.tryNext(),
        PATIENCE,
        () => new Error(`no answer in ${PATIENCE} ms`),
      )
    // Dropping the database ends the stream. It then answers at once, so asking on would block the event loop.
    for (let isFirst = true; !this.#isPaused && !stream.closed; isFirst = false) {
      const askedAt = Date.now()
      const events = []
      for (let event = await next(); event; event = stream.cursor.bufferedCount() > 0 ? await next() : null)
        events.push(event)
      // The stream is open, so all that it will not report lies before this.
      if (isFirst || events.length > 0) await binding.invalidate(isFirst ? EVERYTHING : damageOf(events))
      if (isFirst) this.#heardUntil = Date.now()
      else if (events.length < BATCH_SIZE) this.#heardUntil = askedAt
      this.#reportedAt = undefined
      this.#onReady()
    }
  }
}

/**
 * Invalidates for everyone's writes to the connection's database, by a change stream. While that is down, reads go to
 * the database, and after a gap nothing older is trusted. It pauses while the connection is closed.
 */
export function watchChanges(connection: Connection, options: { cache: Scope }): ChangeWatcher {
  if (typeof connection?.getClient !== 'function') throw badArgument('connection', connection, 'a Mongoose connection')
  checkOptionNames(options, ['cache'])
  integrationOf(options.cache)
  const { ready, close } = new Watcher(connection, options.cache)
  return { ready, close }
}

import type { ClaimedWrite, Settlement } from '../../contracts/queue.ts'
import type { StrategyContext } from '../../contracts/strategy.ts'
import { randomId } from '../../entry/token.ts'
import { CacheError, failure, messageOf } from '../../errors.ts'
import { startBackgroundTimer, type Timer } from '../../support/timers.ts'
import { deliver, type SaveAttempt } from './delivery.ts'
import type { WriteBehindSettings } from './options.ts'
import type { Outbox } from './outbox.ts'
import { SharedFailures } from './shared-failures.ts'
import { isConvicted, MAX_BACKOFF_FACTOR, retryAfterFailure, retryOf } from './verdict.ts'

type Claimed<Id, Value> = SaveAttempt<Id, Value> & ClaimedWrite

/** What the queue has to be told of one write. */
interface Report<Id, Value> {
  readonly settlement: Settlement
  /** Missing where this process could not attempt it. */
  readonly save?: Claimed<Id, Value>
}

/** A claim takes no more records once they have this many bytes. */
const MAX_BATCH_BYTES = 2 ** 20
/** Records count as failing together if they do so within this time, plus the longest pause between attempts. */
const SHARED_PERIOD = 60_000
const HELD = 'The queue has gone back in time, or may have, so the source may have a newer write'

/** Saves queued writes, one batch at a time, whichever process queued them. */
export class Worker<Id, Value> {
  /** Saves that timed out and are still running, each until the queue has heard of its end. */
  readonly lateSaves = new Set<Promise<unknown>>()
  readonly #context: StrategyContext<Id, Value>
  readonly #settings: WriteBehindSettings
  readonly #outbox: Outbox<Id, Value>
  readonly #failures: SharedFailures
  /** What the queue was out of reach for. No round begins until it has heard, so this cannot grow. */
  readonly #untold: Array<{ token: string; reports: ReadonlyArray<Report<Id, Value>> }> = []
  #round: Promise<boolean> | undefined
  #nextRound: Timer | undefined
  #renewal: Timer | undefined
  #stopped = false
  #hasGivenUp = false

  constructor(context: StrategyContext<Id, Value>, settings: WriteBehindSettings, outbox: Outbox<Id, Value>) {
    this.#context = context
    this.#settings = settings
    this.#outbox = outbox
    this.#failures = new SharedFailures(SHARED_PERIOD + settings.backoff * MAX_BACKOFF_FACTOR)
    this.#schedule()
  }

  /** Runs a round, or joins the one that is running. True if it got on with a full batch, so that more may be waiting. */
  work(): Promise<boolean> {
    this.#round ??= this.#runRound()
      .catch((error) => this.#report(error) ?? false)
      .finally(() => {
        this.#round = undefined
      })
    return this.#round
  }

  /** Tells the queue of the saves that it could not be told of in time. */
  async catchUp(): Promise<void> {
    await Promise.all(this.#untold.splice(0).map(({ token, reports }) => this.#settle(token, reports)))
  }

  /** Begins no more rounds of its own accord. Resolves when the current one has ended. */
  async stop(): Promise<void> {
    this.#stopped = true
    clearTimeout(this.#nextRound)
    await this.#round
  }

  /** Lets the claim of a round that is still running lapse. */
  giveUp(): void {
    this.#hasGivenUp = true
    clearTimeout(this.#renewal)
  }

  #schedule(): void {
    if (this.#stopped) return
    this.#nextRound = startBackgroundTimer(this.#settings.interval, async () => {
      while (!this.#stopped && (await this.work()));
      this.#schedule()
    })
  }

  async #runRound(): Promise<boolean> {
    const { batchSize, claimTtl } = this.#settings
    const { source } = this.#context
    // A process may open the repository only to read.
    if (!source.save && !source.saveMany && !source.remove) return false
    await this.catchUp()
    const token = randomId()
    const claimed = await this.#outbox.call((queue) => queue.claim(token, batchSize, claimTtl, MAX_BATCH_BYTES))
    if (claimed.length === 0) return false

    const opened = claimed.map((write) => ({ write, save: this.#open(write) }))
    const saves = opened.flatMap(({ save }) => save ?? [])
    const records = new Map(claimed.map(({ key, record }) => [key, record]))
    this.#keepClaim(token, claimed)
    await deliver(
      this.#context,
      saves.filter(({ isHeld }) => !isHeld),
      {
        needsTrial: (save) => !isConvicted(save) && !this.#isPermanent(save.error),
        isCalledOff: () => this.#hasGivenUp,
        stillPending: async (some) => {
          const arePending = await Promise.all(some.map(({ key }) => this.#outbox.isPending(key, records.get(key))))
          return some.filter((_, index) => arePending[index])
        },
      },
    )
    clearTimeout(this.#renewal)
    for (const { key, error, failedAlone, isSaved } of saves) {
      if (failedAlone && !isSaved) this.#failures.note(key, error)
    }

    // One jitter for all, so that they come due together. A bad record can be told only beside a good one.
    const backoff = this.#settings.backoff * (1 - Math.random() / 4)
    const reports = opened.map(({ write, save }) =>
      save ? { save, settlement: this.#verdictOn(save, backoff) } : { settlement: retryOf(write, backoff) },
    )
    const settling = this.#settle(token, reports)
    for (const lateEnd of new Set(saves.flatMap((save) => save.lateEnd ?? []))) {
      // Settled a second time, under a token that no longer holds them, they make the queue repair what they overwrote.
      const late = reports.filter(({ save }) => save?.lateEnd === lateEnd)
      const told: Promise<unknown> = Promise.allSettled([lateEnd, settling])
        .then(() => this.#settle(token, late))
        .catch((error) => this.#report(error))
        .finally(() => this.lateSaves.delete(told))
      this.lateSaves.add(told)
    }
    const failed = reports.find(({ save, settlement }) => save && 'delay' in settlement)?.save
    if (failed)
      this.#report(failure('SAVE_FAILED', `Saving ${failed.key} failed, and will be tried again`, failed.error))
    await settling
    const bytes = claimed.reduce((sum, { record }) => sum + record.length, 0)
    const isFull = claimed.length === batchSize || bytes >= MAX_BATCH_BYTES
    return isFull && saves.some(({ isSaved, isHeld }) => isSaved || isHeld)
  }

  /** Gives `undefined` for a write that must be left to another process, such as one of a later version. */
  #open(write: ClaimedWrite): Claimed<Id, Value> | undefined {
    const { source } = this.#context
    try {
      const { id, value } = this.#outbox.decode(write)
      const canWrite = value === undefined ? source.remove : (source.saveMany ?? source.save)
      const isOurs = write.isHeld || typeof canWrite === 'function'
      return isOurs ? { ...write, id, value, goesAlone: write.fault !== 0 } : undefined
    } catch (error) {
      return this.#report(error)
    }
  }

  #keepClaim(token: string, claimed: readonly ClaimedWrite[]): void {
    const { claimTtl } = this.#settings
    this.#renewal = startBackgroundTimer(claimTtl / 4, () => {
      const keys = claimed.map(({ key }) => key)
      this.#outbox.call((queue) => queue.renew(token, keys, claimTtl)).catch((error) => this.#report(error))
      this.#keepClaim(token, claimed)
    })
  }

  #verdictOn(save: Claimed<Id, Value>, backoff: number): Settlement {
    const { key, error } = save
    if (save.isSaved) return { key, outcome: 'saved' }
    if (save.isHeld) return { key, outcome: 'dead', reason: this.#outbox.encodeReason(key, HELD) }
    const settings = { ...this.#settings, backoff, isPermanent: this.#isPermanent }
    const retry = retryAfterFailure(save, settings, this.#failures.isShared(error))
    return retry ?? { key, outcome: 'dead', reason: this.#outbox.encodeReason(key, messageOf(error)) }
  }

  async #settle(token: string, reports: ReadonlyArray<Report<Id, Value>>): Promise<void> {
    const settlements = reports.map(({ settlement }) => settlement)
    const states = await this.#outbox
      .call((queue) => queue.settle(token, settlements))
      .catch((error) => {
        this.#untold.push({ token, reports })
        throw error
      })
    // From now on the source has the last word: with its tags and generated columns, or without the dead letter.
    const ended = reports.filter(({ settlement }, index) =>
      'delay' in settlement ? states[index] === 'lost' : states[index] !== 'rewritten',
    )
    const ids = ended.flatMap(({ save }) => (save ? [save.id] : []))
    if (ids.length > 0) await this.#context.entries.invalidate(ids)
    for (const [index, { settlement, save }] of reports.entries()) {
      if (settlement.outcome !== 'dead' || states[index] !== 'held') continue
      this.#report(
        save?.isHeld
          ? new CacheError('DEAD_LETTER', `Holding ${settlement.key} until it is retried by id, or discarded. ${HELD}.`)
          : failure('DEAD_LETTER', `Gave up on saving ${settlement.key}`, save?.error),
      )
    }
  }

  readonly #isPermanent = (error: unknown): boolean => {
    try {
      return this.#settings.isPermanent(error)
    } catch (cause) {
      return this.#report(failure('CALLBACK_FAILED', 'isPermanent threw', cause)) ?? false
    }
  }

  #report(error: unknown): undefined {
    this.#context.report(error as CacheError)
  }
}

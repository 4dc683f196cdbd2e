import type { ClaimedWrite, Settlement } from '../../contracts/queue.ts'
import type { StrategyContext } from '../../contracts/strategy.ts'
import { CacheError, failure, messageOf } from '../../errors.ts'
import { startBackgroundTimer, type Timer } from '../../support/timers.ts'
import { Delivery, type Parcel } from './delivery.ts'
import type { WriteBehindSettings } from './options.ts'
import type { Outbox } from './outbox.ts'

const MAX_BACKOFF_FACTOR = 100
const MAX_UNSETTLED = 100

type Claimed<Id, Value> = Parcel<Id, Value> & ClaimedWrite

interface Outcomes<Id> {
  readonly token: string
  readonly settlements: readonly Settlement[]
  readonly ids: ReadonlyMap<string, Id>
}

/** Saves queued writes, one batch at a time, whichever process queued them. */
export class Worker<Id, Value> {
  readonly #context: StrategyContext<Id, Value>
  readonly #settings: WriteBehindSettings
  readonly #outbox: Outbox<Id, Value>
  readonly #delivery: Delivery<Id, Value>
  /** Another process may have saved a newer value before these ended. The queue has to hear of them, to repair that. */
  #unsettled: Array<Outcomes<Id>> = []
  #round: Promise<boolean> | undefined
  #nextRound: Timer | undefined
  #renewal: Timer | undefined
  #stopped = false

  constructor(context: StrategyContext<Id, Value>, settings: WriteBehindSettings, outbox: Outbox<Id, Value>) {
    this.#context = context
    this.#settings = settings
    this.#outbox = outbox
    this.#delivery = new Delivery(context)
    this.#schedule()
  }

  /** Runs a round, or joins the one that is running. True if it saved a full batch, so that more may be waiting. */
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
    await Promise.all(this.#unsettled.splice(0).map((outcomes) => this.#settle(outcomes)))
  }

  /** Begins no more rounds of its own accord. */
  stop(): void {
    this.#stopped = true
    clearTimeout(this.#nextRound)
  }

  get currentRound(): Promise<unknown> {
    return this.#round ?? Promise.resolve()
  }

  /** Lets the claim of a round that is still running lapse. */
  giveUp(): void {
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
    await this.catchUp()
    const token = crypto.randomUUID()
    const claimed = await this.#outbox.call((queue) => queue.claim(token, batchSize, claimTtl))
    if (claimed.length === 0) return false

    const parcels: Array<Claimed<Id, Value>> = []
    const settlements: Settlement[] = []
    for (const write of claimed) {
      try {
        parcels.push({ ...write, ...this.#outbox.decode(write) })
      } catch (error) {
        // A later version, or a process with another encryption key, may be able to read it.
        this.#report(error)
        settlements.push({ key: write.key, outcome: 'retry', delay: this.#backoff(write), strikes: write.strikes })
      }
    }
    this.#keepClaim(token, claimed)
    await this.#delivery.deliver(parcels)
    clearTimeout(this.#renewal)

    const verdicts = parcels.map((parcel) => this.#verdictOn(parcel))
    const ids = new Map(parcels.map(({ key, id }) => [key, id]))
    const settling = this.#settle({ token, ids, settlements: [...settlements, ...verdicts] })
    for (const lateEnd of new Set(parcels.flatMap((parcel) => parcel.lateEnd ?? []))) {
      const late = verdicts.filter((_, index) => parcels[index]?.lateEnd === lateEnd)
      void Promise.allSettled([lateEnd, settling]).then(() => this.#postpone({ token, ids, settlements: late }))
    }
    this.#reportFailures(parcels, verdicts)
    await settling
    return claimed.length === batchSize && parcels.some(({ isSaved }) => isSaved)
  }

  #keepClaim(token: string, claimed: readonly ClaimedWrite[]): void {
    const { claimTtl } = this.#settings
    this.#renewal = startBackgroundTimer(claimTtl / 4, () => {
      const keys = claimed.map(({ key }) => key)
      this.#outbox.call((queue) => queue.renew(token, keys, claimTtl)).catch((error) => this.#report(error))
      this.#keepClaim(token, claimed)
    })
  }

  async #settle(outcomes: Outcomes<Id>): Promise<void> {
    const { token, settlements, ids } = outcomes
    const overtaken = await this.#outbox
      .call((queue) => queue.settle(token, settlements))
      .catch((error) => {
        this.#postpone(outcomes)
        throw error
      })
    // The cache may show a value that the source will never have, or one that a late save put there.
    const dead = settlements.filter(({ outcome }) => outcome === 'dead')
    const wrong = [...overtaken, ...dead.map(({ key }) => key)].filter((key) => ids.has(key))
    if (wrong.length > 0) await this.#context.entries.invalidate(wrong.map((key) => ids.get(key) as Id))
    for (const letter of dead) {
      if ('reason' in letter && !overtaken.includes(letter.key)) {
        this.#report(new CacheError('DEAD_LETTER', `Gave up on saving ${letter.key}: ${letter.reason}`))
      }
    }
  }

  #postpone(outcomes: Outcomes<Id>): void {
    this.#unsettled = [...this.#unsettled, outcomes].slice(-MAX_UNSETTLED)
  }

  #verdictOn(parcel: Claimed<Id, Value>): Settlement {
    const { key, error, failedAlone, lateEnd } = parcel
    if (parcel.isSaved) return { key, outcome: 'saved' }
    const strikes = parcel.strikes + (failedAlone && (parcel.isAtFault || parcel.strikes > 0) ? 1 : 0)
    if (failedAlone && !lateEnd && (strikes >= this.#settings.maxAttempts || this.#isPermanent(error))) {
      return { key, outcome: 'dead', reason: messageOf(error).slice(0, 1000) }
    }
    return { key, outcome: lateEnd ? 'abandoned' : 'retry', delay: this.#backoff(parcel), strikes }
  }

  #reportFailures(parcels: ReadonlyArray<Claimed<Id, Value>>, verdicts: readonly Settlement[]): void {
    const failed = parcels[verdicts.findIndex((verdict) => 'delay' in verdict)]
    if (failed)
      this.#report(failure('SAVE_FAILED', `Saving ${failed.key} failed, and will be tried again`, failed.error))
  }

  #backoff({ attempts }: ClaimedWrite): number {
    return Math.ceil(this.#settings.backoff * Math.min(2 ** attempts, MAX_BACKOFF_FACTOR) * (1 - Math.random() / 4))
  }

  #isPermanent(error: unknown): boolean {
    try {
      return this.#settings.isPermanent(error)
    } catch (cause) {
      this.#report(failure('CALLBACK_FAILED', 'isPermanent threw', cause))
      return false
    }
  }

  #report(error: unknown): undefined {
    this.#context.report(error as CacheError)
  }
}

import { Auditor } from '../diagnosis/auditor.ts'
import { checkHealth, closedHealth, type Health, type QueueProbe } from '../diagnosis/health.ts'
import { type Inspection, inspect } from '../diagnosis/inspect.ts'
import type { Address, Keyspace } from '../entry/keys.ts'
import { closedError, failure } from '../errors.ts'
import { Stack } from '../levels/stack.ts'
import type { Settings } from '../options/cache-options.ts'
import { badOption, parseCount } from '../options/checks.ts'
import { Reader } from '../read/reader.ts'
import { Monitor } from '../support/monitor.ts'
import { Stop } from '../support/stop.ts'
import { withDeadline } from '../support/timers.ts'
import { HotKeys } from '../warming/hot-keys.ts'
import { InternalEntry } from '../warming/internal-entry.ts'
import { Writer } from '../write/writer.ts'
import type { CloseReport } from './types.ts'

/** The working parts of one cache, which all of its scopes share. */
export class Engine {
  readonly stack: Stack
  readonly reader: Reader
  readonly writer: Writer
  readonly auditor: Auditor
  /** By the id of each repository that has a queue. */
  readonly queues = new Map<string, QueueProbe>()
  /** Stops when `close` is called. */
  readonly closing = new Stop()
  readonly #drains: Array<(timeout: number) => Promise<number>> = []
  readonly #hotKeys = new Map<string, HotKeys<unknown>>()
  #report: Promise<CloseReport> | undefined

  constructor(settings: Settings) {
    this.stack = new Stack(settings, new Monitor())
    this.reader = new Reader(this.stack)
    this.writer = new Writer(this.stack)
    this.auditor = new Auditor(this.stack, this.closing)
  }

  checkOpen(): void {
    if (this.#report) throw closedError()
  }

  /** `drain` runs at `close`, after the writes under way and before the stores close. It gives what it left unsaved. */
  drainOnClose(drain: (timeout: number) => Promise<number>): void {
    this.#drains.push(drain)
  }

  /** The counter of the most read keys of `owner`, if the option `trackHotKeys` asks for one. */
  hotKeysOf<Item>(space: Keyspace, owner: string, trackHotKeys: unknown): HotKeys<Item> | undefined {
    if (trackHotKeys === undefined) return undefined
    const limit = parseCount('trackHotKeys', trackHotKeys)
    if (!this.#hotKeys.has(owner)) {
      this.#hotKeys.set(
        owner,
        new HotKeys(new InternalEntry(this, space.internalAddressOf('hot', owner)), limit, this.stack.monitor),
      )
    }
    return this.#hotKeys.get(owner) as HotKeys<Item>
  }

  async listHotKeys<Item>(hotKeys: HotKeys<Item> | undefined): Promise<Item[]> {
    this.checkOpen()
    if (!hotKeys) throw badOption('trackHotKeys', undefined, 'the number of keys to keep track of, such as 1000')
    return hotKeys.list()
  }

  async health(): Promise<Health> {
    const probes = [...this.queues.values()]
    const health = this.#report ? undefined : await checkHealth(this.stack, probes)
    return health && !this.#report ? health : closedHealth(this.stack, probes)
  }

  inspect(address: Address): Promise<Inspection> {
    this.checkOpen()
    return inspect(this.stack, address, this.reader.isLoading(address))
  }

  close(): Promise<CloseReport> {
    this.#report ??= this.#close()
    this.closing.stop()
    return this.#report
  }

  async #close(): Promise<CloseReport> {
    const { monitor, replayer, settings } = this.stack
    const giveUp = () => new Error(`still running after ${settings.maxWait} ms`)
    const report = (cause: unknown) => monitor.error(failure('SAVE_FAILED', 'A write did not end at close', cause))
    await Promise.all([
      this.reader.close(),
      withDeadline(() => this.writer.idle(), settings.maxWait, giveUp).catch(report),
      ...Array.from(this.#hotKeys.values(), (hotKeys) => hotKeys.share()),
    ])
    const left = await Promise.all(this.#drains.map((drain) => drain(settings.maxWait).catch(report)))
    await this.stack.close()
    this.reader.stopWaiting()

    const { unconfirmed } = replayer
    const unsaved = left.reduce<number>((sum, count) => sum + (count ?? 0), 0)
    if (unconfirmed > 0)
      monitor.warn(`The cache closed with unconfirmed invalidations (${unconfirmed}), which are now lost.`)
    if (unsaved > 0)
      monitor.warn('The cache closed with writes in its queues, or could not tell. Only a durable queue keeps them.')
    return { unconfirmed, unsaved }
  }
}

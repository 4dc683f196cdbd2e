import type { Duration } from '../contracts/duration.ts'
import type { Health } from '../diagnosis/health.ts'
import { type CacheOptions, resolveSettings } from '../options/cache-options.ts'
import { badArgument, checkFunction, checkName } from '../options/checks.ts'
import { parseBound } from '../options/duration.ts'
import { type CacheEvents, type CacheStats, EVENT_NAMES } from '../support/events.ts'
import type { HotKeys } from '../warming/hot-keys.ts'
import { type Job, Schedule, type Turn } from '../warming/schedule.ts'
import { Engine } from './engine.ts'
import { CacheScope } from './scope.ts'
import type { Cache, CloseReport } from './types.ts'

/** Compilers fall back to this symbol where the runtime has none. */
const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')

class RootCache extends CacheScope {
  readonly #engine: Engine
  readonly #hotKeys: HotKeys<string> | undefined

  constructor(engine: Engine) {
    const { root, settings } = engine
    const hotKeys = engine.hotKeysOf<string>(root, root.namespace, settings.trackHotKeys)
    super(engine, root, hotKeys)
    this.#engine = engine
    this.#hotKeys = hotKeys
  }

  hotKeys(): Promise<string[]> {
    return this.#engine.listHotKeys(this.#hotKeys)
  }

  schedule(name: string, interval: Duration, job: Job): () => void {
    const { settings, monitor, root, closing } = this.#engine
    this.#engine.checkOpen()
    checkFunction('job', job)
    const turn = this.#engine.internalEntry<Turn>(root.internalAddressOf('job', checkName('name', name)))
    const schedule = new Schedule(settings.clock, monitor, turn, name, parseBound('interval', interval), job)
    const removeListener = closing.onStop(() => schedule.stop())
    return () => {
      removeListener()
      schedule.stop()
    }
  }

  stats(): CacheStats {
    return this.#engine.stats()
  }

  health(): Promise<Health> {
    return this.#engine.health()
  }

  on<Name extends keyof CacheEvents>(name: Name, listener: (event: CacheEvents[Name]) => unknown): () => void {
    if (!EVENT_NAMES.includes(name)) throw badArgument('name', name, `one of: ${EVENT_NAMES.join(', ')}`)
    checkFunction('listener', listener)
    this.#engine.monitor.on(name, listener)
    return () => this.off(name, listener)
  }

  off<Name extends keyof CacheEvents>(name: Name, listener: (event: CacheEvents[Name]) => unknown): void {
    this.#engine.monitor.off(name, listener)
  }

  close(): Promise<CloseReport> {
    return this.#engine.close()
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.close()
  }
}

/** Creates a cache over one or more stores. Throws an `InputError` for a wrong option. */
export function createCache(options: CacheOptions): Cache {
  return new RootCache(new Engine(resolveSettings(options)))
}

import type { LocalTable } from '../../contracts/store.ts'
import type { Keyspace } from '../../entry/keys.ts'
import type { Clock } from '../../support/clock.ts'
import { currentHeir } from '../../support/inheritance.ts'
import type { LevelCounter, Monitor } from '../../support/monitor.ts'
import type { Stop } from '../../support/stop.ts'
import type { Stack } from '../stack.ts'
import type { Copy, Shelf } from './copy.ts'
import type { LocalLevel } from './local-level.ts'

/**
 * Gives a shared value's last answer again while nothing has changed, and leaves all else to the full path. That path
 * is more than V8 will inline, and so takes a fifth longer.
 */
export class RepeatHits {
  readonly #table: LocalTable
  readonly #counter: LevelCounter
  readonly #shelf: Shelf
  readonly #clock: Clock
  readonly #monitor: Monitor
  readonly #closing: Stop

  /** Only for a cache whose hits need no check of their own: no other process, schema or audit has a say in them. */
  static of(stack: Stack, space: Keyspace, closing: Stop): RepeatHits | undefined {
    const { schema, audit } = stack.settings.policy
    const [level] = stack.locals.levels
    const shelf = level?.trust.isBoundless && !schema && audit === 0 ? level.bareShelfOf(space) : undefined
    return level && shelf?.isShared ? new RepeatHits(stack, level, shelf, closing) : undefined
  }

  private constructor({ settings, monitor }: Stack, { table, counter }: LocalLevel, shelf: Shelf, closing: Stop) {
    this.#table = table
    this.#counter = counter
    this.#shelf = shelf
    this.#clock = settings.clock
    this.#monitor = monitor
    this.#closing = closing
  }

  serve(key: string): Promise<unknown> | null | undefined {
    if (typeof key !== 'string' || this.#closing.isStopped || this.#monitor.hitsAreHeard || currentHeir()) return
    const answer = (this.#table.get(key) as Copy | undefined)?.repeat(this.#shelf, this.#clock.now())
    if (answer) this.#counter.hits++
    return answer
  }
}

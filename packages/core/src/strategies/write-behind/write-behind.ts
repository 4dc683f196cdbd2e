import type { Behavior, DeadLetter, Strategy, StrategyContext } from '../../contracts/strategy.ts'
import { CacheError } from '../../errors.ts'
import { currentCollector } from '../../load/tag-collector.ts'
import { Stop } from '../../support/stop.ts'
import { withDeadline } from '../../support/timers.ts'
import { resolveWriteBehind, type WriteBehindOptions, type WriteBehindSettings } from './options.ts'
import { Outbox, type Write } from './outbox.ts'
import { Worker } from './worker.ts'

/** How often a flush looks again at writes that it cannot claim yet. */
const FLUSH_POLL = 25
const LETTERS_AT_ONCE = 256

/** A write is queued and cached at once, and reaches the source later, in batches. */
export function writeBehind(options: WriteBehindOptions): Strategy {
  const settings = resolveWriteBehind(options)
  return { open: (context) => openWriteBehind(context, settings) }
}

function openWriteBehind<Id, Value>(
  context: StrategyContext<Id, Value>,
  settings: WriteBehindSettings,
): Behavior<Id, Value> {
  const { entries } = context
  const outbox = new Outbox(context, settings)
  const worker = new Worker(context, settings, outbox)
  const closed = new Stop()

  async function enqueue(write: Write<Id, Value>) {
    const queued = outbox.encode(write)
    const put = async () => {
      await outbox.put(queued)
      return outbox.decode(queued).value
    }
    // The queue has a deadline of its own.
    return entries.replaceWith(write.id, put, Number.POSITIVE_INFINITY)
  }

  /** Saves until no write up to the number `until` is pending, or all that are there now if that is not given. */
  async function drain(timeout: number, until?: number): Promise<void> {
    let isLate = false
    const run = async () => {
      while (!isLate) {
        await worker.catchUp()
        const { latest, oldest } = await outbox.call((queue) => queue.status())
        until ??= latest
        if (oldest === undefined || oldest > until) return
        if (!(await worker.work()) && !isLate) await closed.sleep(FLUSH_POLL)
      }
    }
    await withDeadline(run, timeout, () => {
      isLate = true
      return new CacheError('FLUSH_TIMEOUT', `Writes were still pending after ${timeout} ms. They stay in the queue.`)
    })
  }

  async function deadLetters(limit: number): Promise<Array<DeadLetter<Id, Value>>> {
    const letters = await outbox.call((queue) => queue.deadLetters(limit))
    return letters.flatMap((letter) => {
      try {
        const reason = outbox.decodeReason(letter.key, letter.reason)
        return { ...outbox.decode(letter), reason, ...(letter.isHeld && { isHeld: true }) }
      } catch (error) {
        context.report(error as CacheError)
        return []
      }
    })
  }

  async function countEach(method: 'revive' | 'discard', keys: readonly string[]): Promise<number> {
    let count = 0
    for (let start = 0; start < keys.length; start += LETTERS_AT_ONCE) {
      count += (await outbox.call((queue) => queue[method](keys.slice(start, start + LETTERS_AT_ONCE)))).filter(
        Boolean,
      ).length
    }
    return count
  }

  return {
    // The queue comes first: a write leaves it only once the source has it.
    async load(ids, loadContext) {
      const pending = await Promise.all(ids.map((id) => outbox.pendingWriteOf(id)))
      const unwritten = ids.filter((_, index) => !pending[index])
      // A pending write has none of the tags that the source's reads would give.
      if (unwritten.length < ids.length) currentCollector()?.add([], true)
      const loaded = (unwritten.length > 0 ? await context.load(unwritten, loadContext) : []).values()
      return pending.map((write) => (write ? write.value : loaded.next().value))
    },

    set: (id, value) => enqueue({ id, value }),
    delete: (id) => enqueue({ id, value: undefined }),
    flush: (timeout) => drain(timeout),
    depth: () => outbox.call((queue) => queue.status()),
    deadLetters,

    async retryDeadLetters(given) {
      // A program that retries everything after an outage has not asked to overwrite newer rows.
      const ids = given ?? (await deadLetters(settings.maxSize)).filter(({ isHeld }) => !isHeld).map(({ id }) => id)
      return countEach('revive', ids.map(context.keyOf)).finally(() => entries.invalidate(ids))
    },

    async discardDeadLetters(ids) {
      const all = async () => (await outbox.call((queue) => queue.deadLetters(settings.maxSize))).map(({ key }) => key)
      return countEach('discard', ids?.map(context.keyOf) ?? (await all()))
    },

    async close(timeout) {
      const finish = async () => {
        await worker.stop()
        await (outbox.latestOwn > 0 ? drain(timeout, outbox.latestOwn) : worker.catchUp())
        while (worker.lateSaves.size > 0) await Promise.all(worker.lateSaves).then(() => drain(timeout))
        return 0
      }
      const countLeft = () =>
        outbox.call((queue) => queue.status()).then(({ pending }) => pending + worker.lateSaves.size)
      const unanswered = () => new CacheError('QUEUE_FAILED', 'The write queue did not say how many writes are left')
      const unsaved = await withDeadline(finish, timeout, () => new Error('late'))
        // The time is up, so this does not wait for a new connection as other calls do.
        .catch(() => withDeadline(countLeft, outbox.deadline, unanswered))
        // Nobody can say how many are left, but 0 would say that none is.
        .catch((error) => context.report(error) ?? 1)
      closed.stop()
      worker.giveUp()
      await outbox.close()
      return unsaved
    },
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, onTestFinished } from 'vitest'
import { eventually, times } from './gates.mjs'

/**
 * Keeps caches busy with reads and invalidations of a few rows, and notes every read that is older than it may be.
 * Each member is `{ cache, lag }`, where `lag` is how long it may trail the others.
 */
export function startTraffic(members, rowCount = 8) {
  const rows = times(rowCount, (id) => ({ key: `row${id}`, version: 0, changes: [] }))
  const counts = { reads: 0, confirmed: 0, unconfirmed: 0 }
  const staleReads = []
  let isRunning = true

  async function read(member, row) {
    const began = Date.now()
    const binding = row.changes.filter((change) => change.by === member || began - change.confirmedAt >= member.lag)
    const oldestAllowed = Math.max(0, ...binding.map(({ version }) => version))
    const load = async () => {
      const loaded = { key: row.key, version: row.version, padding: 'x'.repeat(500) }
      await nextTurn()
      return loaded
    }
    const { key, version } = await member.cache.getOrSet(row.key, load, { tags: [row.key], ttl: '1h' })
    if (key !== row.key || version < oldestAllowed) staleReads.push({ key, version, oldestAllowed })
    counts.reads++
  }

  async function change(member, row) {
    const version = ++row.version
    const { confirmed } = await (version % 2 ? member.cache.delete(row.key) : member.cache.invalidateTags(row.key))
    row.changes = [
      ...row.changes.slice(-200),
      { version, by: member, confirmedAt: confirmed ? Date.now() : Number.NaN },
    ]
    counts[confirmed ? 'confirmed' : 'unconfirmed']++
  }

  async function caller(member, offset) {
    for (let step = offset; isRunning && step < 1_000_000; step++) {
      await (step % 11 === 0 ? change : read)(member, rows[step % rowCount])
      await nextTurn()
    }
  }

  const callers = Promise.all(members.flatMap((member) => times(3, (index) => caller(member, index * 3))))
  onTestFinished(() => {
    isRunning = false
  })

  return {
    counts,
    /** Resolves once each of the named counts has grown by that much. */
    async advance(growth) {
      const before = { ...counts }
      await eventually(() => {
        for (const name in growth) expect(counts[name] - before[name]).toBeGreaterThanOrEqual(growth[name])
      })
    },
    /** Ends the traffic, waits until every cache is right again, and gives the stale reads. */
    async finish() {
      isRunning = false
      await callers
      await eventually(async () => {
        for (const { cache } of members) {
          const { hits } = cache.stats()
          const values = await Promise.all(rows.map((row) => cache.getOrSet(row.key, () => ({ version: row.version }))))
          expect(values.map(({ version }) => version)).toEqual(rows.map(({ version }) => version))
          expect(cache.stats()).toMatchObject({ hits: hits + rowCount, unconfirmed: 0 })
        }
      })
      return staleReads
    },
  }
}

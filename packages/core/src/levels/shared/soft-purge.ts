import { endOf, expiredAt } from '../../entry/lifetime.ts'
import type { EntryRecord, Mark, StoreRecord } from '../../entry/record.ts'
import { MAX_PURGES } from '../../limits.ts'
import type { Clock } from '../../support/clock.ts'
import { FAILED } from '../transport/shard.ts'
import type { StoreClient } from '../transport/store-client.ts'
import { MAX_ATTEMPTS } from './marks.ts'

const MAX_REVISION = 2 ** 32 - 1

/** A lease does not survive: its loader may have read the source before the change. */
function purged(record: StoreRecord | undefined, now: number): Mark | EntryRecord | undefined {
  if (record?.kind === 'mark' && record.revision < MAX_REVISION) {
    return { ...record, revision: record.revision + 1, purges: [...record.purges, now].slice(-MAX_PURGES) }
  }
  const entry = record?.kind === 'lease' ? record.previous : record
  return entry?.kind === 'entry' ? { ...entry, lifetime: expiredAt(entry.lifetime, now) } : undefined
}

/** Makes an entry, or all that carry a mark, stale. What cannot be made stale is deleted. True if confirmed. */
export async function softPurge(client: StoreClient, clock: Clock, key: string): Promise<boolean> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const stored = await client.read(key)
    if (stored === FAILED) return false
    if (stored.version === undefined) return true
    const next = purged(stored.record, clock.now())
    if (!next) break
    const version = await client.swap(
      key,
      stored.version,
      next,
      next.kind === 'mark' ? next.keepUntil : endOf(next.lifetime),
    )
    if (version !== undefined) return version !== FAILED
  }
  return client.delete(key)
}

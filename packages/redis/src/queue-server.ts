import type { Redis } from 'ioredis'
import { isReplyError } from './primary.ts'

/** What a queue needs to know of the server at the end of a connection. */
export interface QueueServer {
  /**
   * Changes with a restart or a failover. Empty if the server does not say. It also changes, with no harm to the data,
   * when a first replica or a backup attaches, and when the replication backlog is freed.
   */
  readonly identity: string
  /** Changes only if the server restarts or takes data from another. Empty if it does not say, as before Redis 7. */
  readonly lineage: string
  /** Its present identity comes from a promotion. A harmless change of identity clears this. */
  readonly wasPromoted: boolean
  /** It writes each change to disk before it answers, and has no replica that could have taken its place. */
  readonly isDurable: boolean
  readonly warning: string | undefined
}

/** Managed servers and ACLs refuse some commands for good. */
function unlessRefused(error: unknown): undefined {
  if (!isReplyError(error) || /^(NOAUTH|BUSY|LOADING)/.test(error.message)) throw error
}

async function syncsEveryWrite(client: Redis): Promise<boolean> {
  const settingOf = async (name: string) =>
    ((await client.config('GET', name).catch(unlessRefused)) as string[] | undefined)?.[1]
  return (await settingOf('appendfsync')) === 'always' && (await settingOf('no-appendfsync-on-rewrite')) === 'no'
}

function warningAbout(info: string, identity: string): string | undefined {
  const policy = /maxmemory_policy:(allkeys\S+)/.exec(info)?.[1]
  if (policy) return `Under ${policy}, Redis may evict queued writes. Use noeviction or a volatile policy.`
  if (identity !== '') return undefined
  return 'Redis does not answer INFO, so each new connection counts as a restart, and may hold queued writes. Allow +info.'
}

export async function examineServer(client: Redis): Promise<QueueServer> {
  const info = (await client.info().catch(unlessRefused)) ?? ''
  if (/^loading:1/m.test(info)) throw new Error('Redis is loading its data')
  const identity = /^run_id:/m.test(info) ? (info.match(/^(run_id|master_replid):\w+/gm)?.join() ?? '') : ''
  const lineageFields = info.match(/^(run_id|total_net_repl_input_bytes):\w+/gm)
  const lineage = lineageFields?.length === 2 ? lineageFields.join() : ''
  const wasPromoted = !/^master_replid2:0{40}/m.test(info)
  const isAlone = /^repl_backlog_active:0/m.test(info) && !wasPromoted
  const isDurable = isAlone && /^aof_enabled:1/m.test(info) && (await syncsEveryWrite(client))
  return { identity, lineage, wasPromoted, isDurable, warning: warningAbout(info, identity) }
}

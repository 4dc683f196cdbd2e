import type { Progress } from '@freshet/core'
import type { Redis } from 'ioredis'
import { holdingIfSmall } from './packets.ts'
import { connectToPrimary, isReplyError, type ServerWatcher } from './primary.ts'

/** Sends one command for items that share a slot, and gives a result for each. */
export type Send<Item, Result> = (client: Redis, items: readonly Item[]) => Promise<Result[]>

/** Gets commands to the server that holds their keys. */
export interface Router {
  /** Rejects when no server could be reached. An item that a working server refused gives an `Error`. */
  run<Item, Result>(
    items: readonly Item[],
    keyOf: (item: Item) => string,
    send: Send<Item, Result>,
  ): Promise<Array<Result | Error>>
  /** The address of the server that holds a key, as far as is known. */
  shardOf(key: string): string
  /** Of the server that `shardOf` named. */
  progress(shard: string | undefined): Progress
  close(): Promise<void>
}

/** A full server still serves hits and deletes, so its refusal must not open the breaker. */
export const isOutOfMemory = (error: unknown): error is Error => isReplyError(error) && /\bOOM\b/.test(error.message)

/** For one server, given by its address or found through Sentinel. */
export function singleRouter(template: Redis, patience: number, watcher: ServerWatcher): Router {
  const connection = connectToPrimary(template, patience, watcher)
  return {
    run: (items, _keyOf, send) =>
      connection
        .run((client) => (connection.isBusy ? holdingIfSmall(client, () => send(client, items)) : send(client, items)))
        .catch((error) => {
          if (isOutOfMemory(error)) return items.map(() => error)
          throw error
        }),
    shardOf: () => '',
    progress: () => connection.progress,
    close: () => connection.close(),
  }
}

/** Makes one call on the server that holds the key. */
export async function runAt<Result>(
  router: Router,
  key: string,
  call: (client: Redis) => Promise<Result>,
): Promise<Result> {
  const [result] = await router.run([key], String, async (client) => [await call(client)])
  if (result instanceof Error) throw result
  return result as Result
}

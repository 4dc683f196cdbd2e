import { inGroups } from '@freshet/core/adapter'
import slotOf from 'cluster-key-slot'
import type { Cluster } from 'ioredis'
import { ClusterMap, type Node } from './cluster-map.ts'
import { corked } from './packets.ts'
import { isReplyError, type ServerWatcher } from './primary.ts'
import { isOutOfMemory, type Router, type Send } from './router.ts'

const MAX_REDIRECTS = 3
const REDIRECT = /^(MOVED|ASK) \d+ (.*):(\d+)$/
const isMidMigration = (error: unknown): boolean => isReplyError(error) && /^(ASK|TRYAGAIN) /.test(error.message)
const ignore = () => {}

/**
 * Routes by slot over connections of our own, because ioredis's Cluster sends a command again when its connection
 * breaks. Here a command goes out again only after a redirect, which says that it did not run.
 */
export function clusterRouter(cluster: Cluster, patience: number, watcher: ServerWatcher): Router {
  const map = new ClusterMap(cluster, patience, watcher)

  async function ownerOf(slot: number): Promise<Node> {
    await map.refresh()
    const owner = map.ownerOf(slot)
    if (!owner) throw new Error(`No node of the Cluster holds slot ${slot}`)
    return owner
  }

  async function runInSlot<Item, Result>(slot: number, items: readonly Item[], send: Send<Item, Result>) {
    let node = map.ownerOf(slot) ?? (await ownerOf(slot))
    let asking = false
    for (let redirects = 0; ; redirects++) {
      try {
        return await node.connection.run((client) => {
          if (asking) corked(client).asking().catch(ignore)
          return send(corked(client), items)
        })
      } catch (error) {
        if (isMidMigration(error) && items.length > 1) {
          // The keys are split between two nodes, so each goes its own way.
          const alone: Result[][] = await Promise.all(items.map((item) => runInSlot(slot, [item], send)))
          return alone.flat()
        }
        const redirect = isReplyError(error) ? REDIRECT.exec(error.message) : null
        if (!redirect || redirects === MAX_REDIRECTS) {
          if (!isOutOfMemory(error)) map.refresh().catch(ignore)
          throw error
        }
        const target = map.nodeAt(redirect[2] ?? null, Number(redirect[3]), node.template)
        asking = redirect[1] === 'ASK'
        // The map comes first: it shows whether the slot was moved or its primary replaced.
        if (!asking) await map.refresh(target)
        node = asking ? target : (map.ownerOf(slot) ?? target)
      }
    }
  }

  return {
    async run<Item, Result>(items: readonly Item[], keyOf: (item: Item) => string, send: Send<Item, Result>) {
      let failure: unknown
      let isReached = items.length === 0
      const results = await inGroups(
        items,
        (item) => slotOf(keyOf(item)),
        async (inSlot, slot): Promise<Array<Result | Error>> => {
          try {
            const answers = await runInSlot(slot, inSlot, send)
            isReached = true
            return answers
          } catch (error) {
            isReached ||= isOutOfMemory(error)
            failure = error
            return inSlot.map(() => error as Error)
          }
        },
      )
      if (!isReached) throw failure
      return results
    },
    shardOf: (key) => map.ownerOf(slotOf(key))?.address ?? 'unknown',
    progress: (shard) => map.progressOf(shard),
    close: () => map.close(),
  }
}

import { expect, onTestFinished } from 'vitest'
import { eventually, times } from './gates.mjs'
import { freePort } from './process.mjs'
import { ownRedis } from './redis.mjs'

const HOST = '127.0.0.1'
const PROMPT_REPLICATION = 'repl-diskless-sync-delay 0'

async function startNode(start) {
  const busPort = await freePort()
  const config = [
    'cluster-enabled yes',
    `cluster-port ${busPort}`,
    'cluster-require-full-coverage no',
    'cluster-allow-replica-migration no',
    PROMPT_REPLICATION,
  ]
  const node = await start(() => config)
  return { ...node, busPort, id: await node.admin.cluster('MYID') }
}

/** Three primaries with a third of the slots each. */
export async function startCluster(start = ownRedis) {
  const nodes = await Promise.all(times(3, () => startNode(start)))
  for (const [index, node] of nodes.entries()) {
    const [first, next] = [index, index + 1].map((third) => Math.floor((third * 16_384) / 3))
    await node.admin.call('CLUSTER', 'SET-CONFIG-EPOCH', index + 1)
    await node.admin.call('CLUSTER', 'ADDSLOTSRANGE', first, next - 1)
  }
  const meet = (node) =>
    Promise.all(nodes.map(({ admin }) => admin.call('CLUSTER', 'MEET', HOST, node.port, node.busPort)))
  const isUp = async ({ admin }) =>
    expect(await admin.cluster('INFO')).toMatch(/state:ok\s+cluster_slots_assigned:16384/)
  await Promise.all(nodes.map(meet))
  await eventually(() => Promise.all(nodes.map(isUp)))

  return {
    nodes,
    seeds: nodes.map(({ port }) => ({ host: HOST, port })),
    async ownerOf(key) {
      const slot = await nodes[0].admin.cluster('KEYSLOT', key)
      const [, , [, port]] = (await nodes[0].admin.cluster('SLOTS')).find(
        ([first, last]) => first <= slot && slot <= last,
      )
      return { slot, node: nodes.find((node) => node.port === port) }
    },
    async addReplicaOf(primary) {
      const replica = await startNode(start)
      await meet(replica)
      await eventually(() => replica.admin.cluster('REPLICATE', primary.id))
      await eventually(() => Promise.all([isUp(replica), isInSync(replica)]))
      return replica
    },
  }
}

const isInSync = async ({ admin }) => expect(await admin.info('replication')).toContain('master_link_status:up')

/** A primary, a replica and a Sentinel. */
export async function startSentinelSet() {
  const primary = await ownRedis(() => [PROMPT_REPLICATION])
  const replica = await ownRedis(() => [`replicaof ${HOST} ${primary.port}`])
  await eventually(() => isInSync(replica))
  const sentinel = await ownRedis(
    () => [`sentinel monitor main ${HOST} ${primary.port} 1`, 'sentinel down-after-milliseconds main 1500'],
    { flags: ['--sentinel'], client: { protocol: 2 } },
  )
  await eventually(async () => {
    const [known] = await sentinel.admin.call('SENTINEL', 'REPLICAS', 'main')
    expect(known[known.indexOf('master-link-status') + 1]).toBe('ok')
  })
  return { primary, replica, sentinel, options: { name: 'main', sentinels: [{ host: HOST, port: sentinel.port }] } }
}

/** Stops a replica from getting any more writes, without its knowing. */
export async function starve(primary) {
  await primary.admin.call('WAIT', 1, 0)
  await primary.admin.call('ACL', 'SETUSER', 'default', '-psync', '-sync')
  await primary.admin.call('CLIENT', 'KILL', 'TYPE', 'replica')
}

export function closeWithTest(client) {
  client.on('error', () => {})
  onTestFinished(() => client.disconnect())
  return client
}

import type { QueueDepth } from '../contracts/queue.ts'
import type { SharedLevel } from '../levels/shared/shared-level.ts'
import type { Stack } from '../levels/stack.ts'
import { FAILED } from '../levels/transport/shard.ts'
import { withDeadline } from '../support/timers.ts'

/** The state of a cache and of all that it depends on. */
export interface Health {
  /** A `'degraded'` cache still answers reads, with more of them going to the source. */
  status: 'ok' | 'degraded' | 'closed'
  /** Fastest first. A level is `ok` if each of its servers answered. */
  levels: Array<{ name: string; ok: boolean; openBreakers: number }>
  /** `undefined` if the cache has no bus. */
  bus: { ok: boolean } | undefined
  /** Invalidations that wait to be replayed, counted in store keys. */
  unconfirmed: number
  /** One for each repository that has a queue. The figures are those of all processes that share it. */
  queues: Array<QueueName & (({ ok: true } & QueueDepth) | { ok: false })>
}

interface QueueName {
  repository: string
  /** Its name in the queue, which tells apart the repositories of different scopes. */
  id: string
}

export interface QueueProbe extends Readonly<QueueName> {
  depth(): Promise<QueueDepth>
}

/** The namespace has a mark on every server of a store. */
async function probeLevel({ root }: Stack, level: SharedLevel): Promise<Health['levels'][number]> {
  const { client } = level.access
  const results = await Promise.all(client.onePerServer(level.keysOf(root.mark)).map((key) => client.read(key)))
  return { name: level.counter.name, ok: !results.includes(FAILED), openBreakers: client.openBreakers }
}

async function probeQueue({ depth, ...name }: QueueProbe, timeout: number): Promise<Health['queues'][number]> {
  try {
    const { pending, oldestAge, deadLetters } = await withDeadline(depth, timeout, () => new Error('late'))
    return { ...name, ok: true, pending, oldestAge, deadLetters }
  } catch {
    return { ...name, ok: false }
  }
}

export async function checkHealth(stack: Stack, probes: readonly QueueProbe[]): Promise<Health> {
  const [shared, queues] = await Promise.all([
    Promise.all(stack.shared.map((level) => probeLevel(stack, level))),
    Promise.all(probes.map((probe) => probeQueue(probe, stack.settings.storeTimeout))),
    stack.bus?.settled(),
  ])
  const local = stack.memory.levels.map(({ counter }) => ({ name: counter.name, ok: true, openBreakers: 0 }))
  const bus = stack.bus && { ok: stack.bus.isWorking }
  const { unconfirmed } = stack.replayer
  const isWell = [...shared, ...queues].every(({ ok }) => ok) && bus?.ok !== false && unconfirmed === 0
  return { status: isWell ? 'ok' : 'degraded', levels: [...local, ...shared], bus, unconfirmed, queues }
}

/** Nothing is asked, as that would make new connections. */
export function closedHealth({ monitor, bus, replayer }: Stack, probes: readonly QueueProbe[]): Health {
  return {
    status: 'closed',
    levels: monitor.stats().levels.map(({ name }) => ({ name, ok: false, openBreakers: 0 })),
    bus: bus && { ok: false },
    unconfirmed: replayer.unconfirmed,
    queues: probes.map(({ repository, id }) => ({ repository, id, ok: false })),
  }
}

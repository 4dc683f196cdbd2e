import { memoryStore } from '../../packages/memory/dist/index.mjs'
import { Calls } from './calls.mjs'
import { findViolation } from './checker.mjs'
import { Network, STORE_TIMEOUT, sharedBus, sharedStore } from './network.mjs'
import { RepositoryCalls } from './repository-calls.mjs'
import { World } from './world.mjs'

const MAX_LAG = 120
const STEPS = 80

/** Runs one fleet through random calls and faults. All of it follows from the seed. */
export function simulate(core, seed) {
  const world = new World(seed)
  const { chance, pick, sleep, upTo } = world
  const network = new Network(world, pick([0, 0.01, 0.05, 0.15]))
  const stores = Array.from({ length: pick([0, 1, 1, 1, 1, 1, 2]) }, () => sharedStore(world, network, chance(0.25)))
  const bus = stores.length === 0 || chance(0.6) ? sharedBus(world, network) : undefined
  const calls = chance(0.25) ? new RepositoryCalls(world, network, core) : new Calls(world)
  let started = 0

  function startProcess() {
    const memoryLevels = Math.max(pick([0, 0, 1, 1, 2]), stores.length === 0 ? 1 : 0)
    const skew = pick([0, 0, upTo(100) - 50, upTo(20_000) - 10_000])
    const process = { name: `process ${++started}`, memoryLevels, skew, keepsLocally: memoryLevels > 0 || Boolean(bus) }
    const cache = core.createCache({
      stores: [
        ...Array.from({ length: memoryLevels }, () => memoryStore({ maxEntries: pick([2, 100]) })),
        ...stores.map((store) => store.seenBy(process)),
      ],
      bus: bus?.seenBy(process),
      promotion: chance(0.2) ? core.promoteWhenHot() : undefined,
      clock: { now: () => world.time + process.skew },
      maxLag: MAX_LAG,
      storeTimeout: STORE_TIMEOUT,
      breaker: { failures: 3, cooldown: 40 },
      leaseTtl: 150,
      maxWait: 300,
    })
    for (const name of ['error', 'warning']) cache.on(name, () => {})
    // Not enumerable, so that a violation prints without it.
    return Object.defineProperty(process, 'cache', { value: cache })
  }

  function injectFault(processes) {
    const index = upTo(processes.length - 1)
    const process = processes[index]
    const fault = pick(['evict', 'cut off', 'cut off', 'break bus', 'break bus', 'crash', 'clock'])
    if (fault === 'evict') void pick(stores)?.evict()
    if (fault === 'break bus') bus?.breakLink()
    if (fault === 'clock') process.skew += upTo(200)
    if (fault === 'cut off') {
      process.isCutOff = true
      world.after(upTo(400), () => Object.assign(process, { isCutOff: false }))
    }
    if (fault === 'crash') {
      process.isDead = true
      void process.cache.close()
      processes[index] = startProcess()
    }
  }

  return world.run(async () => {
    const processes = Array.from({ length: 2 + upTo(2) }, startProcess)
    const pace = pick([3, 10, 40])
    for (let step = 0; step < STEPS; step++) {
      if (network.faultRate > 0 && chance(0.06)) injectFault(processes)
      calls.makeRandom(pick(processes))
      if (chance(0.7)) await sleep(upTo(pace))
    }

    network.faultRate = 0
    const isOwing = () => processes.some(({ cache }) => cache.stats().unconfirmed > 0)
    const isBusy = () => [...calls.history.unfinished].some(({ process }) => !process.isDead)
    // A process that is still cut off would rightly fail the last flush.
    const isUnsettled = () => isOwing() || isBusy() || processes.some(({ isCutOff }) => isCutOff)
    for (let waited = 0; waited < 30_000 && isUnsettled(); waited += 50) await sleep(50)
    if (isOwing()) return { violation: { problem: 'an invalidation was never replayed' } }
    const leftBehind = await calls.settle?.(processes)
    if (leftBehind) return { violation: leftBehind }
    for (const process of processes) calls.confirmReplayed(process)
    await sleep(MAX_LAG)
    for (const process of processes) calls.readEverything(process)
    for (let waited = 0; waited < 5000 && isBusy(); waited += 20) await sleep(20)

    const { reads, changes } = calls.history
    return {
      violation: findViolation(calls.history, MAX_LAG),
      reads: reads.length,
      reused: reads.filter(({ value, began }) => value.born?.order < began.order).length,
      invalidations: changes.length,
    }
  })
}

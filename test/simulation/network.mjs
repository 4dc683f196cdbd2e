import { memoryStore } from '../../packages/memory/dist/index.mjs'
import { intercept } from '../../packages/testkit/dist/index.mjs'

export const STORE_TIMEOUT = 30
const never = new Promise(() => {})

/** Delays, reorders, fails and loses calls. A process that is cut off or dead gets nothing through. */
export class Network {
  #world
  faultRate

  constructor(world, faultRate) {
    this.#world = world
    this.faultRate = faultRate
  }

  async carry(process, arrive) {
    await this.#travel(process)
    const result = await arrive()
    await this.#travel(process)
    return result
  }

  latency() {
    return this.#world.upTo(this.#world.chance(0.1) ? 12 : 2)
  }

  async #travel(process) {
    const { chance, pick, sleep, upTo } = this.#world
    if (process.isDead || process.isCutOff) return never
    const fault = chance(this.faultRate) && pick(['lost', 'late', 'late', 'error'])
    if (fault === 'lost') return never
    await sleep(fault === 'late' ? STORE_TIMEOUT + upTo(200) : this.latency())
    if (fault === 'error') throw new Error('Simulated failure')
  }
}

/** A store that all processes share, on one server or two. */
export function sharedStore(world, network, isSharded) {
  const store = { ...memoryStore(), ...(isSharded && { shardOf: (key) => `server ${key.charCodeAt(2) % 2}` }) }
  const keys = new Set()
  return {
    seenBy: (process) =>
      intercept(store, (call, proceed) => {
        if (call.operation === 'swap') for (const key of call.keys) keys.add(key)
        return network.carry(process, proceed)
      }),
    evict: () => store.delete(world.some([...keys], 0.2)),
  }
}

/** A broker with an ordered link to each subscriber. A broken link loses messages, and is noticed only later. */
export function sharedBus(world, network) {
  const links = new Set()

  function send(link, deliver) {
    const { generation } = link
    const delay = world.chance(network.faultRate) ? world.upTo(300) : network.latency()
    if (link.process.isCutOff) link.isBroken = true
    link.busyUntil = Math.max(link.busyUntil, world.time + delay)
    world.after(link.busyUntil - world.time, () => link.isBroken || link.generation !== generation || deliver())
  }

  return {
    seenBy: (process) => ({
      open(_channel, host) {
        const link = { process, host, isBroken: true, generation: 0, busyUntil: 0 }
        links.add(link)
        return {
          publish: (message) =>
            network.carry(process, () => {
              for (const other of links) if (!other.isBroken) send(other, () => other.host.onMessage(message))
            }),
          async heartbeat() {
            await network.carry(process, () => {})
            if (link.isBroken && (network.faultRate === 0 || world.chance(0.3))) {
              Object.assign(link, { isBroken: false, generation: link.generation + 1 })
              host.onGap()
            }
            await new Promise((resolve) => send(link, resolve))
          },
          close: async () => void links.delete(link),
        }
      },
    }),
    breakLink: () => Object.assign(world.pick([...links]), { isBroken: true }),
  }
}

import { WAIT } from './redis-queue.mjs'

const CHECK_IN_INTERVAL = 20
/** Longer than a process is ever cut off. */
const BEING_SEEN = 500

/** One process's `WriteQueue` on the model. The hooks tell the story which of its writes are put and claimed. */
export function connectToQueue(model, world, network, process, { writeOf, onPut, onClaim }) {
  let seen = { era: 0, revision: 0 }
  let [mayClaimAt, waiting, isClosed] = [0, 0, false]

  function see({ era, revision }) {
    if (era > seen.era || (era === seen.era && revision > seen.revision)) seen = { era, revision }
  }

  function checkIn() {
    if (model.checkIn(process.name, seen)) mayClaimAt = world.time + BEING_SEEN
    see(model.position)
  }

  function keepCheckingIn() {
    if (isClosed || process.isDead) return
    if (!process.isCutOff) checkIn()
    world.after(CHECK_IN_INTERVAL, keepCheckingIn)
  }

  async function run(step) {
    while (!isClosed) {
      const { server } = model
      const [result, position] = await network.carry(process, () => {
        if (model.server !== server) throw new Error('Redis closed the connection')
        checkIn()
        return [step(), model.position]
      })
      // A reply that was on its way at a restart is read before the next connection is made, or never.
      if (model.server !== server) throw new Error('Redis closed the connection')
      see(position)
      if (result !== WAIT) return result
      waiting++
      await world.sleep(CHECK_IN_INTERVAL)
      waiting--
    }
    throw new Error('The queue is closed')
  }

  keepCheckingIn()
  const methods = ['read', 'renew', 'settle', 'status', 'deadLetters']
  return {
    ...Object.fromEntries(methods.map((method) => [method, (...args) => run(() => model[method](...args))])),
    put(records) {
      const made = records.map(({ record }) => writeOf(record))
      return run(() => {
        for (const write of made) onPut(write)
        return model.put(records.map((record, index) => ({ ...record, number: made[index].number })))
      })
    },
    async claim(...args) {
      let claimedAt
      const claimed = await run(() => {
        claimedAt = world.stamp()
        return world.time < mayClaimAt ? WAIT : model.claim(...args)
      })
      for (const { number } of claimed) onClaim(number, claimedAt)
      return claimed
    },
    progress: () => ({ isConnecting: waiting > 0, bytesReceived: 0 }),
    async close() {
      isClosed = true
    },
  }
}

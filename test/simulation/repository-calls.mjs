import { Recorder, SOURCE_FAILURE } from './recorder.mjs'
import { RedisQueueModel } from './redis-queue.mjs'
import { connectToQueue } from './redis-queue-client.mjs'

const IDS = [0, 1]
const never = new Promise(() => {})

/**
 * Random calls on a repository. A write takes effect when the source commits it, or under write-behind when the queue
 * takes it. From its end on, nothing that took effect earlier may be read. Each row is the number of its write.
 * A write that the queue loses or holds binds no read, but the source must never be sent one that it has moved past.
 */
export class RepositoryCalls extends Recorder {
  #world
  #network
  #core
  #strategy
  #queue
  #failureRate = 0.05
  /** Has anything happened that allows the queue to hold writes? */
  #mayHold = false
  #violation
  /** By process and id, the write that it last claimed, and whether the source had a newer one by then. */
  #claims = new Map()
  #rows = new Map()
  #repositories = new Map()
  #writes = []
  /** By id, the writes in the order that they took effect. */
  #effects = IDS.map((key) => [{ scope: '', key, isDelete: true, born: { order: 0 } }])

  constructor(world, network, core) {
    super(world)
    this.#world = world
    this.#network = network
    this.#core = core
    this.#strategy = world.pick([
      'cacheAside',
      'readThrough',
      'writeThrough',
      'writeThrough',
      'writeBehind',
      'writeBehind',
    ])
    this.#queue = new RedisQueueModel(world, {
      isDurable: world.chance(0.2),
      onHold: (keys) => this.#forfeitUnsaved(keys),
    })
    if (this.#strategy === 'writeBehind') this.#failureRate = world.pick([0.05, 0.05, 0.1, 0.5, 0.9, 1])
  }

  #disturbQueue() {
    const { chance } = this.#world
    if (chance(0.05)) this.#queue.takeSnapshot()
    if (!chance(0.03)) return
    const isLossy = this.#queue.restart({ isClean: chance(0.3) })
    this.#mayHold ||= isLossy
    if (isLossy) this.#forfeitUnsaved(IDS)
  }

  #forfeitUnsaved(ids) {
    for (const effects of ids.map((id) => this.#effects[id])) {
      const lastSaved = effects.findLastIndex(({ committed }, index) => committed || index === 0)
      for (const write of effects.slice(lastSaved + 1)) {
        write.isForfeited = true
        write.change.keys = []
      }
    }
  }

  makeRandom(process) {
    const { chance, pick } = this.#world
    if (this.#strategy === 'writeBehind') this.#disturbQueue()
    const id = pick(IDS)
    const read = () => this.#read(process, [id])
    const write = () => this.#write(process, id, chance(0.15))
    this.track(
      process,
      pick([read, read, read, () => this.#read(process, IDS), write, write, () => process.cache.clear()]),
    )
  }

  readEverything(process) {
    this.track(process, () => this.#read(process, IDS))
  }

  /** Drains the queue, and gives a violation unless the source ends on the last write of each id. */
  async settle(processes) {
    this.#failureRate = 0.05
    for (const process of processes) await this.#repositoryOf(process).flush()
    if (this.#violation) return this.#violation
    const letters = await this.#repositoryOf(processes[0]).deadLetters()
    if (letters.some(({ isHeld }) => !isHeld)) return { problem: 'a good write became a dead letter', letters }
    const hasCrashed = [...this.#repositories.keys()].some(({ isDead }) => isDead)
    if (letters.length > 0 && !this.#mayHold && !hasCrashed) return { problem: 'a write was held needlessly', letters }
    const last = this.#effects.map((effects) => effects.at(-1)).filter(({ isForfeited }) => !isForfeited)
    const wrong = last.find(({ key, isDelete, number }) => this.#rows.get(key) !== (isDelete ? undefined : number))
    return wrong && { problem: 'the source did not end on the last write', wrong, rows: this.#rows }
  }

  #takeEffect(write) {
    write.born = this.#world.stamp()
    this.#effects[write.key].push(write)
    write.change.began = write.born
  }

  #repositoryOf(process) {
    if (!this.#repositories.has(process)) {
      const isBehind = this.#strategy === 'writeBehind'
      const options = { queue: this.#queueSeenBy(process), interval: 30, backoff: 5, maxAttempts: 1, claimTtl: 1000 }
      const repository = process.cache.repository('rows', {
        source: this.#sourceSeenBy(process, isBehind),
        strategy: this.#core[this.#strategy](options),
        ttl: this.#world.pick([100, '1h']),
        timeout: isBehind ? undefined : this.#world.pick([undefined, 100]),
      })
      this.#repositories.set(process, repository)
    }
    return this.#repositories.get(process)
  }

  #sourceSeenBy(process, isBehind) {
    const { chance, pick, sleep, upTo } = this.#world
    const call = async (act, failureRate = 0.05) => {
      if (process.isDead) return never
      await sleep(upTo(pick([2, 20, 150])))
      if (chance(failureRate)) throw SOURCE_FAILURE
      const result = act()
      await sleep(upTo(pick([2, 20, 150])))
      if (chance(0.05)) throw SOURCE_FAILURE
      return result
    }
    const send = (id, row) => {
      const { write, isSuperseded } = isBehind
        ? this.#claims.get(`${process.name} ${id}`)
        : { write: this.#writes[row] ?? this.#nextDelete(process, id) }
      if (isSuperseded) this.#violation ??= { problem: 'a superseded write reached the source', write, process }
      return call(() => {
        this.#rows.set(id, row)
        if (!isBehind) this.#takeEffect(write)
        write.committed ??= this.#world.stamp()
        // A save that was on its way when the queue lost its claim cannot be called back. The source then holds its row.
        if (write.isForfeited) write.landedLate = this.#world.stamp()
      }, this.#failureRate)
    }
    return {
      load: (id) => call(() => this.#rows.get(id)),
      loadMany: (ids) => call(() => new Map(ids.map((id) => [id, this.#rows.get(id)]))),
      save: (id, number) => send(id, number),
      remove: (id) => send(id, undefined),
    }
  }

  /** A delete carries no number. Those of one process and id are made in the order of the calls. */
  #nextDelete(process, id) {
    const write = this.#writes.find(
      (one) => one.isDelete && one.key === id && one.change.process === process && !one.isSent,
    )
    return Object.assign(write, { isSent: true })
  }

  #queueSeenBy(process) {
    const hooks = {
      writeOf: (record) => {
        const [id, number] = JSON.parse(Buffer.from(record.subarray(1)))
        return this.#writes[number] ?? this.#nextDelete(process, id)
      },
      onPut: (write) => this.#takeEffect(write),
      onClaim: (number, { order }) => {
        const write = this.#writes[number]
        const isNewer = ({ born, committed }) => born.order > write.born.order && committed?.order < order
        this.#claims.set(`${process.name} ${write.key}`, {
          write,
          isSuperseded: this.#effects[write.key].some(isNewer),
        })
      },
    }
    return { open: () => connectToQueue(this.#queue, this.#world, this.#network, process, hooks) }
  }

  #write(process, id, isDelete) {
    const repository = this.#repositoryOf(process)
    const write = { scope: '', key: id, number: this.#writes.length, isDelete }
    const change = { kind: 'keys', scope: '', keys: [id] }
    this.#writes.push(Object.defineProperty(write, 'change', { value: change }))
    return this.change(process, change, () => (isDelete ? repository.delete(id) : repository.set(id, write.number)))
  }

  async #read(process, ids) {
    const began = this.#world.stamp()
    const repository = this.#repositoryOf(process)
    const numbers = ids.length === 1 ? [await repository.get(ids[0])] : await repository.getMany(ids)
    if (process.isDead) return
    for (const [index, key] of ids.entries()) {
      const value = this.#writes[numbers[index]] ?? this.#effects[key].findLast(({ isDelete }) => isDelete)
      this.history.reads.push({ process, scope: '', key, began, value })
    }
  }
}

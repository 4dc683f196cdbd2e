import { memoryQueue } from '../../packages/memory/dist/index.mjs'
import { Recorder, SOURCE_FAILURE } from './recorder.mjs'

const IDS = [0, 1]
const never = new Promise(() => {})

/**
 * Random calls on a repository. A write takes effect when the source commits it, or under write-behind when the queue
 * takes it. From its end on, nothing that took effect earlier may be read. Each row is the number of its write.
 */
export class RepositoryCalls extends Recorder {
  #world
  #network
  #core
  #strategy
  #queue = memoryQueue()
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
  }

  makeRandom(process) {
    const { chance, pick } = this.#world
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
    for (const process of processes) await this.#repositoryOf(process).flush()
    const last = this.#effects.map((effects) => effects.at(-1))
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
      const options = { queue: this.#queueSeenBy(process), interval: 30, backoff: 5, maxAttempts: 1000, claimTtl: 1000 }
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
    const call = async (act) => {
      if (process.isDead) return never
      await sleep(upTo(pick([2, 20, 150])))
      if (chance(0.05)) throw SOURCE_FAILURE
      const result = act()
      await sleep(upTo(pick([2, 20, 150])))
      if (chance(0.05)) throw SOURCE_FAILURE
      return result
    }
    const commit = (write, id, row) => {
      this.#rows.set(id, row)
      if (!isBehind) this.#takeEffect(write)
    }
    return {
      load: (id) => call(() => this.#rows.get(id)),
      loadMany: (ids) => call(() => new Map(ids.map((id) => [id, this.#rows.get(id)]))),
      save: (id, number) => call(() => commit(this.#writes[number], id, number)),
      remove: (id) => {
        const write = isBehind ? undefined : this.#nextDelete(process, id)
        return call(() => commit(write, id, undefined))
      },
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
    const open = (name, host) => {
      const queue = this.#queue.open(name, host)
      const carried =
        (method) =>
        (...args) =>
          this.#network.carry(process, () => queue[method](...args))
      const put = (records, maxSize) => {
        const writes = records.map(({ record }) => {
          const [id, number] = JSON.parse(Buffer.from(record.subarray(1)))
          return this.#writes[number] ?? this.#nextDelete(process, id)
        })
        return this.#network.carry(process, () => {
          for (const write of writes) this.#takeEffect(write)
          return queue.put(records, maxSize)
        })
      }
      return { ...Object.fromEntries(Object.keys(queue).map((method) => [method, carried(method)])), put }
    }
    return { open }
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

import { Recorder, SOURCE_FAILURE } from './recorder.mjs'

const KEYS = ['a', 'b', 'c']
const TAGS = ['x', 'y']
/** Each contains the next. */
const SCOPES = ['', '/s', '/s/t']

/** Enough misses in a row for the next load to go for its lease without a read. */
const ABSENT_KEYS = Array.from({ length: 34 }, (_, index) => `absent:${index}`)

const scopeOf = (process, path) =>
  path
    .split('/')
    .slice(1)
    .reduce((scope, name) => scope.scope(name), process.cache)

/** Random calls on the keys, tags and scopes of the processes' caches. */
export class Calls extends Recorder {
  #world
  #values = []
  #keys
  #scopes
  #scanRate

  constructor(world) {
    super(world)
    this.#world = world
    this.#keys = KEYS.slice(0, 1 + world.upTo(2))
    this.#scopes = world.pick([[''], [''], ['/s/t'], SCOPES])
    this.#scanRate = world.pick([0, 0, 0, 0.3])
  }

  makeRandom(process) {
    const { pick, some } = this.#world
    const scope = pick(this.#scopes)
    const key = pick(this.#keys)
    const keys = [key, ...some(this.#keys, 0.5)]
    const tags = [pick(TAGS)]
    const target = scopeOf(process, scope)
    const cleared = pick(SCOPES)
    const getOrSet = () => this.#getOrSet(process, scope, key)
    const get = () => this.#read(process, scope, keys, () => target.getMany(keys))
    const call = pick([
      ...[getOrSet, getOrSet, getOrSet, getOrSet, getOrSet, getOrSet, get, get],
      () => this.#getOrSetMany(process, scope, keys),
      () => this.#set(process, scope, key),
      () => this.change(process, { kind: 'keys', scope, keys }, () => target.delete(keys)),
      () => this.change(process, { kind: 'tags', tags }, () => target.invalidateTags(tags)),
      pick([
        () => this.change(process, { kind: 'clear', scope: cleared }, () => scopeOf(process, cleared).clear()),
        () => target.expire(key),
        () => target.expireTags(tags),
      ]),
    ])
    this.track(process, call)
  }

  readEverything(process) {
    for (const scope of this.#scopes) {
      this.track(process, () => this.#read(process, scope, KEYS, () => scopeOf(process, scope).getMany(KEYS)))
    }
  }

  #options() {
    const { pick, some } = this.#world
    return {
      ttl: pick([20, 100, '1h', '1h']),
      tags: some(TAGS, 0.3),
      ...pick([
        {},
        {},
        { staleWhileRevalidate: '1h' },
        { staleIfError: '1h' },
        { staleIfError: '1h', softTimeout: 10 },
      ]),
      ...pick([{}, {}, {}, { earlyRefresh: 0.5 }, { jitter: 0.5 }, { timeout: 40 }]),
    }
  }

  #newValue(scope, key, tags, born) {
    const value = { id: this.#values.length, scope, key, tags, born }
    this.#values.push(value)
    return value
  }

  async #load(scope, keys, options, context) {
    const { chance, pick, sleep, some, stamp, upTo } = this.#world
    const lateTags = some(TAGS, 0.25)
    const values = keys.map((key) => this.#newValue(scope, key, [...options.tags, ...lateTags], stamp()))
    await sleep(upTo(pick([2, 20, 150])))
    context.addTags(lateTags)
    await sleep(upTo(pick([0, 10, 10, 600])))
    if (chance(0.1)) throw SOURCE_FAILURE
    if (chance(0.05)) context.skip()
    return new Map(values.map(({ key, id }) => [key, id]))
  }

  async #getOrSet(process, scope, key) {
    const { chance, sleep, upTo } = this.#world
    const options = this.#options()
    if (chance(this.#scanRate)) {
      await scopeOf(process, scope).getMany(ABSENT_KEYS, { tags: options.tags })
      await sleep(upTo(5))
      if (process.isDead) return
    }
    const loader = async (context) => (await this.#load(scope, [key], options, context)).get(key)
    return this.#read(process, scope, [key], async () => [await scopeOf(process, scope).getOrSet(key, loader, options)])
  }

  #getOrSetMany(process, scope, keys) {
    const options = this.#options()
    const loader = (missing, context) => this.#load(scope, missing, options, context)
    return this.#read(process, scope, keys, () => scopeOf(process, scope).getOrSetMany(keys, loader, options))
  }

  async #set(process, scope, key) {
    const options = this.#options()
    const value = this.#newValue(scope, key, options.tags)
    const change = { kind: 'keys', scope, keys: [key], values: [value] }
    await this.change(process, change, () => scopeOf(process, scope).set(key, value.id, options))
    value.born = change.ended
  }

  async #read(process, scope, keys, call) {
    const began = this.#world.stamp()
    const ids = await call()
    if (process.isDead) return
    for (const [index, id] of ids.entries()) {
      if (id !== undefined)
        this.history.reads.push({ process, scope, key: keys[index], began, value: this.#values[id] })
    }
  }
}

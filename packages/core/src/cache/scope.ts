import type { Schema } from '../contracts/schema.ts'
import { type Address, Keyspace } from '../entry/keys.ts'
import { entryFor } from '../levels/fill.ts'
import type { LocalLevel } from '../levels/local/local-level.ts'
import type { Confirmation } from '../levels/writer.ts'
import type { BatchLoadContext, LoadContext } from '../loading/load-context.ts'
import type { Settings } from '../options/cache-options.ts'
import { badArgument, checkFunction, checkName, checkNames } from '../options/checks.ts'
import { type EntryOptions, type Policy, resolvePolicy } from '../options/entry-options.ts'
import { builtInName } from '../values/kinds.ts'
import type { Engine } from './engine.ts'
import { resolveKeyedPolicy } from './keyed-options.ts'
import type { BatchOptions, CachedFunction, ReadOptions, Scope, WrapOptions } from './types.ts'
import { wrap } from './wrap.ts'

const oneOrMany = (name: string, given: unknown): readonly string[] =>
  typeof given === 'string' ? [checkName(name, given)] : checkNames(name, given)

/** Checks what the user passes, and turns keys into addresses. */
export class CacheScope implements Scope {
  readonly #engine: Engine
  readonly #space: Keyspace
  readonly #settings: Settings
  readonly #memory: LocalLevel | undefined

  constructor(engine: Engine, space: Keyspace) {
    this.#engine = engine
    this.#space = space
    this.#settings = engine.stack.settings
    this.#memory = engine.stack.locals.levels[0]
  }

  // `get` and `getOrSet` are not async, which would cost a read from a lower level three more turns.
  get<Value>(key: string, options?: ReadOptions): Promise<Value | undefined> {
    try {
      const { tags, schema } = this.#checkCall(key, options)
      return (this.#memoryHit(key, schema) ??
        this.#engine.reader.get(this.#space.addressOf(key, tags), schema)) as Promise<Value>
    } catch (error) {
      return Promise.reject(error)
    }
  }

  getOrSet<Value>(key: string, loader: (load: LoadContext) => Value | PromiseLike<Value>, options?: EntryOptions) {
    try {
      const policy = this.#checkCall(key, options)
      checkFunction('loader', loader)
      return (this.#memoryHit(key, policy.schema) ?? this.#load(key, policy, loader)) as Promise<Value>
    } catch (error) {
      return Promise.reject<Value>(error)
    }
  }

  async getMany<Value>(keys: readonly string[], options?: ReadOptions): Promise<Array<Value | undefined>> {
    this.#checkCall('', options)
    return Promise.all(checkNames('keys', keys).map((key) => this.get<Value>(key, options)))
  }

  async has(key: string, options?: ReadOptions): Promise<boolean> {
    const { tags, schema } = this.#checkCall(key, options)
    const hit = await this.#engine.reader.find(this.#space.addressOf(key, tags), schema)
    return hit?.entry.value.bytes !== undefined
  }

  async getOrSetMany<Value, Key extends string>(
    keys: readonly Key[],
    loader: (
      missing: Key[],
      load: BatchLoadContext<Key>,
    ) => ReadonlyMap<string, Value> | PromiseLike<ReadonlyMap<string, Value>>,
    options?: BatchOptions,
  ): Promise<Array<Value | undefined>> {
    this.#engine.checkOpen()
    const asked = checkNames('keys', keys).slice()
    checkFunction('loader', loader)
    const { policy, tagsFor } = resolveKeyedPolicy<[string]>(this.#settings.policy, options)
    const addresses = [...new Set(asked)].map((key) => this.#space.addressOf(key, tagsFor(key)))
    const values = await this.#engine.reader.getOrLoadMany(addresses, policy, async (missing, context) => {
      const loaded = await loader(
        missing.map(({ key }) => key as Key),
        context,
      )
      if (builtInName(loaded) !== 'Map') throw badArgument('loader', loaded, 'a loader that returns a Map by key')
      for (const key of loaded.keys()) {
        if (typeof key !== 'string') throw badArgument('loader', key, 'the given keys, as strings, in the Map')
      }
      return missing.map(({ key }) => loaded.get(key))
    })
    const byKey = new Map(addresses.map(({ key }, index) => [key, values[index]]))
    return asked.map((key) => byKey.get(key)?.take(this.#settings.isolation) as Value | undefined)
  }

  async set(key: string, value: unknown, options?: EntryOptions): Promise<Confirmation> {
    const policy = this.#checkCall(key, options)
    return this.#engine.writer.replace([this.#replacement(this.#space.addressOf(key, policy.tags), value, policy)])
  }

  async setMany(entries: Iterable<readonly [string, unknown]>, options?: BatchOptions): Promise<Confirmation> {
    this.#engine.checkOpen()
    const wanted = 'a Map, or a list of [key, value] pairs'
    if (typeof entries?.[Symbol.iterator] !== 'function') throw badArgument('entries', entries, wanted)
    const { policy, tagsFor } = resolveKeyedPolicy<[string]>(this.#settings.policy, options)
    const replacements = Array.from(entries, (pair) => {
      if (!Array.isArray(pair) || pair.length !== 2) throw badArgument('entries', pair, wanted)
      const key = checkName('key', pair[0])
      return this.#replacement(this.#space.addressOf(key, tagsFor(key)), pair[1], policy)
    })
    return this.#engine.writer.replace(replacements)
  }

  wrap<This, Args extends unknown[], Result>(
    name: string,
    fn: (this: This, ...args: Args) => Result,
    options?: WrapOptions<Args>,
  ): CachedFunction<This, Args, Awaited<Result>> {
    return wrap(this.#engine, this.#space, name, fn, options)
  }

  async delete(keys: string | readonly string[]): Promise<Confirmation> {
    return this.#invalidate(this.#idsOfKeys(keys), false)
  }

  async expire(keys: string | readonly string[]): Promise<Confirmation> {
    return this.#invalidate(this.#idsOfKeys(keys), true)
  }

  async invalidateTags(tags: string | readonly string[]): Promise<Confirmation> {
    return this.#invalidate(this.#marksOfTags(tags), false)
  }

  async expireTags(tags: string | readonly string[]): Promise<Confirmation> {
    return this.#invalidate(this.#marksOfTags(tags), true)
  }

  async clear(): Promise<Confirmation> {
    return this.#invalidate([this.#space.mark], false)
  }

  scope(name: string): Scope {
    return new CacheScope(this.#engine, new Keyspace(checkName('name', name), this.#space))
  }

  #checkCall(key: string, options: unknown): Readonly<Policy> {
    this.#engine.checkOpen()
    checkName('key', key)
    return resolvePolicy(this.#settings.policy, options)
  }

  #memoryHit(key: string, schema: Schema | undefined): Promise<unknown> | undefined {
    const entry = this.#memory?.peek(this.#space, key, this.#settings.clock.now())
    return this.#engine.reader.serveAtOnce(entry, key, schema)
  }

  #load(key: string, policy: Readonly<Policy>, loader: (load: LoadContext) => unknown): Promise<unknown> {
    const address = this.#space.addressOf(key, policy.tags)
    return this.#engine.reader.getOrLoad(address, policy, async (_, context) => [await loader(context)])
  }

  #replacement(address: Address, value: unknown, policy: Readonly<Policy>) {
    const { stack } = this.#engine
    return { address, entry: entryFor(stack, address, stack.encode(address, value), policy) }
  }

  #idsOfKeys(keys: unknown): string[] {
    return oneOrMany('keys', keys).map((key) => this.#space.idOf(key))
  }

  #marksOfTags(tags: unknown): string[] {
    return oneOrMany('tags', tags).map((tag) => this.#space.markOfTag(tag))
  }

  #invalidate(ids: readonly string[], soft: boolean): Promise<Confirmation> {
    this.#engine.checkOpen()
    return this.#engine.writer.invalidate([...new Set(ids)], soft)
  }
}

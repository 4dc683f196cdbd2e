import type { Behavior, StrategyContext } from '../contracts/strategy.ts'
import { argumentKey } from '../entry/argument-key.ts'
import type { Keyspace } from '../entry/keys.ts'
import { InputError } from '../errors.ts'
import { badArgument, badOption, checkMethods, checkName, checkOptionNames, parseCount } from '../options/checks.ts'
import { parseBound } from '../options/duration.ts'
import { ENTRY_OPTIONS, resolvePolicy } from '../options/entry-options.ts'
import { asideBehavior, cacheAside } from '../strategies/cache-aside.ts'
import { printedAs } from '../support/printing.ts'
import { classesOf } from '../values/bounded-serializer.ts'
import { copyIfPlain } from '../values/tree.ts'
import { Changes } from './changes.ts'
import type { Engine } from './engine.ts'
import { EntryGroup } from './entry-group.ts'
import { resolveKeyedPolicy } from './keyed-options.ts'
import type { Repository, RepositoryOptions } from './repository-types.ts'
import { checkSource, sourceLoader } from './source-loader.ts'

function idKey({ settings }: Engine, id: unknown): string {
  if (id === undefined || id === null) throw badArgument('id', id, 'a number, a string or a plain object')
  return argumentKey([id], classesOf(settings.serializer))
}

/** An array may be a list of ids, or one composite id. To invalidate too much does no harm, so it counts as both. */
function keysMeantBy(engine: Engine, given: unknown): string[] {
  if (!Array.isArray(given)) return [idKey(engine, given)]
  const members = given.filter((id) => id !== undefined && id !== null).map((id) => idKey(engine, id))
  try {
    return [...members, idKey(engine, given)]
  } catch {
    // As one id it would be too long.
    return members
  }
}

function checkIds<Id>(ids: readonly Id[]): readonly Id[] {
  if (!Array.isArray(ids)) throw badArgument('ids', ids, 'an array of ids')
  return ids
}

/** Builds what a strategy works with. Its misses go to `load`, which the strategy may replace. */
function assemble<Id, Value>(engine: Engine, space: Keyspace, name: string, options: RepositoryOptions<Id, Value>) {
  const { source, strategy = cacheAside(), trackHotKeys, ...entryOptions } = options
  checkSource(source)
  checkMethods('strategy', strategy, ['open'], 'cacheAside(), readThrough(), writeThrough() or writeBehind(options)')
  const { settings, monitor, entries } = engine
  const names = space.group('r', name)
  const defaults = resolvePolicy(settings.policy, strategy.defaults)
  const { policy, tagsFor } = resolveKeyedPolicy<[Id]>(defaults, entryOptions)
  const addressOf = (id: Id) => names.addressOf(idKey(engine, id), tagsFor(id))
  const changes = new Changes(engine, policy)
  const group = new EntryGroup<Id>(engine, {
    policy,
    addressOf,
    isKeyedByContent: true,
    valuesOf: (id) => [id],
    load: (ids, loadContext) => (behavior.load ? behavior.load(ids, loadContext) : context.load(ids, loadContext)),
    loadsInBatches: source.loadMany !== undefined,
    hotKeys: engine.hotKeysOf(space, names.id, trackHotKeys),
  })
  const payloadAt = (key: string) => ({ id: `${names.id}#${key}` })

  const context: StrategyContext<Id, Value> = {
    name: names.id,
    source: source as StrategyContext<Id, Value>['source'],
    entries: {
      get: (id) => group.get(id) as Promise<Value>,
      getEach: (ids) => group.getEach(ids) as Array<Promise<Value>>,
      invalidate: (ids) => group.invalidate(ids),
      invalidateAfter: (id, change) => changes.invalidateAfter(addressOf(id), change),
      replaceWith: (id, change, timeout = policy.timeout) => changes.replaceWith(addressOf(id), change, timeout),
    },
    load: sourceLoader(source, (id) => idKey(engine, id)),
    keyOf: (id) => space.storedName(idKey(engine, id)),
    encode(key, data) {
      const { maxValueBytes } = settings
      // Processes of any release read the queue, so its values are never packed.
      const value = entries.serialize(payloadAt(key), data)
      if (!entries.isOversize(value)) return value.bytes ?? new Uint8Array()
      const message = `The value has at least ${value.size} bytes, over the limit of ${maxValueBytes}. Use a larger maxValueBytes.`
      throw new InputError('LIMIT_EXCEEDED', 'value', message)
    },
    decode: (key, bytes) => entries.decode(payloadAt(key), { payload: bytes, isPacked: false }).take('copy'),
    timeouts: { store: settings.storeTimeout, source: policy.timeout },
    report: (error) => monitor.error(error),
    warn: monitor.warn,
  }
  const behavior: Behavior<Id, Value> = strategy.open(context)
  if (behavior.depth) engine.addQueue({ repository: name, id: names.id, depth: behavior.depth.bind(behavior) })
  return { names, group, behavior, aside: asideBehavior(context) }
}

export function createRepository<Id, Value>(
  engine: Engine,
  space: Keyspace,
  name: string,
  options: RepositoryOptions<Id, Value>,
): Repository<Id, Value> {
  engine.checkOpen()
  checkName('name', name)
  checkOptionNames(options, [...ENTRY_OPTIONS, 'source', 'strategy', 'trackHotKeys'])
  const { source } = options
  const { names, group, behavior, aside } = assemble(engine, space, name, options)
  if (behavior.close) engine.drainOnClose(async (timeout) => (await behavior.close?.(timeout)) ?? 0)

  /** Turns what a call throws into a rejection, and refuses it once the cache is closed. */
  function guarded<Args extends unknown[], Result>(call: (...args: Args) => Promise<Result>) {
    return (...args: Args): Promise<Result> => {
      try {
        engine.checkOpen()
        return call(...args)
      } catch (error) {
        return Promise.reject(error)
      }
    }
  }

  return {
    ...printedAs(`[Repository ${name}]`),
    get: guarded((id) => (behavior.get ? behavior.get(copyIfPlain(id)) : aside.get(id))),
    getMany: guarded((ids) =>
      behavior.getMany ? behavior.getMany(checkIds(ids).map(copyIfPlain)) : aside.getMany(checkIds(ids)),
    ),
    set: guarded((given, value) => {
      const id = copyIfPlain(given)
      if (!source.save) throw badOption('source.save', undefined, 'a function, in order to call set')
      if (value === undefined) throw badArgument('value', value, 'delete(id) to remove a record')
      return engine.writer.track(behavior.set ? behavior.set(id, value) : aside.set(id, value))
    }),
    delete: guarded((given) => {
      const id = copyIfPlain(given)
      if (!source.remove) throw badOption('source.remove', undefined, 'a function, in order to call delete')
      return engine.writer.track(behavior.delete ? behavior.delete(id) : aside.delete(id))
    }),
    invalidate: guarded((...ids) =>
      engine.writer.invalidate(ids.flatMap((id) => keysMeantBy(engine, id)).map((key) => names.addressOf(key, []).id)),
    ),
    inspect: (id) => group.inspect(id),
    warm: (ids, warmOptions) => group.warm(ids, warmOptions),
    hotKeys: () => group.hotKeys(),
    flush: guarded(async (flushOptions = {}) => {
      checkOptionNames(flushOptions, ['timeout'])
      const timeout = parseBound('timeout', flushOptions.timeout ?? 60_000)
      await behavior.flush?.(timeout)
    }),
    deadLetters: guarded(async (limit = 100) => (await behavior.deadLetters?.(parseCount('limit', limit))) ?? []),
    discardDeadLetters: guarded(async (ids) => (await behavior.discardDeadLetters?.(ids && checkIds(ids))) ?? 0),
    retryDeadLetters: guarded(async (ids) => (await behavior.retryDeadLetters?.(ids && checkIds(ids))) ?? 0),
  }
}

import { argumentKey } from '../entry/argument-key.ts'
import type { Keyspace } from '../entry/keys.ts'
import { badArgument, badOption, checkFunction, checkName, checkOptionNames } from '../options/checks.ts'
import { ENTRY_OPTIONS } from '../options/entry-options.ts'
import { classesOf } from '../values/bounded-serializer.ts'
import type { Engine } from './engine.ts'
import { EntryGroup } from './entry-group.ts'
import { resolveKeyedPolicy } from './keyed-options.ts'
import type { CachedFunction, WrapOptions } from './types.ts'

export function wrap<This, Args extends unknown[], Result>(
  engine: Engine,
  space: Keyspace,
  name: string,
  fn: (this: This, ...args: Args) => Result,
  options: WrapOptions<Args> = {},
): CachedFunction<This, Args, Awaited<Result>> {
  const { addressOf, id } = space.group('f', checkName('name', name))
  checkFunction('fn', fn)
  checkOptionNames(options, [...ENTRY_OPTIONS, 'key', 'trackHotKeys'])
  const { key, trackHotKeys, ...entryOptions } = options
  if (key !== undefined) checkFunction('key', key, badOption)
  const { policy, tagsFor } = resolveKeyedPolicy<Args>(engine.settings.policy, entryOptions)
  const classes = classesOf(engine.settings.serializer)

  function keyOf(args: Args): string {
    if (!Array.isArray(args))
      throw badArgument('items', args, 'an array of arguments for each call, such as [[1], [2]]')
    if (!key) return argumentKey(args, classes)
    const chosen = key(...args)
    if (typeof chosen === 'string' || Number.isFinite(chosen)) return argumentKey([chosen], classes)
    throw badOption('key', chosen, 'a function that returns a string or a number')
  }

  const callOn = (self: This) => async (calls: readonly Args[]) => [await fn.apply(self, calls[0] as Args)]
  const group = new EntryGroup<Args>(engine, {
    policy,
    addressOf: (args) => addressOf(keyOf(args), tagsFor(...args)),
    isKeyedByContent: !key,
    valuesOf: key ? undefined : (args) => args,
    load: callOn(undefined as This),
    loadsInBatches: false,
    hotKeys: engine.hotKeysOf(space, id, trackHotKeys),
  })

  function cached(this: This, ...args: Args): Promise<Awaited<Result>> {
    try {
      engine.checkOpen()
      return group.get(args, this === undefined ? undefined : callOn(this)) as Promise<Awaited<Result>>
    } catch (error) {
      return Promise.reject(error)
    }
  }

  return Object.assign(Object.defineProperty(cached, 'name', { value: name }), {
    async invalidate(...args: Args) {
      engine.checkOpen()
      return group.invalidate([args])
    },
    inspect: (...args: Args) => group.inspect(args),
    warm: group.warm.bind(group),
    hotKeys: group.hotKeys.bind(group),
  })
}

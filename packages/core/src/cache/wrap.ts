import { argumentKey } from '../entry/argument-key.ts'
import type { Keyspace } from '../entry/keys.ts'
import { badOption, checkFunction, checkName, checkOptionNames } from '../options/checks.ts'
import { ENTRY_OPTIONS } from '../options/entry-options.ts'
import type { Engine } from './engine.ts'
import { resolveKeyedPolicy } from './keyed-options.ts'
import type { CachedFunction, WrapOptions } from './types.ts'

export function wrap<This, Args extends unknown[], Result>(
  engine: Engine,
  space: Keyspace,
  name: string,
  fn: (this: This, ...args: Args) => Result,
  options: WrapOptions<Args> = {},
): CachedFunction<This, Args, Awaited<Result>> {
  const addressOf = space.group('f', checkName('name', name))
  checkFunction('fn', fn)
  checkOptionNames(options, [...ENTRY_OPTIONS, 'key'])
  const { key, ...entryOptions } = options
  if (key !== undefined) checkFunction('key', key, badOption)
  const { locals, settings } = engine.stack
  const { policy, tagsFor } = resolveKeyedPolicy<Args>(settings.policy, entryOptions)

  function keyOf(args: Args): string {
    if (!key) return argumentKey(args)
    const chosen = key(...args)
    if (typeof chosen === 'string' || Number.isFinite(chosen)) return argumentKey([chosen])
    throw badOption('key', chosen, 'a function that returns a string or a number')
  }

  function cached(this: This, ...args: Args): Promise<Awaited<Result>> {
    try {
      engine.checkOpen()
      const address = addressOf(keyOf(args), tagsFor(...args))
      const entry = locals.levels[0]?.peekById(address.id, settings.clock.now())
      const result =
        engine.reader.serveAtOnce(entry, address.key, policy.schema) ??
        engine.reader.getOrLoad(address, policy, async () => [await fn.apply(this, args)])
      return result as Promise<Awaited<Result>>
    } catch (error) {
      return Promise.reject(error)
    }
  }

  return Object.assign(Object.defineProperty(cached, 'name', { value: name }), {
    async invalidate(...args: Args) {
      engine.checkOpen()
      return engine.writer.invalidate([addressOf(keyOf(args), []).id])
    },
  })
}

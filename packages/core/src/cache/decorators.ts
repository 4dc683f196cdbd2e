import { badArgument, badOption, checkMethods, checkNames, checkOptionNames, isObject } from '../options/checks.ts'
import type { Scope, WrapOptions } from './types.ts'

/** A cache or scope, or a function that gets it from the instance, as with dependency injection. */
type ScopeOf<This> = Scope | ((instance: This) => Scope)

/** Fits an async method as a standard decorator, and under `experimentalDecorators`. */
interface AsyncMethodDecorator<This, Args extends unknown[]> {
  <Method extends (this: This, ...args: [...Args, ...never[]]) => Promise<unknown>>(
    method: Method,
    context: ClassMethodDecoratorContext,
  ): Method
  <Method extends (...args: [...Args, ...never[]]) => Promise<unknown>>(
    target: object,
    name: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void
}

/** The options of `@cached`. */
export interface CachedOptions<Args extends unknown[]> extends WrapOptions<Args> {
  /** Identifies the method across processes. Default: `Class.method`, which a minifier may change. */
  name?: string | undefined
}

type Names<Args extends unknown[]> = readonly string[] | ((...args: Args) => readonly string[])

/** What `@invalidates` invalidates. */
export interface InvalidatesOptions<Args extends unknown[]> {
  tags?: Names<Args> | undefined
  keys?: Names<Args> | undefined
}

type Method<This, Args extends unknown[]> = (this: This, ...args: Args) => unknown

/** What reflect-metadata adds, where it is loaded. */
interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[]
  getOwnMetadata(key: unknown, target: object): unknown
  defineMetadata(key: unknown, value: unknown, target: object): void
}

function decorator<This, Args extends unknown[]>(
  replace: (method: Method<This, Args>, name: string) => Method<This, Args>,
): AsyncMethodDecorator<This, Args> {
  return ((first: unknown, second: unknown, descriptor?: PropertyDescriptor) => {
    const isStandard = isObject(second)
    const method = isStandard ? second.kind === 'method' && first : descriptor?.value
    if (typeof method !== 'function') throw badArgument('target', method, 'this decorator on a method')
    const name = String(isStandard ? second.name : second)
    const replacement = Object.defineProperty(replace(method as Method<This, Args>, name), 'name', { value: name })
    // NestJS keeps what earlier decorators said of a method on the function itself.
    const reflect = Reflect as unknown as Metadata
    for (const key of reflect.getOwnMetadataKeys?.(method) ?? []) {
      reflect.defineMetadata(key, reflect.getOwnMetadata(key, method), replacement)
    }
    return isStandard ? replacement : { ...descriptor, value: replacement }
  }) as AsyncMethodDecorator<This, Args>
}

function scopeFor<This>(cache: ScopeOf<This>, instance: This): Scope {
  const scope = typeof cache === 'function' ? cache(instance) : cache
  checkMethods('cache', scope, ['wrap'], 'a cache, or a function that gives one for the instance')
  return scope
}

const wrappedMethods = new WeakMap<Scope, Map<string, { method: unknown; call: Method<never, never> }>>()

/** The class of the instance, and the one that declares the method if that is another, as in a call through `super`. */
function ownersOf(instance: unknown, methodName: string, method: unknown): string {
  const nameOf = (holder: unknown) =>
    typeof holder === 'function' ? `static ${holder.name}` : holder?.constructor?.name
  let holder = instance
  while (holder && Object.getOwnPropertyDescriptor(holder, methodName)?.value !== method)
    holder = Object.getPrototypeOf(holder)
  return [...new Set([nameOf(instance), nameOf(holder ?? instance)])].join('.')
}

/** Caches a method by its arguments, as `wrap` does. All instances of a class share the entries. */
export function cached<This = unknown, Args extends unknown[] = []>(
  cache: ScopeOf<This>,
  options: CachedOptions<Args> = {},
): AsyncMethodDecorator<This, Args> {
  if (!isObject(options)) throw badOption('options', options, `an object, such as { ttl: '5m' }`)
  const { name: givenName, ...wrapOptions } = options as CachedOptions<Args>
  return decorator((method, methodName) => {
    const replacement: Method<This, Args> = async function (...args) {
      const scope = scopeFor(cache, this)
      const name = givenName ?? `${ownersOf(this, methodName, replacement)}.${methodName}`
      const byName = wrappedMethods.get(scope) ?? new Map()
      const known = byName.get(name) ?? { method, call: scope.wrap<This, Args, unknown>(name, method, wrapOptions) }
      if (known.method !== method)
        throw badOption('name', name, 'a name of its own: another method is cached under this one')
      wrappedMethods.set(scope, byName.set(name, known))
      return known.call.apply(this, args)
    }
    return replacement
  })
}

/** Invalidates after the method, also if that failed, as it may have changed something first. */
export function invalidates<This = unknown, Args extends unknown[] = []>(
  cache: ScopeOf<This>,
  options: InvalidatesOptions<Args>,
): AsyncMethodDecorator<This, Args> {
  checkOptionNames(options, ['tags', 'keys'])
  if (!options.tags && !options.keys) throw badOption('tags', undefined, 'tags, keys or both')
  return decorator(
    (method) =>
      async function (...args) {
        const scope = scopeFor(cache, this)
        // Worked out first: a wrong name must fail before the source is changed, not after.
        const [tags = [], keys = []] = (['tags', 'keys'] as const).map((option) => {
          const names = options[option] ?? []
          return checkNames(option, typeof names === 'function' ? names(...args) : names, badOption)
        })
        try {
          return await method.apply(this, args)
        } finally {
          await Promise.all([scope.invalidateTags(tags), scope.delete(keys)])
        }
      },
  )
}

import type { Bus } from '../contracts/bus.ts'
import type { Duration } from '../contracts/duration.ts'
import type { EntryOptions } from '../contracts/entry-options.ts'
import type { Isolation } from '../contracts/isolation.ts'
import type { Promotion } from '../contracts/promotion.ts'
import type { Serializer } from '../contracts/serializer.ts'
import type { Store } from '../contracts/store.ts'
import type { Clock } from '../support/clock.ts'
import {
  badOption,
  checkFunction,
  checkMethods,
  checkName,
  checkOptionNames,
  checkSerializer,
  parseCount,
  parseWholeNumber,
} from './checks.ts'
import { parseBound, parseTimeout } from './duration.ts'
import { DEFAULT_POLICY, ENTRY_OPTIONS, resolvePolicy } from './entry-options.ts'

/** The options of `createCache`. Entry options given here are the defaults of every entry. */
export interface CacheOptions extends EntryOptions {
  /** The levels, fastest first. The last is the authority. */
  stores: readonly Store[]
  /** Tells the other processes of invalidations, so that their memory stays in use for longer than `maxLag`. */
  bus?: Bus | undefined
  /** Keeps this cache's keys apart from those of other caches on the same stores. Default: `'default'`. */
  namespace?: string | undefined
  /** Default: `'copy'`. */
  isolation?: Isolation | undefined
  /**
   * Whether objects are copied by functions that are compiled for their shape. Use `false` under a Content Security
   * Policy that reports or forbids `eval`. Default: `true`.
   */
  compileCopiers?: boolean | undefined
  /** Default: `createSerializer()`. */
  serializer?: Serializer | undefined
  /** Hides keys, ids, tags and scopes from the stores and the bus. See `hmacKeys` in `@freshet/core/node`. */
  hashKeys?: ((name: string) => string) | undefined
  /** Keeps a list of this many of the most read keys outside scopes, for `hotKeys`. */
  trackHotKeys?: number | string | undefined
  /** Which keys enter the levels above the authority. Default: all. */
  promotion?: Promotion | undefined
  /** A value that serializes to more is returned, but not stored. Default: 8 MiB. */
  maxValueBytes?: number | string | undefined
  /**
   * With no memory level: about how much heap holds what was read lately, decoded. A read still goes to the store, and
   * skips the decoding if it brings the same entry. Default: 16 MiB. Use 0 to keep nothing.
   */
  maxDecodedBytes?: number | string | undefined
  /** How long memory may trail an invalidation made by another process. Default: 1 s. */
  maxLag?: Duration | undefined
  /** The longest that an upper level keeps an entry without reading it again from below. Default: 1 minute. */
  localTtl?: Duration | undefined
  /** The deadline of each call to a store or the bus. Default: 250 ms. */
  storeTimeout?: Duration | undefined
  /** After `failures` failed calls in a row (default 5), a store is left alone for `cooldown` (default 500 ms). */
  breaker?: { failures?: number | undefined; cooldown?: Duration | undefined } | undefined
  /** How long a process that died while loading holds up the others. Default: 2 s. */
  leaseTtl?: Duration | undefined
  /** How long a caller waits for someone else's load before it runs its own. Default: 10 s. */
  maxWait?: Duration | undefined
  /** The source of the time, for tests. Default: `Date`. */
  clock?: Clock | undefined
}

export type Settings = ReturnType<typeof resolveSettings>

const ISOLATIONS: readonly unknown[] = ['copy', 'freeze', 'none']
const SYSTEM_CLOCK: Clock = { now: () => Date.now() }

function checkStores(stores: unknown): readonly Store[] {
  const wanted = 'a list of stores, fastest first, such as [memoryStore()]'
  if (!Array.isArray(stores) || stores.length === 0) throw badOption('stores', stores, wanted)
  for (const store of stores) checkMethods('stores', store, ['read', 'write', 'swap', 'delete'], wanted)
  if (new Set(stores).size < stores.length) throw badOption('stores', stores, 'each store only once')
  if (stores.some((store: Store, index) => store.local && index > 0 && !stores[index - 1].local)) {
    throw badOption('stores', stores, 'memory stores before all others')
  }
  return [...stores]
}

export function resolveSettings(options: CacheOptions) {
  checkOptionNames(options, [...CACHE_OPTIONS, ...ENTRY_OPTIONS])
  const {
    stores,
    bus,
    namespace = 'default',
    isolation = 'copy',
    compileCopiers = true,
    serializer,
    hashKeys,
    trackHotKeys,
    promotion,
    maxValueBytes = 8 * 1024 * 1024,
    maxDecodedBytes = 16 * 1024 * 1024,
    maxLag = 1000,
    localTtl = 60_000,
    storeTimeout = 250,
    breaker = {},
    leaseTtl = 2000,
    maxWait = 10_000,
    clock = SYSTEM_CLOCK,
    ...entryOptions
  } = options
  if (!ISOLATIONS.includes(isolation)) throw badOption('isolation', isolation, `'copy', 'freeze' or 'none'`)
  if (typeof compileCopiers !== 'boolean') throw badOption('compileCopiers', compileCopiers, 'true or false')
  if (bus !== undefined) checkMethods('bus', bus, ['open'], 'a bus, such as redisBus(redis)')
  if (promotion !== undefined) checkMethods('promotion', promotion, ['admit'], 'an object with admit(key)')
  if (serializer !== undefined) checkSerializer(serializer)
  if (hashKeys !== undefined) checkFunction('hashKeys', hashKeys, badOption)
  checkMethods('clock', clock, ['now'], 'an object with now()')
  checkOptionNames(breaker, ['failures', 'cooldown'], 'breaker')
  const { failures = 5, cooldown = 500 } = breaker
  const checkedStores = checkStores(stores)
  const storeLimit = checkedStores.at(-1)?.maxValueBytes ?? Number.POSITIVE_INFINITY
  return {
    stores: checkedStores,
    bus,
    namespace: checkName('namespace', namespace, badOption),
    isolation,
    compileCopiers,
    serializer,
    hashKeys,
    trackHotKeys: trackHotKeys === undefined ? undefined : parseCount('trackHotKeys', trackHotKeys),
    promotion,
    maxValueBytes: Math.min(parseCount('maxValueBytes', maxValueBytes), storeLimit),
    maxDecodedBytes: parseWholeNumber('maxDecodedBytes', maxDecodedBytes, 0),
    maxLag: parseBound('maxLag', maxLag),
    localTtl: parseTimeout('localTtl', localTtl),
    storeTimeout: parseBound('storeTimeout', storeTimeout),
    breaker: { failures: parseCount('breaker.failures', failures), cooldown: parseBound('breaker.cooldown', cooldown) },
    leaseTtl: parseBound('leaseTtl', leaseTtl),
    maxWait: parseBound('maxWait', maxWait),
    clock,
    policy: resolvePolicy(DEFAULT_POLICY, entryOptions),
  }
}

const CACHE_OPTIONS: ReadonlyArray<keyof CacheOptions> = [
  'stores',
  'bus',
  'namespace',
  'isolation',
  'compileCopiers',
  'serializer',
  'hashKeys',
  'trackHotKeys',
  'promotion',
  'maxValueBytes',
  'maxDecodedBytes',
  'maxLag',
  'localTtl',
  'storeTimeout',
  'breaker',
  'leaseTtl',
  'maxWait',
  'clock',
]

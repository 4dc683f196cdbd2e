import type { SerializedEntry } from '../entry/entry.ts'
import type { Address } from '../entry/keys.ts'
import { endOf, lifetimeFrom } from '../entry/lifetime.ts'
import type { Policy } from '../options/entry-options.ts'
import { type Moment, momentOf } from '../support/clock.ts'
import type { CachedValue } from '../values/cached-value.ts'
import { lookupPastCopies } from './lookup.ts'
import type { FillResult, Lease } from './shared/lease.ts'
import type { Stack } from './stack.ts'

/** Makes the entry for a value, or gives `undefined` if it is not to be kept. */
export function entryFor(
  { settings, monitor }: Stack,
  { key, tags }: Pick<Address, 'key' | 'tags'>,
  value: CachedValue,
  policy: Readonly<Policy>,
  chosen: { readonly ttl?: number | undefined; readonly staleIfError?: number | undefined } = {},
): SerializedEntry | undefined {
  const { bytes } = value
  if (bytes && bytes.length > settings.maxValueBytes) {
    monitor.emit('oversize', { key, bytes: bytes.length })
    return undefined
  }
  if (!bytes && policy.notFoundTtl === 0) return undefined
  const now = settings.clock.now()
  const lifetime = lifetimeFrom(
    now,
    bytes ? (chosen.ttl ?? policy.ttl) : policy.notFoundTtl,
    policy,
    chosen.staleIfError,
  )
  return endOf(lifetime) > now ? { value, lifetime, tags, passed: undefined } : undefined
}

/** A load, as the levels see it. */
export interface Filling {
  readonly address: Address
  readonly startedAt: Moment
  /** Missing when the authority is in memory, or failed. */
  readonly lease: Lease | undefined
  readonly admitted: boolean
}

/** Stores what a load made, unless an invalidation has overtaken it. */
export async function fill(stack: Stack, load: Filling, entry: SerializedEntry): Promise<FillResult> {
  const { address, startedAt, lease, admitted } = load
  const { memory } = stack
  const verifiedAt = momentOf(stack.settings.clock)
  const result = lease ? await lease.fill(entry) : 'unshared'
  if (result === 'stored') {
    memory.put(address, entry, admitted, verifiedAt)
    if (admitted && stack.shared.length > 1) await fillUpperStores(stack, address)
  } else if (result === 'unshared') {
    if (memory.changedSince(startedAt.tick, address, entry.tags)) return 'rejected'
    // With the authority down, memory is all that shields the source, so it takes the entry whether hot or not.
    memory.put(address, entry, admitted || !memory.authority, startedAt)
  }
  return result
}

/** Shared levels above the authority are only ever filled from it, by promotion. */
export async function fillUpperStores(stack: Stack, address: Address): Promise<void> {
  await lookupPastCopies(stack, address)
}

/** Ends a load that has nothing to store. The old entry goes too if the load has shown it to be `outdated`. */
export async function abandon({ memory }: Stack, load: Filling, outdated: boolean): Promise<undefined> {
  if (outdated && !memory.changedSince(load.startedAt.tick, load.address, [])) memory.evict(load.address.id)
  await load.lease?.release(!outdated)
}

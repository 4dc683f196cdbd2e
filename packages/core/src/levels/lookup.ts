import type { Schema } from '../contracts/schema.ts'
import type { Entry, SerializedEntry } from '../entry/entry.ts'
import type { Address } from '../entry/keys.ts'
import { endOf } from '../entry/lifetime.ts'
import type { EntryRecord } from '../entry/record.ts'
import { describe, failure } from '../errors.ts'
import { collectorOf, inheritFrom } from '../load/tag-collector.ts'
import { type Moment, momentOf } from '../support/clock.ts'
import type { LevelCounter } from '../support/monitor.ts'
import { Lease } from './shared/lease.ts'
import type { SharedLevel, StoreSnapshot } from './shared/shared-level.ts'
import type { Stack } from './stack.ts'

/** What the levels hold for a key. */
export interface Found<Held extends Entry = Entry> {
  /** A valid entry, which may be due for a refresh, or stale. */
  readonly hit: { readonly entry: Held; readonly level: LevelCounter } | undefined
  /** Is the entry fresh, and not yet due for a refresh? */
  readonly isCurrent: boolean
  /** Where no entry is current: what the authority holds, if it is a shared store and answered. */
  readonly snapshot: StoreSnapshot | undefined
  /** May the key enter the upper levels? */
  readonly admitted: boolean
}

/**
 * The one read path. It goes down the levels until one has a current entry, and promotes that. Otherwise the
 * authority has the last word, or, when it fails, whatever an upper level still vouches for.
 */
export function lookup(
  stack: Stack,
  address: Address,
  schema?: Schema,
  admitted?: boolean,
  began = momentOf(stack.settings.clock),
): Promise<Found> {
  return stack.memory.levels.length > 0
    ? lookupFromMemory(stack, address, schema, admitted, began)
    : lookupShared(stack, address, schema, admitted ?? stack.admits(address), began)
}

async function lookupFromMemory(
  stack: Stack,
  address: Address,
  schema: Schema | undefined,
  admitted: boolean | undefined,
  began: Moment,
): Promise<Found> {
  const { memory } = stack
  // Memory may lag for a moment. An entry that is made of its value would stay wrong for all its life.
  const mustNotLag = stack.authority !== undefined && collectorOf(stack) !== undefined
  let fallback: Found['hit']
  for (const level of memory.levels) {
    const copy = level.find(address.id)
    const entry = copy?.read(began.time)
    if (!copy || !entry || !level.lagGuard.isWithinLag(copy.validatedAt, began.time)) continue
    if (schema && entry.passed !== schema && !(await passes(stack, entry, schema))) continue
    const hit = { entry, level: level.counter }
    if (began.time < entry.lifetime.refreshAt && !mustNotLag) {
      const above = memory.levels.slice(0, memory.levels.indexOf(level))
      if (above.length > 0 && stack.admits(address)) {
        for (const upper of above)
          upper.put(address, entry, upper.lagGuard === level.lagGuard ? copy.validatedAt : began, began.tick)
      }
      return { hit, isCurrent: true, snapshot: undefined, admitted: true }
    }
    fallback = hit
  }
  const found = await lookupShared(stack, address, schema, admitted ?? stack.admits(address), began, fallback)
  if (mustNotLag && fallback && found.hit === fallback) inheritFrom(stack, address, [], true)
  return found
}

/** Asks the authority, whatever the levels above it hold, and replaces their copies with its entry. */
export const lookupPastCopies = (stack: Stack, address: Address, schema?: Schema): Promise<Found> =>
  lookupShared(stack, address, schema, true, momentOf(stack.settings.clock), undefined, false)

async function lookupShared(
  stack: Stack,
  address: Address,
  schema: Schema | undefined,
  admitted: boolean,
  began: Moment,
  fallback?: Found['hit'],
  takesCopies = true,
): Promise<Found> {
  const { memory, settings } = stack
  const promotions: Lease[] = []
  let found: Found<SerializedEntry> | undefined
  for (const level of stack.shared) {
    // What goes into a shared level gets new stamps there, so a lag of a moment would last for all its life.
    const snapshot = await level.read(address, promotions.length > 0 || collectorOf(stack) !== undefined)
    if (!snapshot) continue
    let here = foundIn(stack, level, address, snapshot, admitted)
    if (schema && here.hit && !(await passes(stack, here.hit.entry, schema))) {
      snapshot.entry = undefined
      here = { ...here, hit: undefined, isCurrent: false }
    }
    if ((here.isCurrent && takesCopies) || level === stack.authority) {
      found = here
      if (here.hit && here.isCurrent && admitted && memory.levels.length > 0) {
        memory.put(address, here.hit.entry, true, { tick: began.tick, time: began.time - level.lag })
      }
      break
    }
    // Others read this level too, so a promotion into it is fenced like a load, with the level below as its loader.
    if (admitted && (!snapshot.lease || snapshot.lease.until <= settings.clock.now())) {
      const lease = await level.claim(address, snapshot, address.tags, 0)
      if (lease instanceof Lease) promotions.push(lease)
    }
  }
  if (promotions.length > 0) await promote(promotions, found, began.time + settings.localTtl)
  return found ?? { hit: fallback, isCurrent: false, snapshot: undefined, admitted }
}

function foundIn(
  stack: Stack,
  level: SharedLevel,
  address: Address,
  snapshot: StoreSnapshot | undefined,
  admitted: boolean,
): Found<SerializedEntry> {
  const entry = snapshot?.entry && open(stack, level, address, snapshot.entry)
  if (snapshot && !entry) snapshot.entry = undefined
  const isCurrent = entry !== undefined && stack.settings.clock.now() < entry.lifetime.refreshAt
  return { hit: entry && { entry, level: level.counter }, isCurrent, snapshot, admitted }
}

async function promote(
  leases: readonly Lease[],
  found: Found<SerializedEntry> | undefined,
  limit: number,
): Promise<void> {
  const entry = found?.isCurrent ? found.hit?.entry : undefined
  await Promise.all(
    leases.map((lease) => (entry ? lease.fill(entry, Math.min(limit, endOf(entry.lifetime))) : lease.release(false))),
  )
}

function open(stack: Stack, level: SharedLevel, address: Address, record: EntryRecord): SerializedEntry | undefined {
  const { lifetime, tags } = record
  try {
    return { value: stack.decoded.open(address.id, record), lifetime, tags, passed: undefined }
  } catch (cause) {
    const what = `The value of ${describe(address.key)} cannot be read`
    stack.monitor.error(failure('UNREADABLE_ENTRY', what, cause), level.counter)
    return undefined
  }
}

async function passes(stack: Stack, entry: Entry, schema: Schema): Promise<boolean> {
  // A remembered "not found" is no value to check.
  if (!entry.value.isFound) return true
  try {
    if ((await schema['~standard'].validate(entry.value.take('copy'))).issues) return false
    entry.passed = schema
    return true
  } catch (cause) {
    stack.monitor.error(failure('CALLBACK_FAILED', 'A schema threw', cause))
    return false
  }
}

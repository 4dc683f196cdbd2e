import type { Schema } from '../contracts/schema.ts'
import type { Address } from '../entry/keys.ts'
import { type Found, lookup, lookupPastCopies } from '../levels/lookup.ts'
import type { Stack } from '../levels/stack.ts'
import type { Look } from './joining.ts'

const onlyCurrent = (found: Found): Found => (found.isCurrent ? found : { ...found, hit: undefined })

/** Finds no entry that is due or stale. */
export function lookForCurrent(stack: Stack, address: Address, schema: Schema | undefined): Look {
  return () => lookup(stack, address, schema, true).then(onlyCurrent)
}

/** Finds only an entry that replaced the one of its first look. Tokens tell them apart, since clocks may differ. */
export function lookForNew(stack: Stack, address: Address, schema: Schema | undefined): Look {
  let old: { readonly token: number | undefined } | undefined
  return async () => {
    const snapshot = await stack.authority?.read(address)
    old ??= snapshot && { token: snapshot.entry?.token }
    const isNew = snapshot?.entry !== undefined && snapshot.entry.token !== old?.token
    if (isNew) return onlyCurrent(await lookupPastCopies(stack, address, schema))
    return { hit: undefined, isCurrent: false, snapshot, admitted: true }
  }
}

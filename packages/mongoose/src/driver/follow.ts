import { repeatLater } from '@freshet/core/adapter'
import type { mongo } from 'mongoose'
import { type Damage, invalidateFor, isBound } from '../binding.ts'
import { ALL, SCHEMA } from '../tags.ts'
import { type CallOptions, type Driver, isDocument, wrapMethod } from './types.ts'

export type Owned = { readonly client: mongo.MongoClient }

/**
 * Marks the options of a call that is followed already, so that the calls it makes are not followed again. A symbol,
 * since `createCollection` sends all its named options to the server, which refuses unknown ones.
 */
export const FOLLOWED = Symbol.for('freshet.followed')
const MAX_PENDING_TAGS = 10_000

/** What each transaction has written so far. */
const transactions = new WeakMap<mongo.ClientSession, Set<string>>()

export const optionsIn = (value: unknown): CallOptions => (isDocument(value) ? value : {})

/** The server never answered, so it may yet make the change. */
function isUnanswered(error: unknown): boolean {
  const { name, errorLabels, writeErrors } = optionsIn(error)
  if (Array.isArray(errorLabels) && errorLabels.includes('UnknownTransactionCommitResult')) return true
  // A bulk write gives every failure the same name, and lists write errors only if the server answered.
  if (/BulkWrite/.test(String(name))) return !(Array.isArray(writeErrors) && writeErrors.length > 0)
  return /Network|Timeout|Abort/.test(String(name))
}

/** Makes the write, and then invalidates, also if it failed: it may have been made in part. */
export async function follow(
  client: mongo.MongoClient,
  options: CallOptions,
  write: () => unknown,
  damageOf: () => Damage,
) {
  const transaction = options.session?.inTransaction() ? options.session : undefined
  let isLost = false
  try {
    return await write()
  } catch (error) {
    isLost = isUnanswered(error)
    throw error
  } finally {
    const damage = damageOf()
    if (transaction && !damage.includes(SCHEMA)) {
      const pending = transactions.get(transaction) ?? new Set()
      for (const tag of pending.size < MAX_PENDING_TAGS ? damage : [ALL]) pending.add(tag)
      transactions.set(transaction, pending)
    } else {
      if (isLost) repeatLater(() => invalidateFor(client, damage))
      await invalidateFor(client, damage)
    }
  }
}

/** Follows a method. `plan` runs before the call, and gives what to invalidate after it, or `undefined` for nothing. */
export function followMethod<This extends object>(
  prototype: This,
  method: string,
  optionsAt: number,
  plan: (self: This, args: readonly unknown[], options: CallOptions) => Damage | (() => Damage) | undefined,
  clientOf = (self: This) => (self as Owned).client,
): void {
  wrapMethod(prototype, method, (self, args, original) => {
    const [client, options] = [clientOf(self), optionsIn(args[optionsAt])]
    const damage = isBound(client) && !options[FOLLOWED] ? plan(self, args, options) : undefined
    if (!damage) return original(...args)
    const marked = Object.assign([...args], { [optionsAt]: { ...options, [FOLLOWED]: true } })
    return follow(client, options, () => original(...marked), typeof damage === 'function' ? damage : () => damage)
  })
}

export function followTransactions({ ClientSession: { prototype } }: Driver): void {
  wrapMethod(prototype, 'startTransaction', (session, args, original) => {
    const result = original(...args)
    transactions.delete(session)
    return result
  })
  // The tags stay until the next transaction starts, since a commit may be tried again.
  wrapMethod(prototype, 'commitTransaction', (session, args, original) => {
    const pending = transactions.get(session)
    const { client } = session as unknown as Owned
    return pending
      ? follow(
          client,
          {},
          () => original(...args),
          () => [...pending],
        )
      : original(...args)
  })
}

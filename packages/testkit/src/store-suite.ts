import { createCache, type Store } from '@freshet/core'
import { contractCases } from './contract-cases.ts'
import { promiseCases } from './promise-cases.ts'

/** One test, for any runner: `test(name, run)`. */
export interface SuiteCase {
  readonly name: string
  run(): Promise<void>
}

/** Generous, since the suite tests what a store does and not how fast. */
const TIMEOUT = 5000

/**
 * The tests that every store must pass. Each calls `createStore` once and uses keys of its own, so the server need
 * not be empty.
 */
export function storeSuite(createStore: () => Store | Promise<Store>): SuiteCase[] {
  const contract = Object.entries(contractCases).map(([name, check]) => ({
    name,
    async run() {
      const store = await createStore()
      const connection = store.open?.({ timeout: TIMEOUT, onRollback() {}, warn() {} })
      const prefix = crypto.randomUUID()
      try {
        await check(store, (key) => `${prefix}:${key}`)
      } finally {
        await connection?.close()
      }
    },
  }))
  const promises = Object.entries(promiseCases).map(([name, check]) => ({
    name,
    async run() {
      const options = { stores: [await createStore()], namespace: crypto.randomUUID(), storeTimeout: TIMEOUT }
      const [one, other] = [createCache(options), createCache(options)]
      try {
        await check(one, other)
      } finally {
        await Promise.all([one.close(), other.close()])
      }
    },
  }))
  return [...contract, ...promises]
}

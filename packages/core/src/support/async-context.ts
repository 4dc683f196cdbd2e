import type { AsyncLocalStorage } from 'node:async_hooks'

/** Gives `undefined` in a runtime that has no `AsyncLocalStorage`, such as a browser. */
export function createAsyncStorage<Store>(): AsyncLocalStorage<Store> | undefined {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
  return hooks && new hooks.AsyncLocalStorage()
}

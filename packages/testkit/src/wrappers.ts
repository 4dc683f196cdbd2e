import type { Store } from '@freshet/core'

/** A call on its way to a store. */
export interface StoreCall {
  readonly operation: 'read' | 'write' | 'swap' | 'delete'
  readonly keys: readonly string[]
}

/** Stands between a cache and a store. `proceed` makes the real call, as often and as late as you like. */
export type Interceptor = <Result>(call: StoreCall, proceed: () => Promise<Result>) => Promise<Result>

/** Passes each call through `interceptor`. A memory store behind it acts as a shared store. */
export function intercept(store: Store, interceptor: Interceptor): Store {
  const keysOf = (items: ReadonlyArray<{ key: string }>) => items.map(({ key }) => key)
  return {
    name: store.name,
    read: (keys) => interceptor({ operation: 'read', keys }, () => store.read(keys)),
    write: (writes) => interceptor({ operation: 'write', keys: keysOf(writes) }, () => store.write(writes)),
    swap: (swaps) => interceptor({ operation: 'swap', keys: keysOf(swaps) }, () => store.swap(swaps)),
    delete: (keys) => interceptor({ operation: 'delete', keys }, () => store.delete(keys)),
    ...(store.maxValueBytes !== undefined && { maxValueBytes: store.maxValueBytes }),
    ...(store.open && { open: store.open.bind(store) }),
    ...(store.shardOf && { shardOf: store.shardOf.bind(store) }),
    ...(store.progress && { progress: store.progress.bind(store) }),
  }
}

/** Holds each call back: for some milliseconds, or until the promise that `delay` gives for it resolves. */
export function withDelay(store: Store, delay: number | ((call: StoreCall) => number | Promise<unknown>)): Store {
  return intercept(store, async (call, proceed) => {
    const wait = typeof delay === 'number' ? delay : delay(call)
    if (typeof wait !== 'number') await wait
    else if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait))
    return proceed()
  })
}

/** Fails the calls that `when` picks: before they reach the store, or `'after'`, as if the reply was lost. */
export function withFailures(store: Store, when: (call: StoreCall) => boolean | 'after' = () => true): Store {
  return intercept(store, async (call, proceed) => {
    const failure = when(call)
    if (!failure) return proceed()
    if (failure === 'after') await proceed()
    throw new Error(`Injected failure of ${call.operation}`)
  })
}

/** Makes the calls that `when` picks twice in a row and gives the second answer, as a driver that resends would. */
export function withDuplicates(store: Store, when: (call: StoreCall) => boolean = () => true): Store {
  return intercept(store, async (call, proceed) => {
    if (when(call)) await proceed()
    return proceed()
  })
}

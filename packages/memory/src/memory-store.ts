import type { LocalItem, Store, Stored, StoreWrite } from '@freshet/core'
import { checkOptionNames, parseCount } from '@freshet/core/adapter'
import { BoundedMap, type Bounds } from './bounded-map.ts'

/** The options of `memoryStore`. With neither, the bounds are 10,000 entries and 64 MiB. */
export interface MemoryStoreOptions {
  maxEntries?: number | string | undefined
  /** Bounds an estimate of the heap that entries take, with their keys and tags. Each counts for 1,000 bytes or more. */
  maxBytes?: number | string | undefined
}

interface Held extends Stored {
  readonly size: number
  readonly expiresAt: number
}

function boundsOf(options: MemoryStoreOptions): Bounds {
  checkOptionNames(options, ['maxEntries', 'maxBytes'])
  if (options.maxEntries === undefined && options.maxBytes === undefined) {
    return { maxEntries: 10_000, maxBytes: 64 * 1024 * 1024 }
  }
  const { maxEntries = Number.MAX_SAFE_INTEGER, maxBytes = Number.MAX_SAFE_INTEGER } = options
  return { maxEntries: parseCount('maxEntries', maxEntries), maxBytes: parseCount('maxBytes', maxBytes) }
}

/**
 * A store inside the process, which evicts what was least recently used. A cache keeps objects in its `local` table.
 * Behind a wrapper that hides the table it holds bytes, as a shared store does, and can stand in for one in tests.
 */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  const bounds = boundsOf(options)
  const bytes = new BoundedMap<Held>(bounds)
  let versions = 0

  function get(key: string): Held | undefined {
    const held = bytes.get(key)
    if (held === undefined || Date.now() < held.expiresAt) return held
    bytes.delete(key)
    return undefined
  }

  function put({ key, value, ttl }: StoreWrite): number | Error {
    const size = key.length + value.length
    if (size > bounds.maxBytes) return new RangeError(`A value of ${size} bytes is over maxBytes`)
    bytes.set(key, { value: new Uint8Array(value), version: ++versions, size, expiresAt: Date.now() + ttl })
    return versions
  }

  return {
    name: 'memory',
    local: new BoundedMap<LocalItem>(bounds),
    read: async (keys) => keys.map(get),
    write: async (writes) => writes.map(put),
    swap: async (swaps) => swaps.map((swap) => (get(swap.key)?.version === swap.expected ? put(swap) : undefined)),
    async delete(keys) {
      for (const key of keys) bytes.delete(key)
    },
  }
}

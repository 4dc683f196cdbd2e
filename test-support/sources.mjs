import { vi } from 'vitest'

/** A source over a Map, whose calls are recorded. `rows` is by the JSON of the id. */
export function mapSource(initial = {}) {
  const rows = new Map(Object.entries(initial))
  const source = {
    load: vi.fn(async (id) => rows.get(JSON.stringify(id))),
    save: vi.fn(async (id, value) => void rows.set(JSON.stringify(id), value)),
    remove: vi.fn(async (id) => void rows.delete(JSON.stringify(id))),
  }
  const batching = {
    ...source,
    loadMany: vi.fn(async (ids) => new Map(ids.map((id) => [structuredClone(id), rows.get(JSON.stringify(id))]))),
    saveMany: vi.fn(async (records) => {
      for (const [id, value] of records) rows.set(JSON.stringify(id), value)
    }),
  }
  return { rows, source, batching }
}

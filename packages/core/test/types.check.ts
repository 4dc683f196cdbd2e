// Checked by the compiler, never run.
import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const cache = createCache({ stores: [memoryStore({ maxEntries: process.env.ENTRIES })], ttl: process.env.TTL })

expectTypeOf(cache.getOrSet('a', async () => 1)).toEqualTypeOf<Promise<number>>()
expectTypeOf(cache.get('a')).toEqualTypeOf<Promise<unknown>>()
expectTypeOf(cache.get('a', { schema: z.string() })).toEqualTypeOf<Promise<string | undefined>>()
expectTypeOf(cache.getOrSetMany(['a'], () => new Map([['a', 1]]))).toEqualTypeOf<Promise<Array<number | undefined>>>()

const find = cache.wrap('find', async (id: number, locale?: string) => ({ id, locale }), {
  key: (id) => id,
  tags: (id) => [id.toFixed()],
})
expectTypeOf(find).parameters.toEqualTypeOf<[id: number, locale?: string | undefined]>()
expectTypeOf(find(1)).toEqualTypeOf<Promise<{ id: number; locale: string | undefined }>>()
// @ts-expect-error The id is a number.
void find.invalidate('1')

const method = cache.wrap('method', function (this: { base: number }, add: number) {
  return this.base + add
})
expectTypeOf(method).thisParameter.toEqualTypeOf<{ base: number }>()

// @ts-expect-error There is no such event.
cache.on('errors', () => {})
cache.on('stale', ({ reason }) => expectTypeOf(reason).toEqualTypeOf<'revalidating' | 'error' | 'timeout'>())

interface User {
  name: string
}
const load = async (id: number): Promise<User | undefined> => (id ? { name: 'Ada' } : undefined)

const users = cache.repository('users', {
  source: { load, save: async (_id, user) => user, remove: (id) => id.toFixed() },
  tags: (id) => [id.toFixed()],
})
expectTypeOf(users.get(1)).toEqualTypeOf<Promise<User | undefined>>()
void users.set(1, { name: 'Ada' })
void users.delete(1)
// @ts-expect-error The id is a number.
void users.get('1')
// @ts-expect-error This is no User.
void users.set(1, {})

const readOnly = cache.repository('users', { source: { load } })
// @ts-expect-error The source has no save.
void readOnly.set(1, { name: 'Ada' })
// @ts-expect-error The source has no remove.
void cache.repository('users', { source: { load, save() {} } }).delete(1)
// @ts-expect-error What save returns is cached, so it must be a User.
cache.repository('users', { source: { load, save: async () => ({ rowCount: 1 }) } })

class Rows {
  load = (id: { shop: number }) => id.shop
  save(_id: { shop: number }, _value: number): void {}
}
void cache.repository('rows', { source: new Rows() }).set({ shop: 1 }, 2)

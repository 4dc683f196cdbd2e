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

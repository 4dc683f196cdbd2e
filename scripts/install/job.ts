// The main job. The check compiles these files in a project of its own, once to ESM and once to CJS.
import assert from 'node:assert/strict'
import { CacheError, createCache, type Store } from '@freshet/core'

export async function mainJob(store: Store): Promise<void> {
  const cache = createCache({ stores: [store], namespace: `job-${process.pid}` })
  const errors: unknown[] = []
  cache.on('error', (error) => errors.push(error))

  let name = 'Ada'
  let loads = 0
  let duringLoad = async () => {}
  const findUser = cache.wrap(
    'findUser',
    async (id: number) => {
      const user = { id, name, joined: new Date(0) }
      loads++
      await duringLoad()
      return user
    },
    { tags: (id) => [`user:${id}`] },
  )
  // @ts-expect-error The wrapped function keeps its parameters, so the types have not decayed to `any`.
  findUser satisfies (id: string) => unknown

  try {
    await findUser(7)
    assert.deepEqual(await findUser(7), { id: 7, name: 'Ada', joined: new Date(0) })
    assert.equal(loads, 1, 'the second call is a hit')

    name = 'Grace'
    assert.equal((await findUser.invalidate(7)).confirmed, true)
    assert.equal((await findUser(7)).name, 'Grace')

    name = 'Edsger'
    await cache.invalidateTags(['user:7'])
    assert.equal((await findUser(7)).name, 'Edsger')

    // The row changes after the loader has read it.
    duringLoad = async () => {
      duringLoad = async () => {}
      name = 'Barbara'
      await findUser.invalidate(8)
    }
    await findUser(8)
    assert.equal((await findUser(8)).name, 'Barbara')
    assert.deepEqual(errors, [])
  } finally {
    await cache.close()
  }
}

/** An adapter's errors are core's only if they share one copy of it. */
export const throwsCacheError = (misuse: () => unknown) => assert.throws(misuse, CacheError)

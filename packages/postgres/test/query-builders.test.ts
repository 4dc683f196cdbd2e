import { eq } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable, timestamp } from 'drizzle-orm/pg-core'
import { Kysely, PostgresDialect } from 'kysely'
import { expect, test } from 'vitest'
import { sharedPostgres } from '#support/postgres'
import { SCHEMA } from './schema.mjs'
import { openPools } from './support.mjs'

const postgres = sharedPostgres()
const items = pgTable('items', { id: integer(), price: integer(), added: timestamp({ withTimezone: true }) })

const builders = {
  Drizzle(pool) {
    const orm = drizzle(pool)
    const on = (db) => ({
      read: () => db.select({ price: items.price, added: items.added }).from(items).where(eq(items.id, 1)),
      write: (price) => db.update(items).set({ price }).where(eq(items.id, 1)),
      transaction: (work) => db.transaction((transaction) => work(on(transaction))),
    })
    return on(orm)
  },
  Kysely(pool) {
    const on = (db) => ({
      read: () => db.selectFrom('items').select(['price', 'added']).where('id', '=', 1).execute(),
      write: (price) => db.updateTable('items').set({ price }).where('id', '=', 1).execute(),
      transaction: (work) => db.transaction().execute((transaction) => work(on(transaction))),
    })
    return on(new Kysely({ dialect: new PostgresDialect({ pool }) }))
  },
}

test.each(Object.keys(builders))('%s runs on it unchanged, with hits and transactions', async (name) => {
  const { db, plain, cache } = openPools(await postgres.createDatabase(SCHEMA))
  const [cached, expected] = [db, plain].map(builders[name])
  async function read() {
    const { hits } = cache.stats()
    const rows = await cached.read()
    expect(rows).toStrictEqual(await expected.read())
    return `${rows[0].price} ${cache.stats().hits > hits ? 'hit' : 'miss'}`
  }

  expect([await read(), await read()]).toEqual(['10 miss', '10 hit'])
  await cached.write(11)
  expect([await read(), await read()]).toEqual(['11 miss', '11 hit'])
  await cached.transaction(async (transaction) => {
    await transaction.write(12)
    expect([(await transaction.read())[0].price, await read()]).toEqual([12, '11 hit'])
  })
  expect(await read()).toBe('12 miss')
  const failing = cached.transaction((transaction) =>
    transaction.write(13).then(() => Promise.reject(new Error('undo'))),
  )
  await expect(failing).rejects.toThrow('undo')
  expect(await read()).toBe('12 hit')
})

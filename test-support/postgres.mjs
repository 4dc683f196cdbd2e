import pg from 'pg'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { startPostgres } from './postgres-server.mjs'

/** A pool that ends with the test. */
export function testPool(config) {
  const pool = new pg.Pool(config).on('error', () => {})
  onTestFinished(() => pool.ending || pool.end())
  return pool
}

/** A Postgres for the whole file. `createDatabase` gives the settings of a new database in it. */
export function sharedPostgres(settings) {
  let databases = 0
  const postgres = {
    async createDatabase(schema = '') {
      const config = { ...postgres.config, database: `test${++databases}` }
      await runOnce(postgres.config, `create database ${config.database}`)
      await runOnce(config, schema)
      return config
    },
  }
  beforeAll(async () => Object.assign(postgres, await startPostgres(settings)) && undefined)
  afterAll(() => postgres.stop())
  return postgres
}

export async function runOnce(config, text) {
  const client = new pg.Client(config)
  await client.connect()
  return client.query(text).finally(() => client.end())
}

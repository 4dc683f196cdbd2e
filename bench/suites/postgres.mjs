// `cachedPool` on memory beside the plain pool, and what the triggers cost a writer.
import { deepStrictEqual } from 'node:assert'
import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { cachedPool, installTriggers } from '@freshet/postgres'
import pg from 'pg'
import { interleaved, printRows, rateOf, seededRandom, whole, zipf } from '../measure.mjs'
import { startPostgres } from '../servers.mjs'

const CUSTOMERS = 1000
const TABLES = 10
const SCHEMA = `
create table customers as select id, 'Customer ' || id as name, id % 20 as region, now() as joined from generate_series(1, ${CUSTOMERS}) id;
create table orders as select id, id % ${CUSTOMERS} + 1 as customer_id, id % 97 as total from generate_series(1, 50000) id;
alter table customers add primary key (id);
create index on orders (customer_id);
${Array.from({ length: TABLES }, (_, table) => `create table t${table} (like customers including all); insert into t${table} table customers;`).join('')}
create schema watched;
create table watched.t0 (like customers including all);
insert into watched.t0 table customers;
analyze;`

const LOOKUP = 'select * from customers where id = $1'
const JOIN = `select region, count(*)::int as orders, sum(total)::int as total
from customers c join orders o on o.customer_id = c.id where region = $1 group by region`

const queries = {
  'Join with aggregation, hit': { text: JOIN, parameterOf: (call) => call % 20, column: 'region' },
  'Primary-key lookup, hit': { text: LOOKUP, parameterOf: (call) => (call % CUSTOMERS) + 1, column: 'id' },
  'Lookup that cannot be cached': {
    text: 'select *, now() from customers where id = $1',
    parameterOf: (call) => (call % CUSTOMERS) + 1,
    column: 'id',
  },
  Update: {
    text: 'update t1 set region = region where id = $1 returning id',
    parameterOf: (call) => (call % CUSTOMERS) + 1,
    column: 'id',
  },
}

async function compare(db, plain, options) {
  const rows = []
  for (const [name, { text, parameterOf, column }] of Object.entries(queries)) {
    const on = (pool) => () =>
      rateOf(async (call) => {
        const { rows } = await pool.query(text, [parameterOf(call)])
        deepStrictEqual(rows[0][column], parameterOf(call))
      }, options)
    const rates = await interleaved({ plain: on(plain), cached: on(db) }, options.rounds)
    rows.push([
      name,
      ...[rates.plain, rates.cached].map((rate) => `${(1e6 / rate).toFixed(1)} µs`),
      `${(rates.cached / rates.plain).toFixed(2)}x`,
    ])
  }
  printRows('Postgres, one caller: plain pool, cached pool, speed', rows)
}

async function hitRates(db, cache) {
  const rows = []
  for (const keys of [20, CUSTOMERS]) {
    const rates = []
    for (const writeShare of [0.01, 0.05]) {
      await cache.clear()
      const [random, before] = [seededRandom(1), cache.stats()]
      for (let call = 0; call < 30_000; call++) {
        const table = `t${Math.floor(random() * TABLES)}`
        const text =
          random() < writeShare
            ? `update ${table} set region = region + 1 where id = $1`
            : `select * from ${table} where id = $1`
        await db.query(text, [zipf(random, keys) + 1])
      }
      const [hits, misses] = ['hits', 'misses'].map((count) => cache.stats()[count] - before[count])
      rates.push(`${((100 * hits) / (hits + misses)).toFixed(1)}%`)
    }
    rows.push([`${keys} queries a table`, ...rates])
  }
  printRows(`Hit rate on ${TABLES} tables, Zipf: with 1% and 5% writes`, rows)
}

async function triggerCost(plain, config, options) {
  await installTriggers(plain, { schemas: ['watched'] })
  const listener = new pg.Client(config)
  await listener.connect()
  await listener.query('listen freshet')
  const rows = []
  for (const callers of [1, 8]) {
    const on = (table) => () =>
      rateOf((call) => plain.query(`update ${table} set region = region + 1 where id = $1`, [(call % CUSTOMERS) + 1]), {
        ...options,
        callers,
      })
    const { without, watched } = await interleaved({ without: on('t0'), watched: on('watched.t0') }, options.rounds)
    rows.push([`${callers} at a time`, whole(without), whole(watched), `${(watched / without).toFixed(2)}x`])
  }
  await listener.end()
  printRows('Single-row updates a second, with fsync: without the trigger, with it, speed', rows)
}

export async function run(options) {
  const postgres = await startPostgres(['fsync=on'])
  const [plain, cache] = [new pg.Pool(postgres.config), createCache({ stores: [memoryStore()] })]
  const db = cachedPool(new pg.Pool(postgres.config), { cache })
  try {
    await plain.query(SCHEMA)
    await compare(db, plain, options)
    await hitRates(db, cache)
    await triggerCost(plain, postgres.config, options)
  } finally {
    // `end` resolves before the sockets have closed, and the server's farewell is an error to them.
    for (const pool of [plain, db]) pool.on('error', () => {})
    await Promise.all([plain.end(), db.end()])
    await postgres.stop()
  }
}

import { PGlite } from '@electric-sql/pglite'

export const CUSTOMERS = 50

export interface Customer {
  id: number
  name: string
  orders: number
  lastOrderAt: Date
}

/** Plain repository functions over an embedded Postgres. They know nothing of the cache. */
export async function openDatabase() {
  const postgres = await PGlite.create()
  await postgres.exec(`
    create table customers as select id, 'Customer ' || id as name from generate_series(1, ${CUSTOMERS}) id;
    create table orders as
      select id, id % ${CUSTOMERS} + 1 as customer_id, now() - id * interval '1 minute' as placed_at
      from generate_series(1, 10000) id;
    create index on orders (customer_id);
    analyze;
  `)
  let queries = 0

  return {
    queries: () => queries,

    async findCustomer(id: number): Promise<Customer | undefined> {
      queries++
      const { rows } = await postgres.query<Customer>(
        `select c.id, c.name, count(*)::int as orders, max(o.placed_at) as "lastOrderAt"
         from customers c join orders o on o.customer_id = c.id where c.id = $1 group by c.id, c.name`,
        [id],
      )
      return rows[0]
    },

    async renameCustomer(id: number, name: string): Promise<void> {
      await postgres.query('update customers set name = $2 where id = $1', [id, name])
    },

    close: () => postgres.close(),
  }
}

import type { Source } from '@freshet/core'
import type { CachedPool } from '@freshet/postgres'

/** Each run of a process has its own total for each product. */
export interface TotalId {
  productId: number
  run: string
}

export type ViewTotals = ReturnType<typeof openViewTotals>

/** The table stats.views. It has no trigger, so the pool caches none of these reads, and no page depends on it. */
export function openViewTotals(db: CachedPool) {
  /** Totals only grow, so `greatest` makes a write harmless that comes twice or late. */
  async function saveMany(records: Array<[TotalId, number]>): Promise<void> {
    await db.query(
      `insert into stats.views select * from unnest($1::integer[], $2::uuid[], $3::integer[]) order by 1, 2
       on conflict (product_id, run) do update set total = greatest(views.total, excluded.total)`,
      [records.map(([id]) => id.productId), records.map(([id]) => id.run), records.map(([, total]) => total)],
    )
  }

  const source = {
    async load({ productId, run }: TotalId) {
      const text = 'select total from stats.views where product_id = $1 and run = $2'
      return (await db.query<{ total: number }>(text, [productId, run])).rows[0]?.total
    },
    save: (id, total) => saveMany([[id, total]]),
    saveMany,
  } satisfies Source<TotalId, number>

  return {
    source,

    async sumFor(productId: number): Promise<number> {
      const text = 'select sum(total) from stats.views where product_id = $1'
      return Number((await db.query<{ sum: string | null }>(text, [productId])).rows[0]?.sum)
    },

    async mostViewed(limit: number): Promise<number[]> {
      const { rows } = await db.query<{ id: number }>(
        `select id from products left join stats.views on product_id = id
         group by id order by sum(total) desc nulls last, id limit $1`,
        [limit],
      )
      return rows.map(({ id }) => id)
    },
  }
}

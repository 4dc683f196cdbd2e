export const COUNTERS = 'create table counters (id int primary key, value int not null check (value >= 0))'

/** A source over the table above. */
export const counterSource = (pool) => ({
  load: async (id) => (await pool.query('select value from counters where id = $1', [id])).rows[0]?.value,
  async save(id, value) {
    await this.saveMany([[id, value]])
  },
  saveMany: (records) =>
    pool.query(
      'insert into counters select * from unnest($1::int[], $2::int[]) on conflict (id) do update set value = excluded.value',
      [records.map(([id]) => id), records.map(([, value]) => value)],
    ),
  remove: (id) => pool.query('delete from counters where id = $1', [id]),
})

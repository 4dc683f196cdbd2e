import type { ClientBase, CustomTypesConfig } from 'pg'

/** Leaves each value as the server's text. */
export const RAW_TYPES = { getTypeParser: () => String } as CustomTypesConfig

export type Queryable = Pick<ClientBase, 'query'>

/** Runs a query of our own, whose one column is JSON, out of reach of the user's type parsers. */
export async function queryJson<Row>(client: Queryable, text: string, values: unknown[] = []): Promise<Row[]> {
  const { rows } = await client.query<[string]>({ text, values, types: RAW_TYPES, rowMode: 'array' })
  return rows.map(([json]) => JSON.parse(json))
}

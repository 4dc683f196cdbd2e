/** Headers, by lower-case name. Only `set-cookie` is a list. */
export type Fields = Readonly<Record<string, string | readonly string[] | undefined>>

export interface Head {
  readonly status: number
  readonly statusText: string
  readonly fields: Fields
}

export function fieldIn(fields: Fields, name: string): string | undefined {
  const value = fields[name]
  return typeof value === 'object' ? value.join(', ') : value
}

export const listIn = (value: string | undefined): string[] =>
  value
    ?.split(',')
    .map((item) => item.trim())
    .filter(Boolean) ?? []

export const without = (fields: Fields, names: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)))

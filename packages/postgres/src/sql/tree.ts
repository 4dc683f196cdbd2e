/** A node of libpg-query's parse tree. Only the few fields that matter here are ever looked at. */
export interface Node {
  readonly [field: string]: Node | undefined
}

/** A name with its schema, if the statement gives one. */
export interface Name {
  readonly schema: string | undefined
  readonly name: string
}

export const listOf = (node: Node | undefined): readonly Node[] => (Array.isArray(node) ? node : [])

export const textOf = (node: Node | undefined): string | undefined => (typeof node === 'string' ? node : undefined)

export const stringsOf = (node: Node | undefined): string[] =>
  listOf(node).flatMap((part) => textOf(part.String?.sval) ?? [])

/** For the dotted names of functions, operators and types. */
export function nameOf(node: Node | undefined): Name {
  const parts = stringsOf(node)
  return { schema: parts.at(-2), name: parts.at(-1) ?? '' }
}

export const relationOf = (node: Node | undefined): Name => ({
  schema: textOf(node?.schemaname),
  name: textOf(node?.relname) ?? '',
})

/** Visits every field of every node. It does not recurse, since a long chain of operators is a deep tree. */
export function walk(root: Node, visit: (field: string, node: Node, parent: Node) => void): void {
  const parents = [root]
  for (let parent = parents.pop(); parent; parent = parents.pop()) {
    for (const field in parent) {
      const node = parent[field]
      if (node === undefined || node === null) continue
      visit(field, node, parent)
      if (typeof node === 'object') parents.push(node)
    }
  }
}

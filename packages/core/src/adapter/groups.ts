/** Runs `send` on each group of items at once, and gives the results in the order of the items. */
export async function inGroups<Item, Group, Result>(
  items: readonly Item[],
  groupOf: (item: Item) => Group,
  send: (members: Item[], group: Group) => Promise<readonly Result[]>,
): Promise<Result[]> {
  const groups = new Map<Group, { members: Item[]; positions: number[] }>()
  items.forEach((item, position) => {
    const name = groupOf(item)
    const group = groups.get(name) ?? { members: [], positions: [] }
    if (group.members.push(item) === 1) groups.set(name, group)
    group.positions.push(position)
  })
  const results = new Array<Result>(items.length)
  await Promise.all(
    Array.from(groups, async ([name, { members, positions }]) => {
      const answers = await send(members, name)
      for (const [index, position] of positions.entries()) results[position] = answers[index] as Result
    }),
  )
  return results
}

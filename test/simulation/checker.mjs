/** Does the invalidation name this value? */
function covers(change, value) {
  if (change.kind === 'tags') return change.tags.some((tag) => value.tags.includes(tag))
  if (change.kind === 'clear') return value.scope.startsWith(change.scope)
  return change.scope === value.scope && change.keys.includes(value.key) && !change.values?.includes(value)
}

/** Must the read know of the invalidation? */
function binds(change, read, maxLag) {
  // Promise 4: the process that made it keeps to it, confirmed or not.
  if (change.process === read.process) return change.ended?.order < read.began.order
  if (!(change.confirmed?.order < read.began.order)) return false
  return !read.process.keepsLocally || read.began.time - change.confirmed.time >= maxLag
}

/**
 * Holds a history against promise 1. A loaded value is born when its loader is called, and a set one when the set
 * has resolved. An invalidation that was called after that must keep it from every read that it binds.
 */
export function findViolation({ reads, changes, unfinished }, maxLag) {
  for (const read of reads) {
    const { value } = read
    if (value.scope !== read.scope || value.key !== read.key) return { problem: "another key's value", read }
    const born = value.landedLate ?? value.born
    const change = changes.find(
      (change) => born?.order < change.began.order && covers(change, value) && binds(change, read, maxLag),
    )
    if (change) return { problem: 'stale read', read, change }
  }
  const hung = [...unfinished].find((call) => !call.process.isDead)
  return hung && { problem: 'a call never ended', call: hung }
}

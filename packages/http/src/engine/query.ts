/** Parsers stop after so many parameters: by default after 1,000, but applications lower that. */
const MAX_PARAMETERS = 100
/** Such as `page`, `ids[]`, `filter[a]` or `filter.a`. Frameworks read the last three as parts of one parameter. */
const PLAIN_NAME = /^([^[\].?]+)[^[\]]*(\[[^[\]]*\])*$/

function namesOf(pair: string): [root: string, whole: string] | undefined {
  try {
    const name = decodeURIComponent(pair.replace(/=.*/, '').replaceAll('+', ' '))
    const root = PLAIN_NAME.exec(name)?.[1]
    return root === undefined ? undefined : [root, name.replace(/\[.*/, '')]
  } catch {
    return undefined
  }
}

/**
 * The target with only the parameters that make a different response, in order of their names. Where parsers disagree
 * on a query, nobody can tell which parameters the handler will see, so all of it is kept as it is.
 */
export function keyedTarget(target: string, isKeyed: ((name: string) => boolean) | undefined): string {
  const mark = target.indexOf('?')
  if (!isKeyed || mark < 0 || /[#;]/.test(target)) return target
  const pairs = target.slice(mark + 1).split('&')
  if (pairs.length > MAX_PARAMETERS) return target
  const kept: Array<{ root: string; pair: string }> = []
  for (const pair of pairs.filter(Boolean)) {
    const names = namesOf(pair)
    if (!names) return target
    if (names.some((name) => isKeyed(name))) kept.push({ root: names[0], pair })
  }
  kept.sort((one, other) => one.root.localeCompare(other.root, 'en'))
  return target.slice(0, mark) + (kept.length > 0 ? `?${kept.map(({ pair }) => pair).join('&')}` : '')
}

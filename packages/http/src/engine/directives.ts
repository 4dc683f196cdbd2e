/** By lower-case name. A directive without an argument has the empty string. */
export type Directives = ReadonlyMap<string, string>

const NONE: Directives = new Map()
const DIRECTIVE = /([^\s,="]+)(?:=("(?:[^"\\]|\\.)*"|[^\s,]*))?|"(?:[^"\\]|\\.)*"/g
const STRUCTURED_MEMBER = /^[a-z*][a-z0-9_.*-]*(=(-?[\d.]+|\?[01]|"[^"]*"|[A-Za-z*][^\s;]*))?(;.*)?$/
const NUMERIC = /^(max-age|s-maxage|stale-while-revalidate|stale-if-error)$/
const HTTP_DATE =
  /^[a-z]{3}, \d\d [a-z]{3} \d{4} \d\d:\d\d:\d\d GMT$|^[a-z]{6,9}, \d\d-[a-z]{3}-\d\d \d\d:\d\d:\d\d GMT$/i
const ASCTIME = /^[a-z]{3} [a-z]{3} [ \d]\d \d\d:\d\d:\d\d \d{4}$/i

/** Of two directives with one name the first counts. What stands in a quoted string is no directive. */
export function parseDirectives(field: string | undefined): Directives {
  if (!field) return NONE
  const directives = new Map<string, string>()
  for (const [, name, argument = ''] of field.matchAll(DIRECTIVE)) {
    if (name && !directives.has(name.toLowerCase()))
      directives.set(name.toLowerCase(), argument.replace(/^"(.*)"$/, '$1'))
  }
  return directives
}

/** CDN-Cache-Control is a structured field, which is ignored as a whole if it is malformed (RFC 9213). */
export function parseTargeted(field: string | undefined): Directives | undefined {
  const members = field?.split(',').map((member) => member.trim())
  const isWellFormed = (member: string) => {
    const [name = '', argument = ''] = member.split(/[=;]/)
    return STRUCTURED_MEMBER.test(member) && (!NUMERIC.test(name) || /^\d+$/.test(argument))
  }
  return members?.every(isWellFormed)
    ? parseDirectives(members.map((member) => member.split(';')[0]).join())
    : undefined
}

/** In milliseconds. A malformed number counts as 0. */
export function durationIn(directives: Directives, name: string): number | undefined {
  const argument = directives.get(name)
  if (argument === undefined) return undefined
  return /^\d+$/.test(argument) ? Math.min(Number(argument), 2 ** 31) * 1000 : 0
}

/** Only HTTP's three formats: `Date.parse` alone would read "0" as the year 2000. */
export function parseDate(field: string | undefined): number | undefined {
  const text = field && ASCTIME.test(field) ? `${field} GMT` : field && HTTP_DATE.test(field) ? field : ''
  const time = Date.parse(text)
  return Number.isNaN(time) ? undefined : time
}

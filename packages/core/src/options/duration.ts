import { badOption } from './checks.ts'

const UNITS: ReadonlyArray<readonly [RegExp, number]> = [
  [/^(ms|msecs?|millis|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|wks?|weeks?)$/, 604_800_000],
  [/^(y|yrs?|years?)$/, 31_536_000_000],
]
const NUMBER = String.raw`(\d+(?:\.\d+)?|\.\d+)`
const BARE = new RegExp(`^${NUMBER}$`)
const PERCENT = new RegExp(String.raw`^\s*${NUMBER}\s*%\s*$`)
const TERM = new RegExp(String.raw`${NUMBER}\s*([a-z]+)\s*`, 'gy')
const WANTED = `milliseconds (0 or more), or text such as '250ms', '30s', '5m', '1.5h' or '2 days'`

/** Options are read on every call, hits included, and a program has few distinct texts. */
const known = new Map<string, number>()

function readText(typed: string): number {
  if (typed.length > 100) return Number.NaN
  const text = typed.trim().toLowerCase()
  if (text === 'infinity') return Number.POSITIVE_INFINITY
  if (BARE.test(text)) return Number(text)
  let total = 0
  let read = 0
  for (const [term, amount, unit = ''] of text.matchAll(TERM)) {
    total += Number(amount) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? Number.NaN)
    read += term.length
  }
  // Rounding drops the noise of binary fractions, as in 1.1 * 1000.
  return read > 0 && read === text.length ? Math.round(total * 1000) / 1000 : Number.NaN
}

/** Reads a duration as milliseconds. Throws an `InputError` that names the option. */
export function parseDuration(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0) return value
  if (typeof value !== 'string') throw badOption(name, value, WANTED)
  let duration = known.get(value)
  if (duration === undefined) {
    duration = readText(value)
    if (Number.isNaN(duration)) throw badOption(name, value, WANTED)
    if (known.size >= 256) known.clear()
    known.set(value, duration)
  }
  return duration
}

/** Reads a duration that must be above zero, as nothing can be done in no time. */
export function parseTimeout(name: string, value: unknown): number {
  const duration = parseDuration(name, value)
  if (duration === 0) throw badOption(name, value, `a duration above 0, such as '250ms'`)
  return duration
}

/** Reads a duration that bounds a wait, and so must be above zero and finite. */
export function parseBound(name: string, value: unknown): number {
  const duration = parseTimeout(name, value)
  if (!Number.isFinite(duration)) throw badOption(name, value, `a finite duration, such as '250ms'`)
  return duration
}

/** Reads a {@link Portion}. A result up to 1 is a share, and anything above is milliseconds. */
export function parsePortion(name: string, value: unknown): number {
  const percent = typeof value === 'string' ? PERCENT.exec(value) : null
  if (percent && Number(percent[1]) <= 100) return Number(percent[1]) / 100
  try {
    const portion = parseDuration(name, value)
    // As a share, '1ms' would be the whole TTL.
    return portion <= 1 && typeof value === 'string' && /[a-z]/i.test(value) ? 0 : portion
  } catch {
    throw badOption(name, value, `a share of the TTL, such as 0.1 or '10%', or a duration, such as '30s'`)
  }
}

/** The milliseconds that a parsed portion stands for. */
export function portionOf(ttl: number, portion: number): number {
  if (ttl === Number.POSITIVE_INFINITY) return 0
  return portion <= 1 ? ttl * portion : Math.min(portion, ttl)
}

import { checksum } from '../../entry/checksum.ts'
import { messageOf } from '../../errors.ts'
import { encodeText } from '../../support/bytes.ts'
import {
  MONGO_FAILOVER,
  MONGO_OUTAGE,
  MONGO_RECORD,
  OUTAGE_CODE,
  OUTAGE_WORDS,
  RECORD_CODE,
  RECORD_STATUS,
  RECORD_WORDS,
} from './known-errors.ts'

type Fields = Record<string, unknown>

/** What one error in a chain says. */
interface Clue {
  readonly codes: readonly string[]
  readonly words: string
  readonly isOutage: boolean
  readonly isBadRecord: boolean
}

/** Where ORMs, HTTP clients and `AggregateError` keep the errors and responses that they wrap. */
const WRAPPED = [
  ...['cause', 'errors', 'parent', 'original', 'originalError', 'driverError', 'nativeError'],
  ...['meta', 'driverAdapterError', 'writeConcernError', 'response', '$metadata'],
]
const CODES = ['code', 'errorCode', 'originalCode', 'sqlState', 'status', 'statusCode', 'httpStatusCode', 'name']
/** What is in quotes is a name or a value. Drizzle's message is only the statement and its parameters. */
const QUOTED = /^Failed query: .*|"[^"]*"|`[^`]*`|\B'[^']*'/gs
const MAX_CLUES = 16
const MAX_MESSAGE = 1000

function clueOf(error: Fields): Clue {
  const { code, name, message, errorLabels, $retryable } = error
  const isMongo = typeof name === 'string' && name.startsWith('Mongo')
  // A SQLSTATE is always a string, so a number of five digits must not pass for one.
  const codes = [...CODES.map((field) => error[field]), ...(Array.isArray(errorLabels) ? errorLabels : [])]
    .filter((one) => typeof one === 'string' || (typeof one === 'number' && one < 600 && !isMongo))
    .map(String)
  const isIn = (numbers: Set<number>) => typeof code === 'number' && numbers.has(code)
  const isMongoOutage = isIn(MONGO_FAILOVER) || (isMongo && isIn(MONGO_OUTAGE))
  return {
    codes,
    words: typeof message === 'string' ? message.slice(0, MAX_MESSAGE).replace(QUOTED, '') : '',
    isOutage: isMongoOutage || Boolean($retryable) || codes.some((one) => OUTAGE_CODE.test(one)),
    isBadRecord: (isMongo && isIn(MONGO_RECORD)) || codes.some((one) => RECORD_CODE.test(one)),
  }
}

/** From the outermost error to the innermost. */
function cluesOf(thrown: unknown): Clue[] {
  const clues: Clue[] = []
  // A set's loop also visits what is added on the way, and a cycle only once.
  const errors = new Set([thrown])
  for (const error of errors) {
    if (clues.length === MAX_CLUES) break
    try {
      const fields = (typeof error === 'string' ? { message: error } : Object(error)) as Fields
      clues.push(clueOf(fields))
      const wrapped = WRAPPED.flatMap((field) => fields[field]).filter(Boolean)
      for (const inner of wrapped.slice(0, MAX_CLUES)) errors.add(inner)
    } catch {
      // A getter that throws tells nothing, and must not end the round.
    }
  }
  return clues
}

/** Whose trouble does the error say it is? Codes count before words, which may come from the record. */
export function blameOf(error: unknown): 'source' | 'record' | undefined {
  const clues = cluesOf(error)
  if (clues.some(({ isBadRecord }) => isBadRecord)) return 'record'
  if (clues.some(({ isOutage, words }) => isOutage || OUTAGE_WORDS.test(words))) return 'source'
  const hintsAtRecord = ({ codes, words }: Clue) =>
    RECORD_WORDS.test(words) || codes.some((code) => RECORD_STATUS.test(code))
  return clues.some(hintsAtRecord) ? 'record' : undefined
}

export const isOutage = (error: unknown): boolean => blameOf(error) === 'source'

/** Times and request ids differ with each attempt. */
const withoutDigits = (text: string): string =>
  text
    .split(/\W+/)
    .filter((word) => !/\d/.test(word))
    .join(' ')

/** What the errors of different records have in common if they have one cause. Wrappers often quote the record. */
export function symptomOf(error: unknown): string {
  const clues = cluesOf(error)
  const innermost = clues.filter(({ words }) => words !== '').pop()
  return `${clues.flatMap(({ codes }) => codes).join()} ${withoutDigits(innermost?.words ?? '')}`
}

/**
 * A number for an error's message, and never 0. The prefix keeps it from matching the numbers of releases that blamed a
 * record without a trial.
 */
export function faultOf(error: unknown): number {
  return checksum(encodeText(`tried ${withoutDigits(messageOf(error))}`), 0) | 1
}

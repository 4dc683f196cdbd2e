import { checksum } from '../../entry/checksum.ts'
import { messageOf } from '../../errors.ts'
import { encodeText } from '../../support/bytes.ts'

const OUTAGE_CODE = new RegExp(
  `^(${[
    'E(CONN\\w+|TIMEDOUT|PIPE|(HOST|NET)(UNREACH|DOWN)|NOTFOUND|AI_AGAIN)',
    // The SQLSTATEs for connections, rollbacks, resources, shutdowns, locks and read-only servers.
    '(08|40|53|57)\\w{3}|55P03|25006',
    // MySQL's limits on connections, and the HTTP statuses of a service that is overloaded or out of reach.
    'ER_(CON_COUNT_ERROR|TOO_MANY_USER_CONNECTIONS|USER_LIMIT_REACHED)|429|50[234]',
  ].join('|')})$`,
)
/** The SQLSTATEs for bad data and broken constraints. Their messages quote the record, which may say anything. */
const RECORD_CODE = /^2[23]\w{3}$/
const OUTAGE_WORDS = new RegExp(
  `\\b(${[
    'ECONN\\w+|ETIMEDOUT|connections?|socket|(not|unable to|failed to) (connect|reach)|unreachable',
    'too many (clients|requests)|overloaded|throttl\\w+|rate limit\\w*|try again|timeout|timed out|deadlock',
    '(service|server|database|shard|temporarily)( \\w+){0,2} (unavailable|busy|down|locked)',
    'read.only (transaction|mode|option|replica)|shutting down|starting up',
  ].join('|')})\\b`,
  'i',
)
const QUOTED = /"[^"]*"|`[^`]*`|\B'[^']*'/g
const MAX_CAUSES = 4
const MAX_MESSAGE = 1000

/** An ORM wraps its driver's error. */
function causesOf(thrown: unknown): Array<{ codes: string[]; message: string }> {
  const causes = []
  for (let error = thrown; error && causes.length < MAX_CAUSES; ) {
    const { code, status, statusCode, message = error, cause } = error as Record<string, unknown>
    const codes = [code, status, statusCode].filter((one) => typeof one === 'string' || typeof one === 'number')
    causes.push({ codes: codes.map(String), message: typeof message === 'string' ? message : '' })
    error = cause
  }
  return causes
}

/** Does the error say that the trouble is the source's? That is all that tells a shard that is down from bad records. */
export function isOutage(error: unknown): boolean {
  const causes = causesOf(error)
  const codes = causes.flatMap(({ codes }) => codes)
  if (codes.some((code) => RECORD_CODE.test(code))) return false
  if (codes.some((code) => OUTAGE_CODE.test(code))) return true
  // What is in quotes is a name or a value.
  return causes.some(({ message }) => OUTAGE_WORDS.test(message.slice(0, MAX_MESSAGE).replace(QUOTED, '')))
}

/**
 * A number for an error's message, and never 0. Words with digits are left out, as times and request ids differ with
 * each attempt. The prefix keeps it from matching the numbers of releases that blamed a record without a trial.
 */
export function faultOf(error: unknown): number {
  const words = messageOf(error).split(/\W+/)
  return checksum(encodeText(`tried ${words.filter((word) => !/\d/.test(word)).join(' ')}`), 0) | 1
}

import type { Exchange } from './exchange.ts'

/** A header with one of these words in its name, such as `X-Api-Key` or `Private-Token`. */
const NAMES_A_SECRET =
  /(^|[-_.])(auth|authori[sz]ation|authenticat(ion|ed)|(api|app|auth|access)?key|[a-z]*token|jwt|oidc|bearer|secret|password|session(id)?|credentials?|principal|signature)($|[-_.])/
/** What a gateway adds for the user that it has verified. */
const NAMES_A_USER = /(^|-)user-?(id|name|info)$|^(x-)?(forwarded-|remote-)?(user|email)$|^x-consumer-/
/** Browsers and platforms send these for everyone. */
const SAYS_NOTHING = /^(sec-|x-vercel-(oidc-token|proxy-signature)|(x-)?idempotency-key$)/

export interface CredentialRules {
  /** `undefined` leaves it to the name. */
  isCredential(name: string): boolean | undefined
  readonly isIgnoredCookie: ((name: string) => boolean) | undefined
}

/** The request's cookies without those that mean nothing. */
export function cookiesOf(exchange: Exchange, { isIgnoredCookie }: CredentialRules): string | undefined {
  const cookies = exchange.field('cookie')
  if (cookies === undefined || !isIgnoredCookie) return cookies
  const kept = cookies
    .split(';')
    .map((cookie) => cookie.trim())
    // Some servers join two Cookie headers with a comma, so a cookie with one may hide another.
    .filter((cookie) => cookie !== '' && (/, /.test(cookie) || !isIgnoredCookie(cookie.replace(/\s*=.*/, ''))))
  return kept.length > 0 ? kept.join('; ') : undefined
}

const isCredential = (name: string, rules: CredentialRules): boolean =>
  name === 'authorization' ||
  (rules.isCredential(name) ?? ((NAMES_A_SECRET.test(name) || NAMES_A_USER.test(name)) && !SAYS_NOTHING.test(name)))

/** The names of the headers in which the request has credentials. */
export function credentialsOf(exchange: Exchange, rules: CredentialRules): string[] {
  const names = cookiesOf(exchange, rules) === undefined ? [] : ['cookie']
  for (const name of exchange.fieldNames()) if (name !== 'cookie' && isCredential(name, rules)) names.push(name)
  return names
}

import { type Fields, fieldIn } from './fields.ts'

const POLICIES = ['content-security-policy', 'content-security-policy-report-only']
/** Headers whose value is made for one request. */
const OF_ONE_REQUEST = /request-?id|correlation-?id|trace-?id|[cx]srf|nonce/
/** A shorter value would turn up in a body by chance. */
const MIN_TOKEN_LENGTH = 8

const noncesIn = (fields: Fields): string[] =>
  POLICIES.flatMap((name) =>
    [...(fieldIn(fields, name) ?? '').matchAll(/'nonce-([^']+)'/gi)].map(([, nonce = '']) => nonce),
  )

/** Templates escape the `+`, `/` and `=` of base64, and leave the rest as it is. */
const longestPlainPart = (token: string): string =>
  token.split(/[^\w-]/).reduce((longest, part) => (part.length > longest.length ? part : longest))

/**
 * Does the response hold a value that is good for this request alone? `own` are the handler's fields, which would be
 * stored with the body, and `final` those that go out.
 */
export function holdsNonce(own: Fields, final: Fields, body: Uint8Array): boolean {
  if (noncesIn(own).length > 0) return true
  const nonces = noncesIn(final)
  // A compressed body cannot be searched.
  if (nonces.length > 0 && own['content-encoding'] !== undefined) return true
  const ids = Object.keys(final)
    .filter((name) => OF_ONE_REQUEST.test(name))
    .map((name) => fieldIn(final, name) ?? '')
    .filter((id) => id.length >= MIN_TOKEN_LENGTH)
  if (nonces.length + ids.length === 0) return false
  const others = Object.keys(own).filter((name) => !OF_ONE_REQUEST.test(name))
  const text = [new TextDecoder().decode(body), ...others.map((name) => own[name])].join('\n')
  return [...nonces, ...ids].some((token) => text.includes(longestPlainPart(token)))
}

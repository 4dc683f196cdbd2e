import { createHmac } from 'node:crypto'
import { parseSecret, type Secret } from './secret.ts'

/** For the option `hashKeys`: stores keys, ids, tags and scopes as their HMAC-SHA-256. */
export function hmacKeys(secret: Secret): (name: string) => string {
  const key = parseSecret('secret', secret)
  // UTF-16, because UTF-8 would make all lone surrogates alike.
  return (name) => createHmac('sha256', key).update(name, 'utf16le').digest('base64url')
}

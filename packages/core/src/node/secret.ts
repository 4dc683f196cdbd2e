import { isUint8Array } from 'node:util/types'
import { badOption } from '../options/checks.ts'

/** 32 random bytes, as they are or in hex or base64. */
export type Secret = Uint8Array | string

const SECRET_BYTES = 32

export function parseSecret(name: string, secret: unknown): Buffer {
  const text = typeof secret === 'string' ? secret.trim() : ''
  if (isUint8Array(secret) && secret.length === SECRET_BYTES) return Buffer.from(secret)
  if (/^[\da-f]{64}$/i.test(text)) return Buffer.from(text, 'hex')
  if (/^[\w+/-]{43}=?$/.test(text)) return Buffer.from(text, 'base64')
  // The value is not shown.
  throw badOption(
    name,
    secret === undefined ? secret : 'not a key',
    '32 random bytes, as from `openssl rand -base64 32`',
  )
}

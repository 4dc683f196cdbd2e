import { InputError } from '@freshet/core'
import { badOption } from '@freshet/core/adapter'

export function httpUrlOf(value: unknown): URL | undefined {
  const url = typeof value === 'string' && URL.canParse(value) ? new URL(value) : undefined
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url : undefined
}

/** Like `badOption`, for a value that may hold a secret and so is not shown. */
export const badSecret = (name: string, wanted: string): InputError =>
  new InputError('INVALID_OPTION', name, `Option "${name}" is missing or wrong. Use ${wanted}.`)

export function parseToken(name: string, value: unknown): string {
  // A token that was read from a file ends in a line break.
  const token = typeof value === 'string' ? value.trim() : ''
  if (/^[!-~]+$/.test(token)) return token
  throw badSecret(name, 'a token of visible ASCII characters')
}

/** Reads an id that becomes part of a request's path. */
export function parseId(name: string, value: unknown): string {
  if (typeof value === 'string' && /^[\w-]+$/.test(value)) return value
  throw badOption(name, value, 'the id that the provider shows')
}

/** Gives the URL without a slash at its end. */
export function parseBaseUrl(value: unknown): string {
  const url = httpUrlOf(value)
  if (url && url.href === url.origin + url.pathname) return url.href.replace(/\/$/, '')
  throw badSecret('baseUrl', 'an http or https URL with no credentials or query')
}

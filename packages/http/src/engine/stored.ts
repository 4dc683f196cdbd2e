import type { Made } from './exchange.ts'
import { type Fields, fieldIn, type Head, listIn, without } from './fields.ts'
import type { Policy } from './policy.ts'

/** A response in the cache. It is plain JSON, and a stored format. */
export interface Stored extends Made {
  readonly policy: Policy
  /** In base64. */
  readonly body: string
  /** What it varies by, with the values that the request had. */
  readonly vary: ReadonlyArray<readonly [name: string, value: string | null]>
  /** The ETag that the cache made, for a response without one. The handler would not know it. */
  readonly madeEtag: string | null
  /** It cannot be refreshed in the background. See `Staged`. */
  readonly needsClient?: true
  /** For a CDN. */
  readonly tags: readonly string[]
}

/**
 * A response of format 2 varies first of all by this. No request has such a header, so a reader of format 1, which
 * would ignore what format 2 adds, takes the response for another request's variant and leaves it alone.
 */
export const ROUTE = ':route'

export const isFormat1 = ({ vary }: Stored): boolean => vary[0]?.[0] !== ROUTE

const HOP_BY_HOP =
  'connection keep-alive te transfer-encoding upgrade trailer proxy-authenticate proxy-authentication-info proxy-authorization proxy-connection'.split(
    ' ',
  )
/** These describe the stored bytes, which a 304 does not change. */
const OF_THE_BODY = ['content-length', 'content-encoding', 'content-range', 'content-md5', 'etag']

export const endToEnd = (fields: Fields): Fields =>
  without(fields, [...HOP_BY_HOP, ...listIn(fieldIn(fields, 'connection')?.toLowerCase())])

/** The stored response, brought up to date by a 304. Its date and age are those of the 304, or none. */
export function revalidated({ status, statusText, fields, removed, form }: Stored, notModified: Head): Made {
  // Compression leaves its name out of the `Vary` of a 304.
  const vary = [...new Set([fields, notModified.fields].flatMap((one) => listIn(fieldIn(one, 'vary'))))].join(', ')
  const updated = { ...without(fields, ['date', 'age']), ...without(notModified.fields, OF_THE_BODY) }
  return { status, statusText, removed, form, fields: vary ? { ...updated, vary } : updated }
}

export function toBase64(bytes: Uint8Array): string {
  if (typeof Buffer === 'function') return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64')
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}

/** A memory level gives the same object on each hit, so its body is decoded once. */
const bodies = new WeakMap<Stored, Uint8Array>()

export function bodyOf(stored: Stored): Uint8Array {
  let body = bodies.get(stored)
  if (!body) {
    body =
      typeof Buffer === 'function'
        ? Buffer.from(stored.body, 'base64')
        : Uint8Array.from(atob(stored.body), (unit) => unit.charCodeAt(0))
    bodies.set(stored, body)
  }
  return body
}

/** Weak, because middleware around the cache may still compress the body. */
export async function etagOf(body: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', body as Uint8Array<ArrayBuffer>)
  return `W/"${toBase64(new Uint8Array(digest, 0, 18))}"`
}

const pool = new Uint32Array(512)
let used = pool.length

/** Not `crypto.randomUUID`, which the jsdom of Jest 29 lacks, as does a page without TLS. */
export const randomId = (): string => `${randomToken().toString(36)}-${randomToken().toString(36)}`

/** 53 random bits. As a number, a token is compared and stored without allocating. */
export function randomToken(): number {
  if (used === pool.length) {
    crypto.getRandomValues(pool)
    used = 0
  }
  return ((pool[used++] as number) >>> 11) * 2 ** 32 + (pool[used++] as number)
}

const pool = new Uint32Array(512)
let used = pool.length

/** 53 random bits. As a number, a token is compared and stored without allocating. */
export function randomToken(): number {
  if (used === pool.length) {
    crypto.getRandomValues(pool)
    used = 0
  }
  return ((pool[used++] as number) >>> 11) * 2 ** 32 + (pool[used++] as number)
}

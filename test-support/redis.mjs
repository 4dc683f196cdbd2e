import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { startRedis } from './redis-server.mjs'

export { startRedis }

/** A Redis for the current test. */
export async function ownRedis(...args) {
  const redis = await startRedis(...args)
  onTestFinished(() => redis.stop())
  return redis
}

/** A Redis for the whole file. Its fields are there once the tests run. */
export function sharedRedis() {
  const redis = {}
  beforeAll(async () => Object.assign(redis, await startRedis()) && undefined)
  afterAll(() => redis.stop())
  return redis
}

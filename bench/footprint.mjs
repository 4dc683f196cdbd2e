import { resultOf } from './children.mjs'

const usedMemory = async ({ admin }) => Number(/used_memory:(\d+)/.exec(await admin.info('memory'))[1])

/** The bytes of heap and array buffers that a worker's cache takes, or `null` if the library cannot take part. */
export const bytesInProcess = (settings) =>
  resultOf('footprint-worker.mjs', [JSON.stringify(settings)], { execArgv: ['--expose-gc'] })

/** The same for Redis. It counts what a flush frees, which leaves out the buffers of clients and cached scripts. */
export async function bytesInRedis(redis, settings) {
  await redis.admin.flushall()
  if ((await bytesInProcess({ ...settings, url: redis.url })) === null) return null
  const full = await usedMemory(redis)
  await redis.admin.flushall()
  return full - (await usedMemory(redis))
}

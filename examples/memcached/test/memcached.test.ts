import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { ownMemcached } from '#support/memcached'

const main = fileURLToPath(new URL('../dist/main.mjs', import.meta.url))

test('the Memcached example loads once for two clients, and again after an invalidation', async () => {
  const env = { ...process.env, MEMCACHED_SERVERS: (await ownMemcached()).address }
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [main], { env })
  expect(stderr).toBe('')
  expect(stdout.trim().split('\n')).toEqual([
    '100 calls at once, on two clients. Loads: 1',
    'A hit keeps its types: Ada joined in 2020. Loads: 1',
    "One client invalidates the user's tag. Confirmed: true",
    'The other reads Ada Lovelace. Loads: 2',
  ])
})

import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { ownRedis } from '#support/redis'

const main = fileURLToPath(new URL('../dist/main.mjs', import.meta.url))

test.each(['memory', 'Redis'])('the quickstart saves queries and wins the race, in %s', async (where) => {
  const REDIS_URL = where === 'Redis' ? (await ownRedis()).url : ''
  const { stdout } = await promisify(execFile)(process.execPath, [main], {
    env: { ...process.env, REDIS_URL, FORCE_COLOR: '0' },
  })
  const queries = (row) => Number(stdout.match(new RegExp(`${row} the cache.*│ (\\d+) +│`))[1])
  expect(stdout).toContain(`cached in ${where}`)
  expect([queries('without'), queries('with') < 100]).toEqual([1000, true])
  expect(stdout).toContain('The next read gets "Ada". The race is won.')
})

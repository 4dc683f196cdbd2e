import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { MUTATIONS } from './mutants.mjs'

const script = fileURLToPath(new URL('run.mjs', import.meta.url))
const simulate = (...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [script, ...args], (_, stdout, stderr) => resolve(stdout + stderr)),
  )

test('no history of 2,000 has a stale read, a hang or a lost invalidation', { timeout: 300_000 }, async () => {
  const output = await simulate('--seeds', '2000')
  expect(output).toMatch(/^\{"seeds":2000,/)
  // A cache that never answered from what it holds would pass too.
  const { reads, reused } = JSON.parse(output)
  expect(reused).toBeGreaterThan(reads / 5)
})

test('a seed always gives the same history', async () => {
  expect(await simulate('--seeds', '30')).toBe(await simulate('--seeds', '30'))
})

test.each(Object.keys(MUTATIONS))('without the %s check, the checker finds what it prevents', async (check) => {
  const output = await simulate('--without', check)
  expect(output).toContain(`problem: '${MUTATIONS[check][2] ?? 'stale read'}'`)
  const [, seed] = output.match(/Seed (\d+) failed/)
  expect(await simulate('--without', check, '--from', seed, '--seeds', '1')).toContain(`Seed ${seed} failed`)
})

test('a trial does not send a write again once the queue has gone back and lost its claim', async () => {
  expect(await simulate('--from', '8266', '--seeds', '1')).toMatch(/^\{"seeds":1,/)
})

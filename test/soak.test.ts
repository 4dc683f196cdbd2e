import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { startWorker } from '#support/workers'

test('the heap stays flat on ever-new keys, tags and scopes', { timeout: 240_000 }, async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', 'test/soak.mjs', '1000000'])
  const { earlyMiB, lateMiB } = JSON.parse(stdout)
  // Bounded structures are at different points of their cycles. A leak of 10 bytes an operation would exceed this.
  expect(lateMiB - earlyMiB).toBeLessThan(8)
})

test('warming a million keys takes constant memory', { timeout: 240_000 }, async () => {
  const { summary, heapMiB } = await startWorker(new URL('fixtures/warm-million.mjs', import.meta.url), {}).next()
  expect([summary.loaded, heapMiB.length]).toEqual([1_000_000, 10])
  expect(Math.max(...heapMiB) - Math.min(...heapMiB)).toBeLessThan(2)
})

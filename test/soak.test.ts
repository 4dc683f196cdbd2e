import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

test('the heap stays flat on ever-new keys, tags and scopes', { timeout: 240_000 }, async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', 'test/soak.mjs', '1000000'])
  const { earlyMiB, lateMiB } = JSON.parse(stdout)
  // Bounded structures are at different points of their cycles. A leak of 10 bytes an operation would exceed this.
  expect(lateMiB - earlyMiB).toBeLessThan(8)
})

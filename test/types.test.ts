import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

test('the public types infer and refuse what the *.check.ts files say', () => {
  const { status, stdout } = spawnSync('npx tsc -p test', { shell: true, encoding: 'utf8' })
  expect([status, stdout]).toEqual([0, ''])
})

import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

test.each(['', '--experimentalDecorators'])(
  'the public types infer and refuse what the *.check.ts files say %s',
  (flag) => {
    const { status, stdout } = spawnSync(`npx tsc -p test ${flag}`, { shell: true, encoding: 'utf8' })
    expect([status, stdout]).toEqual([0, ''])
  },
)

import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

test.each([[[]], [['--experimentalDecorators']]])(
  'the public types infer and refuse what the *.check.ts files say %j',
  (flags) => {
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', 'test', ...flags], { encoding: 'utf8' })
    expect([status, stdout]).toEqual([0, ''])
  },
)

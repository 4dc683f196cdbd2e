import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

function expectToEndWell(words) {
  const args = ['--max-old-space-size=256', '--expose-gc', 'test/fixtures/small-heap.mjs', ...words.split(' ')]
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  expect([status, stderr]).toEqual([0, ''])
}

test.each(['pairs', 'emptyObjects default none'])('in a 256 MB heap, the default memory store takes %s', (words) =>
  expectToEndWell(`fill ${words}`),
)

test('in a 256 MB heap, it takes many large values in one call', () => expectToEndWell('setMany emptyObjects'))

test.each(['rows', 'rows encrypted freeze', 'numbers', 'map', 'text', 'repeats json'])(
  'in a 256 MB heap, oversize %s are returned',
  (words) => expectToEndWell(`oversize ${words}`),
)

test('in a 256 MB heap, rows that compress to within the limit are stored', () =>
  expectToEndWell('store rows compressed'))

test('the shapes of values that have left the cache take a bounded part of the heap', () =>
  expectToEndWell('shapes rows'))

import { spawnSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { projectWith } from './project.mjs'

const { resolve } = createRequire(import.meta.url)
const project = projectWith(['core', 'memory'])
copyFileSync(new URL('in-jest.cjs', import.meta.url), join(project, 'cache.test.js'))

test.each([
  ['jsdom', resolve('jest-environment-jsdom')],
  ['node', 'node'],
])("the packed core and memory work in Jest's %s environment", (_name, testEnvironment) => {
  const config = { testEnvironment, transform: {}, cacheDirectory: join(project, 'transformed'), watchman: false }
  const args = [resolve('jest/bin/jest'), '--runInBand', '--config', JSON.stringify(config)]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
})

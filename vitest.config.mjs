import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const sources = [
  { find: /^@freshet\/([\w-]+)$/, replacement: here('packages/$1/src/index.ts') },
  { find: /^@freshet\/([\w-]+)\/([\w-]+)$/, replacement: here('packages/$1/src/$2.ts') },
  { find: /^#support\/(.+)$/, replacement: here('test-support/$1.mjs') },
]

const project = (name, include, alias = []) => ({
  resolve: { alias: [...sources, ...alias] },
  test: { name, include, testTimeout: 60_000, hookTimeout: 60_000, setupFiles: ['test-support/setup.mjs'] },
})

export default defineConfig({
  test: {
    // Most tests wait on a server, so every core can run a file.
    maxWorkers: Math.min(availableParallelism(), 8),
    globalSetup: ['test-support/install-servers.mjs'],
    projects: [
      project('main', ['{packages,examples}/*/test/**/*.test.ts', 'test/**/*.test.ts']),
      project('ioredis-5', ['packages/redis/test/**/*.test.ts'], [{ find: /^ioredis$/, replacement: 'ioredis-5' }]),
    ],
  },
})

// Runs core with memory on Bun and on workerd. The runtimes are large, so they are fetched for this run only.
import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { newProject, packAll, run, runChecks } from './lib/scratch.mjs'
import { root } from './lib/workspace.mjs'

const BUN = ['bun@1.5.0']
// The last Miniflare that runs on Node 20.
const WORKERD = ['miniflare@4.20260426.0', 'esbuild@0.28.2']

const tarballs = await packAll()

async function projectWith(name, tools) {
  const project = newProject(name)
  await run(project, 'npm', ['install', tarballs.core, tarballs.memory, ...tools])
  cpSync(join(root, 'scripts/runtimes'), project, { recursive: true })
  return project
}

async function onBun() {
  const project = await projectWith('bun', BUN)
  assert.equal(await run(project, join(project, 'node_modules/.bin/bun'), ['--no-install', 'bun.mjs']), 'done\n')
}

let workerdProject
async function onWorkerd(...flags) {
  workerdProject ??= projectWith('workerd', WORKERD)
  assert.equal(await run(await workerdProject, 'node', ['workerd.mjs', ...flags]), 'done\n')
}

await runChecks({
  bun: onBun,
  workerd: () => onWorkerd(),
  'workerd with nodejs_compat': () => onWorkerd('nodejs_compat'),
})

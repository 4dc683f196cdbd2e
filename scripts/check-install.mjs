// Installs Freshet outside the checkout in each supported way, and runs the main job from ESM and from CJS.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { findProgram, setup as installServers } from '../test-support/install-servers.mjs'
import { startRedis } from '../test-support/redis.mjs'
import { newProject, packAll, run, runChecks, runPnpm, write } from './lib/scratch.mjs'
import { entryPoints, exported, packages, readManifest, root } from './lib/workspace.mjs'

const manifest = readManifest(root)
const compiler = ['typescript', '@types/node'].map((name) => `${name}@${manifest.devDependencies[name]}`)
const driver = (name) => `${name}@${manifest.peerDependencies[name]}`
const read = (...path) => readFileSync(join(...path), 'utf8')
const fixture = (name) => read(root, 'scripts/install', `${name}.ts`)

const inRootPackage = (code) =>
  code.replace(/@freshet\/[\w/.-]+/g, (name) => {
    return manifest.name + exported.find(({ specifier }) => specifier === name).rootSubpath.slice(1)
  })

/** Type-checks the programs and the declarations that they use, then runs each as ESM and as CJS. */
async function compileAndRun(project, programs, rename = (code) => code) {
  const formats = ['module', 'commonjs']
  for (const type of formats) {
    write(join(project, type, 'package.json'), JSON.stringify({ type }))
    for (const [name, code] of Object.entries({ job: fixture('job'), ...programs })) {
      write(join(project, type, `${name}.ts`), rename(code))
    }
  }
  // Under node16, unlike nodenext, CJS that is given the types of ESM is an error.
  const compilerOptions = { module: 'node16', target: 'es2022', strict: true, types: ['node'] }
  // A program each, as an augmentation that comes through one format would hide its absence in the other.
  for (const type of formats) {
    write(join(project, type, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    await run(project, 'node', ['node_modules/typescript/bin/tsc', '--project', type])
    for (const name of Object.keys(programs)) {
      assert.equal(await run(project, 'node', [`${type}/${name}.js`], { REDIS_URL: redis.url }), 'done\n')
    }
  }
}

/** A program that loads every entry point, and expects of each the names that the workspace's build exports. */
async function everyEntryPoint() {
  const lines = ["import assert from 'node:assert/strict'"]
  for (const [index, { owner, target, specifier }] of entryPoints.entries()) {
    const names = Object.keys(await import(pathToFileURL(join(owner.folder, target.import.default))))
    lines.push(
      `import * as entry${index} from '${specifier}'`,
      `assert.deepEqual(Object.keys(entry${index}).filter((name) => name !== 'default').sort(), ${JSON.stringify(names)})`,
    )
  }
  return [...lines, "console.log('done')"].join('\n')
}

function assertNotices(folder, core) {
  assert.equal(read(folder, 'LICENSE'), read(root, 'LICENSE'))
  const bundled = read(root, 'packages/core/node_modules/devalue/LICENSE')
  for (const file of core ? ['index.mjs', 'index.cjs'] : []) {
    assert.ok(read(folder, core, file).includes(bundled), `${file} lacks the licence of devalue`)
  }
}

async function checkContents() {
  for (const { id, folder } of packages) {
    const unpacked = newProject(`unpacked-${id}`)
    await run(unpacked, 'tar', ['-xzf', tarballs[id], '--strip-components=1'])
    assert.equal(read(unpacked, 'README.md'), read(folder, 'README.md'))
    assertNotices(unpacked, id === 'core' && 'dist')
    assert.doesNotMatch(read(unpacked, 'package.json'), /"workspace:/)
  }
}

async function checkTarballs(client, adapter, ...drivers) {
  const project = newProject(`${client}-${adapter}`)
  const wanted = [tarballs.core, tarballs[adapter], ...drivers.map(driver), ...compiler]
  await (client === 'npm' ? run(project, 'npm', ['install', ...wanted]) : runPnpm(project, ['add', ...wanted]))
  assert.deepEqual(readdirSync(join(project, 'node_modules/@freshet')).sort(), ['core', adapter].sort())
  await compileAndRun(project, { [adapter]: fixture(adapter) })
}

async function checkGit() {
  const project = newProject('git')
  const commit = (await run(root, 'git', ['rev-parse', 'HEAD'])).trim()
  // As in the build of a production image, where npm and pnpm leave out development dependencies.
  await run(project, 'npm', ['install', `git+${pathToFileURL(root)}#${commit}`, ...compiler], {
    NODE_ENV: 'production',
  })
  const drivers = Object.keys(manifest.peerDependencies)
  const isInstalled = (name) => existsSync(join(project, 'node_modules', name))
  assert.deepEqual(['@freshet', ...drivers].filter(isInstalled), [])
  const installed = join(project, 'node_modules', manifest.name)
  assertNotices(installed, 'dist/core')
  for (const target of Object.values(manifest.exports)) {
    if (typeof target === 'string') assert.ok(existsSync(join(installed, target)), `${target} is missing`)
  }
  await compileAndRun(project, { memory: fixture('memory') }, inRootPackage)

  await run(project, 'npm', ['install', ...drivers.map(driver)])
  const programs = { redis: fixture('redis'), integrations: fixture('integrations'), all: await everyEntryPoint() }
  await compileAndRun(project, programs, inRootPackage)
}

const tarballs = await packAll()
if (!findProgram('redis-server')) installServers()
const redis = await startRedis()
await runChecks({
  'tarballs have a README and licences': checkContents,
  'tarballs with npm: core and memory': () => checkTarballs('npm', 'memory'),
  'tarballs with npm: core and redis': () => checkTarballs('npm', 'redis', 'ioredis'),
  'tarballs with pnpm: core and memory': () => checkTarballs('pnpm', 'memory'),
  'tarballs with pnpm: core and redis': () => checkTarballs('pnpm', 'redis', 'ioredis'),
  'git with npm: the last commit': checkGit,
})
await redis.stop()

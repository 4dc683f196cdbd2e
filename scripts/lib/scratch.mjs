// Projects in temporary folders, which use Freshet as a user's project would.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { packages, readManifest, root } from './workspace.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'freshet-check-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

// `npm run` puts the checkout's tools on the path, where they could stand in for one that is missing.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(delimiter)
const env = { ...process.env, PATH, NODE_PATH: '', DO_NOT_TRACK: '1' }

/** Gives what the program printed. If it fails or hangs, the error has that. */
export async function run(cwd, program, args, variables = {}) {
  const options = { cwd, env: { ...env, ...variables }, timeout: 900_000, maxBuffer: 2 ** 26 }
  try {
    return (await promisify(execFile)(program, args, options)).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

export const runPnpm = (cwd, args) => run(cwd, 'npx', ['--yes', readManifest(root).packageManager, ...args])

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

export function newProject(name) {
  const folder = join(scratch, name)
  write(join(folder, 'package.json'), JSON.stringify({ name, private: true }))
  return folder
}

/** Packs the last build, and gives the path of each tarball by the package's id. */
export async function packAll() {
  await runPnpm(root, ['--filter', './packages/*', 'pack', '--pack-destination', scratch])
  const fileOf = ({ name, version }) => `${name.slice(1).replace('/', '-')}-${version}.tgz`
  return Object.fromEntries(packages.map(({ id, manifest }) => [id, join(scratch, fileOf(manifest))]))
}

/** Runs the checks in turn: all, or those whose name has one of the words on the command line. */
export async function runChecks(checks) {
  const words = process.argv.slice(2)
  const chosen = Object.entries(checks).filter(([name]) => words.length === 0 || words.some((w) => name.includes(w)))
  let failed = 0
  for (const [name, check] of chosen) {
    const began = Date.now()
    try {
      await check()
      console.log(`ok   ${name} (${Math.round((Date.now() - began) / 1000)} s)`)
    } catch (error) {
      console.log(`FAIL ${name}\n${error.stack}`)
      failed++
    }
  }
  console.log(`${chosen.length - failed} passed, ${failed} failed`)
  if (failed > 0 || chosen.length === 0) process.exitCode = 1
}

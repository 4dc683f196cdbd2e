import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const PROGRAMS = {
  'redis-server': { apt: 'redis-server', brew: 'redis', dnf: 'redis' },
  memcached: { apt: 'memcached', brew: 'memcached', dnf: 'memcached' },
  openssl: { apt: 'openssl', brew: 'openssl', dnf: 'openssl' },
}

export function findProgram(name) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
}

const missing = () => Object.keys(PROGRAMS).filter((name) => !findProgram(name))
const packagesFor = (manager) => missing().map((name) => PROGRAMS[name][manager])

function aptGet(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]
  const [program, ...rest] = process.getuid?.() === 0 ? command : ['sudo', '--non-interactive', ...command]
  spawnSync(program, rest, { stdio: ['ignore', 'ignore', 'inherit'] })
}

function advice() {
  if (process.platform === 'darwin') return `brew install ${packagesFor('brew').join(' ')}`
  if (findProgram('dnf')) return `sudo dnf install ${packagesFor('dnf').join(' ')}`
  const command = `sudo apt-get install ${packagesFor('apt').join(' ')}`
  return findProgram('apt-get') ? command : `${command} (under WSL, or the same with your package manager)`
}

/** Runs once before all tests. A missing server fails the run; it never skips a test. */
export function setup() {
  if (missing().length > 0 && findProgram('apt-get')) {
    console.log(`Installing ${packagesFor('apt').join(', ')} for the tests`)
    aptGet('update')
    aptGet('install', '--yes', '--no-install-recommends', ...packagesFor('apt'))
  }
  if (missing().length > 0) throw new Error(`The tests need ${missing().join(', ')}. Install with: ${advice()}`)
}

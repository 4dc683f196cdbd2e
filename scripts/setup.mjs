// Installs and builds the workspace with nothing but Node and npm on the machine.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

function pnpm(command) {
  const { status } = spawnSync(`npx --yes ${packageManager} ${command}`, {
    cwd: root,
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  })
  if (status !== 0) process.exit(status ?? 1)
}

pnpm('install --frozen-lockfile --config.confirmModulesPurge=false')
pnpm('run build')

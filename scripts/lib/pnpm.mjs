import { spawnSync } from 'node:child_process'
import { readManifest, root } from './workspace.mjs'

/** Runs the workspace's pnpm, with nothing but Node and npm on the machine. Ends this process if it fails. */
export function pnpm(command) {
  const { status } = spawnSync(`npx --yes ${readManifest(root).packageManager} ${command}`, {
    cwd: root,
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  })
  if (status !== 0) process.exit(status ?? 1)
}

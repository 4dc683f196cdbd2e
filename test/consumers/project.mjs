import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'
import { isOurs, packages, root } from '../../scripts/lib/workspace.mjs'

/** A user's project, with the tarballs of the last build unpacked in it. What they depend on is linked from here. */
export function projectWith(ids) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'freshet-consumer-')))
  afterAll(() => rmSync(project, { recursive: true, force: true }))
  writeFileSync(join(project, 'package.json'), '{}')
  const chosen = packages.filter(({ id }) => ids.includes(id))
  const filters = chosen.flatMap(({ manifest }) => ['--filter', manifest.name])
  execFileSync(join(root, 'node_modules/.bin/pnpm'), [...filters, 'pack', '--pack-destination', project], { cwd: root })
  for (const { id, folder, manifest } of chosen) {
    const installed = join(project, 'node_modules', manifest.name)
    const tarball = readdirSync(project).find((name) => name.startsWith(`freshet-${id}-`))
    mkdirSync(installed, { recursive: true })
    execFileSync('tar', ['-xzf', join(project, tarball), '--strip-components=1'], { cwd: installed })
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (isOurs(name)) continue
      const link = join(installed, 'node_modules', name)
      mkdirSync(dirname(link), { recursive: true })
      symlinkSync(join(folder, 'node_modules', name), link)
    }
  }
  return project
}

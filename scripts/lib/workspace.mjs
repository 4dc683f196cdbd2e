// What the scripts know of the workspace. All of it comes from the manifests.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The published packages. `id` is the name of the folder, and of the subpath in the root package. */
export const packages = readdirSync(join(root, 'packages'))
  .sort()
  .map((id) => ({ id, folder: join(root, 'packages', id) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map((found) => ({ ...found, manifest: readManifest(found.folder) }))
  .filter(({ manifest }) => !manifest.private)

export const isOurs = (name) => packages.some(({ manifest }) => manifest.name === name)

/** Every export of every package. `target` is a path for a data file, and has `import` and `require` for code. */
export const exported = packages.flatMap((owner) =>
  Object.entries(owner.manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => ({
      owner,
      target,
      specifier: owner.manifest.name + subpath.slice(1),
      rootSubpath: owner.id === 'core' ? subpath : `./${owner.id}${subpath.slice(1)}`,
    })),
)

/** The exports that are code. */
export const entryPoints = exported.filter(({ target }) => typeof target !== 'string')

/** Where a file of a package lies in the root package. */
export const pathInRoot = ({ id }, path) => `./${posix.join('dist', id, path.replace(/^(\.\/)?dist(\/|$)/, ''))}`

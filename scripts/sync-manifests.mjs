// Writes the fields of the manifests that follow from the packages' own. With --check, it fails if one differs.
import { writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { entryPoints, exported, isOurs, packages, pathInRoot, readManifest, root } from './lib/workspace.mjs'

const { version } = packages.find(({ id }) => id === 'core').manifest

const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, map(v, k)]))

const moved = (owner, target) =>
  typeof target === 'string' ? pathInRoot(owner, target) : mapValues(target, (inner) => moved(owner, inner))

/** What the packages ask of others in a field of their manifests. */
function rangesIn(field) {
  const ranges = new Map()
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (isOurs(name)) continue
      if ((ranges.get(name) ?? range) !== range) {
        throw new Error(`${manifest.name} wants ${name} ${range}, and another package ${ranges.get(name)}`)
      }
      ranges.set(name, range)
    }
  }
  return Object.fromEntries([...ranges.keys()].sort().map((name) => [name, ranges.get(name)]))
}

function rootFields() {
  const sorted = exported.toSorted((one, other) => (one.rootSubpath < other.rootSubpath ? -1 : 1))
  const exports = Object.fromEntries(
    sorted.map(({ owner, target, rootSubpath }) => [rootSubpath, moved(owner, target)]),
  )
  const subpaths = entryPoints.map(({ rootSubpath }) => rootSubpath).filter((subpath) => subpath !== '.')
  const peerDependencies = rangesIn('peerDependencies')
  return {
    version,
    main: exports['.'].require.default,
    types: exports['.'].require.types,
    exports: { ...exports, './package.json': './package.json' },
    typesVersions: {
      '*': Object.fromEntries(subpaths.sort().map((subpath) => [subpath.slice(2), [exports[subpath].require.types]])),
    },
    dependencies: rangesIn('dependencies'),
    peerDependencies,
    peerDependenciesMeta: mapValues(peerDependencies, () => ({ optional: true })),
  }
}

/** An adapter may use what core gained in the same release, and changesets leaves a range alone while it fits. */
function packageFields({ peerDependencies }) {
  if (!peerDependencies) return {}
  const sameOrLater = `>=${version} <${Number.parseInt(version, 10) + 1}.0.0`
  return { peerDependencies: mapValues(peerDependencies, (range, name) => (isOurs(name) ? sameOrLater : range)) }
}

function sync(folder, fields) {
  const path = join(folder, 'package.json')
  const manifest = readManifest(folder)
  const stale = Object.keys(fields).filter((name) => JSON.stringify(fields[name]) !== JSON.stringify(manifest[name]))
  if (stale.length === 0) return
  if (process.argv.includes('--check')) {
    console.error(`${relative(root, path)} is out of date in: ${stale.join(', ')}. Run: npm run manifests`)
    process.exitCode = 1
  } else {
    writeFileSync(path, `${JSON.stringify({ ...manifest, ...fields }, null, 2)}\n`)
  }
}

sync(root, rootFields())
for (const { folder, manifest } of packages) sync(folder, packageFields(manifest))

// Fails if a folder of core imports from one above it. docs/architecture.md says what each is for.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const SOURCE = fileURLToPath(new URL('../packages/core/src', import.meta.url))

/** From the top down. A file belongs to the longest of these that its path starts with. */
const LAYERS = [
  ...['index.ts', 'adapter.ts', 'node.ts', 'adapter/', 'node/'],
  ...['cache/', 'strategies/', 'warming/', 'diagnosis/', 'read/', 'load/', 'write/'],
  ...['levels/', 'levels/bus/', 'levels/shared/', 'levels/memory/', 'levels/transport/'],
  ...['entry/', 'values/', 'options/', 'support/', 'contracts/', 'errors.ts', 'limits.ts'],
]

const nameOf = (path) => relative(SOURCE, path).replaceAll(sep, '/')
const layerOf = (name) =>
  LAYERS.filter((layer) => name.startsWith(layer)).sort((one, other) => other.length - one.length)[0]

function problemsIn(path) {
  const name = nameOf(path)
  const layer = layerOf(name)
  if (!layer) return [`${name} is in no layer. Add its folder to scripts/check-imports.mjs.`]
  return [...readFileSync(path, 'utf8').matchAll(/(?:from|import)\s*\(?'(\.[^']+)'/g)]
    .map(([, specifier]) => nameOf(join(dirname(path), specifier)))
    .filter((imported) => LAYERS.indexOf(layerOf(imported)) < LAYERS.indexOf(layer))
    .map((imported) => `${name} imports ${imported}, which is above it.`)
}

const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'))
const problems = files.flatMap((file) => problemsIn(join(SOURCE, file)))
for (const problem of problems) console.error(problem)
console.log(`${files.length} files of core: ${problems.length} problems`)
process.exitCode = problems.length > 0 ? 1 : 0

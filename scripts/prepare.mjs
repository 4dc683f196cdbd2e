// Builds the root package, `freshet-cache`, when npm installs it from git: a copy of every package's files in dist/,
// with the imports between packages made relative, so that all subpaths share one core.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join, posix, sep } from 'node:path'
import { pnpm } from './lib/pnpm.mjs'
import { entryPoints, packages, pathInRoot, root } from './lib/workspace.mjs'

// pnpm runs `prepare` after each install of the workspace, which has no use for the root package.
if (basename(process.env.npm_execpath ?? '').startsWith('pnpm')) process.exit()

function build() {
  // npm has installed the root's dependencies, in its own layout and without the lockfile.
  const modules = join(root, 'node_modules')
  if (!existsSync(join(modules, '.modules.yaml'))) rmSync(modules, { recursive: true, force: true })
  // The user's NODE_ENV or --omit=dev reaches this script, and must not leave out the build tools.
  pnpm('install --frozen-lockfile --prod=false --config.confirmModulesPurge=false --filter . --filter "./packages/*"')
  pnpm('run build --filter "./packages/*"')
}

function relink(file) {
  const condition = /\.m[jt]s$/.test(file) ? 'import' : 'require'
  const code = readFileSync(join(root, file), 'utf8')
  const relinked = code.replace(/(?<=from |import |import\(|require\()"(@freshet\/[^"]+)"/g, (_, specifier) => {
    const entry = entryPoints.find((candidate) => candidate.specifier === specifier)
    if (!entry) throw new Error(`${file} imports ${specifier}, which no package exports`)
    return `"./${posix.relative(posix.dirname(file), pathInRoot(entry.owner, entry.target[condition].default))}"`
  })
  writeFileSync(join(root, file), relinked)
}

build()
rmSync(join(root, 'dist'), { recursive: true, force: true })
for (const owner of packages) {
  for (const path of owner.manifest.files) {
    cpSync(join(owner.folder, path), join(root, pathInRoot(owner, path)), { recursive: true })
  }
}
for (const file of readdirSync(join(root, 'dist'), { recursive: true })) {
  if (/\.[cm][jt]s$/.test(file)) relink(posix.join('dist', ...file.split(sep)))
}

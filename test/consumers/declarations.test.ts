// The packed declarations, with `skipLibCheck` off. Errors inside a driver's own declarations are not ours to mend.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import newest from 'typescript'
import oldest from 'typescript-5'
import { expect, test } from 'vitest'
import { entryPoints, packages, root } from '../../scripts/lib/workspace.mjs'
import { projectWith } from './project.mjs'

const project = projectWith(packages.map(({ id }) => id))

const USE = `
import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
const cache = createCache({ stores: [memoryStore()] })
const double = cache.wrap('double', (n: number) => 2 * n, { tags: (n) => [n.toFixed()] })
const source = { load: (id: number) => ({ id }) }
cache.repository('rows', { source, tags: (id) => [id.toFixed()] })
// @ts-expect-error An id is a number.
cache.repository('rows', { source, tags: (id) => [id.trim()] })
// @ts-expect-error The types have not decayed to any.
double('1')
`

function errorsOf(ts, file, specifiers, given) {
  const path = join(project, file)
  writeFileSync(path, specifiers.map((name, index) => `export * as entry${index} from '${name}'\n`).join('') + USE)
  const ignoreDeprecations = ts === newest ? '6.0' : undefined
  const compilerOptions = { strict: true, target: 'es2022', noEmit: true, ignoreDeprecations, ...given }
  const program = ts.createProgram([path], ts.convertCompilerOptionsFromJson(compilerOptions, project).options)
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(project))
  expect(ours.length).toBeGreaterThan(specifiers.length)
  return [
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]),
  ].map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
}

const setups = [newest, oldest].flatMap((ts) =>
  [
    { file: 'main.ts', module: 'commonjs', moduleResolution: 'node10' },
    { file: 'main.cts', module: 'node16', moduleResolution: 'node16' },
    { file: 'main.mts', module: 'node16', moduleResolution: 'node16' },
    { file: 'main.ts', module: 'esnext', moduleResolution: 'bundler' },
  ].map(({ file, ...options }) => [`${ts.version}, ${options.moduleResolution}, ${file}`, ts, file, options]),
)

test.each(setups)('every entry point compiles without esModuleInterop: %s', (_name, ts, file, options) => {
  const node = { lib: ['es2022'], types: ['node'], typeRoots: [join(root, 'node_modules/@types')] }
  const noInterop = { esModuleInterop: false, allowSyntheticDefaultImports: false }
  // Hono 5 has only ES modules, which CommonJS cannot import under node16.
  const isUsable = (name) => file !== 'main.cts' || !name.endsWith('/hono')
  const specifiers = entryPoints.map(({ specifier }) => specifier).filter(isUsable)
  expect(errorsOf(ts, file, specifiers, { ...options, ...node, ...noInterop })).toEqual([])
})

test.each(setups)(
  "core and memory compile in a browser project, without Node's types: %s",
  (_name, ts, file, options) => {
    const specifiers = ['@freshet/core', '@freshet/core/adapter', '@freshet/memory']
    expect(errorsOf(ts, file, specifiers, { ...options, lib: ['es2020', 'dom'], types: [] })).toEqual([])
  },
)

import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import ts from 'typescript'
import { moduleResolver } from './modules.mjs'
import { inside, ROOT } from './pages.mjs'

const NAMES = join(ROOT, 'scripts/docs/names')
const CANNOT_FIND_NAME = [2304, 2552, 18004]

const parse = (code) => ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true)

function* nodesOf(node) {
  yield node
  for (const child of node.getChildren()) yield* nodesOf(child)
}

/** The names that a file declares or imports at its top level, each with whether the file exports it. */
function namesOf(source) {
  const names = new Map()
  const add = (node, isExported) => {
    if (!node) return
    if (ts.isIdentifier(node)) names.set(node.text, isExported)
    else for (const part of node.elements ?? [node.name]) add(node.elements ? part.name : part, isExported)
  }
  for (const statement of source.statements) {
    const has = (kind) => statement.modifiers?.some((modifier) => modifier.kind === kind) ?? false
    const isExported = has(ts.SyntaxKind.ExportKeyword) && !has(ts.SyntaxKind.DefaultKeyword)
    if (ts.isImportDeclaration(statement)) {
      add(statement.importClause?.name, false)
      add(statement.importClause?.namedBindings, false)
    } else if (ts.isExportDeclaration(statement)) add(statement.exportClause, true)
    else for (const { name } of statement.declarationList?.declarations ?? [statement]) add(name, isExported)
  }
  return names
}

function namesFilesOf({ path }) {
  const topic = basename(path) === 'README.md' ? basename(dirname(path)) : basename(path, '.md')
  const own = join(NAMES, dirname(path) === resolve(ROOT) ? 'readme.ts' : `${topic}.ts`)
  return [join(NAMES, 'common.ts'), own].filter((file) => existsSync(file))
}

/** Makes a module of each block. What it borrows and lends comes after its code, so that its lines keep their numbers. */
function modulesOf(page) {
  const lenders = new Map()
  for (const file of namesFilesOf(page)) {
    for (const [name, isExported] of namesOf(parse(readFileSync(file, 'utf8')))) if (isExported) lenders.set(name, file)
  }
  return page.blocks.map(({ line, code }) => {
    const file = `${page.path}.${line}.ts`
    const source = parse(code)
    const own = namesOf(source)
    const used = new Set([...nodesOf(source)].filter(ts.isIdentifier).map(({ text }) => text))
    const imports = [...used]
      .filter((name) => lenders.has(name) && !own.has(name))
      .map((name) => `import { ${name} } from ${JSON.stringify(lenders.get(name))}`)
    const exports = [...own].filter(([, isExported]) => !isExported).map(([name]) => name)
    for (const name of own.keys()) lenders.set(name, file)
    const text = [code, ...imports, `export { ${exports} }`].join('\n')
    return { file, text, path: page.path, firstLine: line + 1, lastLine: line + code.split('\n').length }
  })
}

function compile(modules, namesFiles) {
  const base = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8')).compilerOptions
  // A block may show a result without using it, and borrows types and values alike.
  const relaxed = { noUnusedLocals: false, noUnusedParameters: false, verbatimModuleSyntax: false }
  const { options } = ts.convertCompilerOptionsFromJson({ ...base, ...relaxed }, ROOT)
  const texts = new Map(modules.map(({ file, text }) => [file, text]))
  const host = ts.createCompilerHost(options)
  host.getCurrentDirectory = () => ROOT
  host.fileExists = (file) => texts.has(resolve(file)) || ts.sys.fileExists(file)
  host.readFile = (file) => texts.get(resolve(file)) ?? ts.sys.readFile(file)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  const resolveModule = moduleResolver(options, host)
  host.resolveModuleNameLiterals = (names, file) => names.map(({ text }) => resolveModule(text, file))
  const ambient = inside('packages').flatMap((folder) => ts.sys.readDirectory(join(folder, 'src'), ['.d.ts']))
  return ts.createProgram([...texts.keys(), ...namesFiles, ...ambient], options, host)
}

/** The compiler's errors, and whatever would keep it from finding some. */
function* faultsIn(program, source, isNamesFile) {
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
  for (const { start, messageText, code } of errors) {
    const hint = CANNOT_FIND_NAME.includes(code) ? ' Import it, or declare it in scripts/docs/names.' : ''
    yield [start, `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}${hint}`]
  }
  for (const { 0: directive, index } of source.text.matchAll(/@ts-(ignore|nocheck|expect-error)/g)) {
    yield [index, `No block is exempt: remove ${directive}`]
  }
  const checker = program.getTypeChecker()
  const isAny = (node) => checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any
  for (const node of nodesOf(source)) {
    const isAnyName = isNamesFile && errors.length === 0 && ts.isVariableDeclaration(node) && isAny(node)
    if (isAnyName || node.kind === ts.SyntaxKind.AnyKeyword) yield [node.getStart(source), 'Give a type other than any']
  }
}

export function checkCode(pages) {
  const modules = pages.flatMap(modulesOf)
  const namesFiles = [...new Set(pages.flatMap(namesFilesOf))]
  const program = compile(modules, namesFiles)
  const ofNames = namesFiles.map((file) => ({ file, path: file, firstLine: 1, lastLine: Number.POSITIVE_INFINITY }))
  return [...modules, ...ofNames].flatMap(({ file, path, firstLine, lastLine }) => {
    const source = program.getSourceFile(file)
    return Array.from(faultsIn(program, source, file === path), ([at, message]) => {
      const line = Math.min(firstLine + source.getLineAndCharacterOfPosition(at).line, lastLine)
      return { path, line, message }
    })
  })
}

// Writes a report of each entry point's built declarations to api/. With --check, it fails if one differs.
// Either way it fails for an export that has no doc comment.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { entryPoints, root } from './lib/workspace.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'freshet-api-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

const declarationsOf = ({ owner, target }) => join(owner.folder, target.import.types)

function configFor(entry) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(entry.owner.folder, 'package.json'),
    configObject: {
      projectFolder: entry.owner.folder,
      mainEntryPointFilePath: declarationsOf(entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { extends: join(root, 'tsconfig.base.json'), files: entryPoints.map(declarationsOf) },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'entry',
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  })
}

// One program for all entry points: to load the drivers' types takes most of the time.
const compilerState = CompilerState.create(configFor(entryPoints[0]))

function extract(entry) {
  const { succeeded } = Extractor.invoke(configFor(entry), {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      message.handled = message.logLevel !== 'error'
    },
  })
  if (!succeeded) throw new Error(`API Extractor failed on ${entry.specifier}`)
  return readFileSync(join(scratch, 'entry.api.md'), 'utf8').match(/```ts\n(.*)```/s)[1]
}

/** What the entry point adds to the types of other modules. API Extractor leaves that out. */
const augmentationsOf = (entry) =>
  readFileSync(declarationsOf(entry), 'utf8').match(/^declare (module|global) .*?^}/gms)

function reportOf(entry, extracted) {
  const code = [extracted, ...(augmentationsOf(entry) ?? [])]
    .join('\n')
    .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm, '')
    .replace(/^ *\/\*\*.*?\*\/\n/gms, '')
    .replace(/\n{3,}/g, '\n\n')
  return `# ${entry.specifier}\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${code.trim()}\n\`\`\`\n`
}

function fail(message) {
  console.error(message)
  process.exitCode = 1
}

const [kept, built] = [join(root, 'api'), join(scratch, 'api')]
mkdirSync(built)
for (const entry of entryPoints) {
  const extracted = extract(entry)
  // A declaration that is exported under another name is followed by `export { … as … }`.
  for (const [, keyword, name] of extracted.matchAll(
    /^\/\/ @public.*\(undocumented\)\n(export )?(?:(?:abstract|const|class|enum|function|interface|let|namespace|type) )+([\w$]+)/gm,
  )) {
    if (keyword || extracted.includes(`export { ${name} as `)) fail(`${entry.specifier}: ${name} has no doc comment`)
  }
  const name = entry.specifier.replace(/^@[^/]+\//, '').replaceAll('/', '-')
  writeFileSync(join(built, `${name}.api.md`), reportOf(entry, extracted))
}

if (process.argv.includes('--check')) {
  const { status } = spawnSync('git', ['--no-pager', 'diff', '--no-index', kept, built], { stdio: 'inherit' })
  if (status !== 0) fail('The API differs from its report. If the change is meant, run: npm run api')
} else {
  rmSync(kept, { recursive: true, force: true })
  cpSync(built, kept, { recursive: true })
}

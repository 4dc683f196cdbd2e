// Type-checks the `ts` blocks of the manual, and follows its relative links. Pass pages to check only those.
//
// A name that a block does not declare comes from the first of:
//   1. the nearest earlier block of its page that declares or imports it;
//   2. the page's own file in scripts/docs/names, such as postgres.ts for docs/postgres.md, packages/postgres/README.md
//      and examples/postgres/README.md;
//   3. scripts/docs/names/common.ts.
import { relative, resolve } from 'node:path'
import { checkCode } from './docs/code.mjs'
import { checkLinks } from './docs/links.mjs'
import { allPages, readPage } from './docs/pages.mjs'

const given = process.argv.slice(2).map((path) => resolve(path))
const pages = (given.length > 0 ? given : allPages()).map(readPage)
const problems = [...pages.flatMap(checkLinks), ...checkCode(pages)]

problems.sort((one, other) => one.path.localeCompare(other.path) || one.line - other.line)
for (const { path, line, message } of problems) console.error(`${relative('.', path)}:${line}: ${message}`)

const count = (part) => pages.reduce((sum, page) => sum + page[part].length, 0)
console.log(`${pages.length} pages, ${count('blocks')} blocks, ${count('links')} links: ${problems.length} problems`)
process.exitCode = problems.length > 0 ? 1 : 0

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const inside = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(ROOT, folder, name))

export const allPages = () =>
  [
    join(ROOT, 'README.md'),
    join(ROOT, 'CONTRIBUTING.md'),
    ...inside('docs').filter((path) => path.endsWith('.md')),
    ...[...inside('packages'), ...inside('examples')].map((folder) => join(folder, 'README.md')),
  ].filter((path) => existsSync(path))

const FENCE = /^\s*(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/
const TYPESCRIPT = /^([cm]?ts|typescript)$/i
const LINK = /\]\(\s*<?([^\s)>]+)|^\s*\[[^\]^]+\]:\s+<?([^\s>]+)|\b(?:href|src)="([^"]+)"/g

/** The anchor that GitHub gives a heading. */
function anchorOf(heading, taken) {
  const slug = heading
    .replace(/\]\([^)]*\)/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')
  let anchor = slug
  for (let repeat = 1; taken.has(anchor); repeat++) anchor = `${slug}-${repeat}`
  return anchor
}

/** A page's TypeScript blocks, relative links and anchors. The `line` of a block is that of its opening fence. */
export function readPage(path) {
  const page = { path, blocks: [], links: [], anchors: new Set() }
  let open
  for (const [index, text] of readFileSync(path, 'utf8').split(/\r?\n/).entries()) {
    const line = index + 1
    const [, fence, language] = FENCE.exec(text) ?? []
    if (open) {
      if (fence?.startsWith(open.fence) && !language) open = undefined
      else open.code += `${text}\n`
    } else if (fence) {
      open = { fence, line, code: '' }
      if (TYPESCRIPT.test(language)) page.blocks.push(open)
    } else {
      const heading = /^#{1,6} +(.*\S)/.exec(text)?.[1]
      if (heading) page.anchors.add(anchorOf(heading, page.anchors))
      for (const match of text.replace(/(`+).*?\1/g, '').matchAll(LINK)) {
        const target = match[1] ?? match[2] ?? match[3]
        if (!/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)) page.links.push({ line, target })
      }
    }
  }
  return page
}

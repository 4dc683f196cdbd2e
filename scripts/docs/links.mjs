import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { ROOT, readPage } from './pages.mjs'

function faultOf(page, target) {
  const [file, anchor] = target.split('#').map(decodeURIComponent)
  const folder = dirname(page.path)
  const path = file ? resolve(folder, file) : page.path
  if (!existsSync(path)) return 'there is no such file'
  if (dirname(folder) === join(ROOT, 'packages') && relative(folder, path).startsWith('..')) {
    return "it leaves the package, so it is dead in the package's tarball"
  }
  if (anchor && path.endsWith('.md') && !readPage(path).anchors.has(anchor)) return 'there is no such heading'
}

export const checkLinks = (page) =>
  page.links.flatMap(({ line, target }) => {
    const fault = faultOf(page, target)
    return fault ? [{ path: page.path, line, message: `Link to ${target}: ${fault}` }] : []
  })

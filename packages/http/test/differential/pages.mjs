import { mkdirSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const FILLER = ' lorem ipsum'.repeat(200)

/** Files for everyone under `public`, and an invoice for each user. That of bo is older, which a date check would miss. */
export function writeFiles(root) {
  mkdirSync(join(root, 'public'))
  const files = { 'public/logo.txt': 1e9, 'public/app.js': 1e9, 'ann.txt': 1e9, 'bo.txt': 9e8, 'cy.txt': 8e8 }
  for (const [name, time] of Object.entries(files)) {
    writeFileSync(join(root, name), name.endsWith('.js') ? name + FILLER : name)
    utimesSync(join(root, name), time, time)
  }
}

/** Who a request is from, by its API key, token or login cookie. */
export const userOf = (header) =>
  header('x-api-key') ?? header('authorization')?.slice('Bearer '.length) ?? /login=(\w+)/.exec(header('cookie'))?.[1]

export const needsLogin = (path) => path.startsWith('/account')
export const allowsOrigin = (origin) => origin === 'https://friend.test'

/**
 * The app's routes, for any framework. Each gets `{ method, query, header, user, session, nonce }` and gives
 * `{ status, headers, removed, body }` or `{ file }`.
 */
export function pagesOf() {
  let price = 1
  return {
    '/small': () => ({ body: 'small' }),
    '/large': ({ query }) => ({ body: `page ${query('page') ?? 1}${FILLER}`, headers: { 'x-own': 'own' } }),
    '/price': ({ method }) => ({ body: `price ${method === 'POST' ? ++price : price}` }),
    '/public': () => ({ body: `for all${FILLER}`, headers: { 'cache-control': 'public, max-age=30' } }),
    '/greeting': ({ user }) => ({ body: `hello ${user ?? 'guest'}` }),
    '/language': ({ header }) => ({ body: `in ${header('accept-language')}`, headers: { vary: 'Accept-Language' } }),
    '/embeddable': () => ({
      body: 'embed me',
      headers: { 'cross-origin-opener-policy': 'same-origin-allow-popups' },
      removed: ['x-frame-options', 'x-editor'],
    }),
    '/script': ({ nonce }) => ({
      body: `<script nonce="${nonce}"></script>${FILLER}`,
      headers: { 'content-type': 'text/html; charset=utf-8' },
    }),
    '/cart': ({ session }) => {
      session.items = (session.items ?? 0) + 1
      return { body: `${session.items} items` }
    },
    '/moved': () => ({ status: 301, headers: { location: '/small' }, body: 'moved' }),
    '/gone': () => ({ status: 410, body: 'gone' }),
    '/broken': () => {
      throw new Error('broken')
    },
    '/account/orders': ({ user }) => ({ body: `orders of ${user}` }),
    '/account/invoice': ({ user }) => ({ file: `${user}.txt` }),
  }
}

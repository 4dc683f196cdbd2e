import { cacheMiddleware } from '@freshet/http/express'
import { serve } from '../../../packages/http/test/servers.mjs'

/** The server that wrote `http.json`, with another handler. */
export async function format2Site(cache, handler) {
  const cached = cacheMiddleware(cache)
  const send = await serve((request, response) => {
    response.setHeader('x-powered-by', 'shop').setHeader('link', request.headers['x-link'] ?? '</first>')
    cached(request, response, () => handler(request, response))
  })
  return (headers, method, path = '/Products/7/') => send(path, { host: 'shop.example', ...headers }, method)
}

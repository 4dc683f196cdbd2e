import type { Route } from '../engine/exchange.ts'
import type { NodeRequest } from '../node/node-exchange.ts'

interface Layer {
  readonly route?: ExpressRoute
  readonly handle?: Partial<Router>
}

interface Router {
  readonly stack: readonly Layer[]
}

interface ExpressRoute extends Router {
  readonly path: unknown
}

/** What Express adds to a request. Under plain `node:http`, all of it is missing. */
export type ExpressRequest = NodeRequest & {
  app?: { readonly _router?: Router; readonly router?: Router }
  baseUrl?: string
  route?: ExpressRoute
  next?: unknown
  params?: unknown
}

const names = new WeakMap<ExpressRoute, string>()

const routesIn = (router: Partial<Router> | undefined): ExpressRoute[] =>
  router?.stack?.flatMap(({ route, handle }) => route ?? routesIn(handle)) ?? []

/** Its path, and how many routes with that path come before it: one middleware may serve them all. */
function nameOf(route: ExpressRoute, { app }: ExpressRequest): string {
  let name = names.get(route)
  if (name === undefined) {
    // Express 4 has `_router`, and throws if `router` is read.
    const alike = routesIn(app?._router ?? app?.router).filter(({ path }) => String(path) === String(route.path))
    name = `${alike.indexOf(route)}${route.path}`
    names.set(route, name)
  }
  return name
}

/** A router takes its prefix off `url`, and puts a slash in if nothing is left. */
function rewrittenOf({ baseUrl = '', url = '/', originalUrl = url }: ExpressRequest): string | undefined {
  const isSame = baseUrl + url === originalUrl || (/^\/(\?|$)/.test(url) && baseUrl + url.slice(1) === originalUrl)
  return isSame ? undefined : baseUrl + url
}

export function routeOf(request: ExpressRequest, mount: string): Route {
  const rewritten = rewrittenOf(request)
  const id = request.route ? `${mount}.${nameOf(request.route, request)}` : mount
  return { id, rewritten, takesFormat1: rewritten === undefined }
}

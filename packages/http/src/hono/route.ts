import type { Context, HonoRequest } from 'hono'
import { matchedRoutes } from 'hono/route'
import type { Route } from '../engine/exchange.ts'

export function routeOf({ url, path, routeIndex }: HonoRequest, mount: string): Route {
  const { pathname, search } = new URL(url)
  // The middleware is new in format 2, so no response of format 1 was made behind it.
  return { id: `${mount}.${routeIndex}`, rewritten: path === pathname ? undefined : path + search, takesFormat1: false }
}

/**
 * Gives a test of whether the request has gone on to a handler that the current middleware was not mounted for: that of
 * another route, or of an app under another base path. Hono keeps no record of which app a route came from.
 */
export function watchRoute(context: Context): () => boolean {
  const request = context.req
  // Hono 4 has them on the request, where they are found even if this package has loaded another copy of Hono.
  const routes: ReturnType<typeof matchedRoutes> = Reflect.get(request, 'matchedRoutes') ?? matchedRoutes(context)
  const start = request.routeIndex
  const outer = Object.getOwnPropertyDescriptor(request, 'routeIndex')?.set
  let [current, furthest] = [start, start]
  Object.defineProperty(request, 'routeIndex', {
    configurable: true,
    get: () => current,
    set(index: number) {
      current = index
      furthest = Math.max(furthest, index)
      outer?.(index)
    },
  })
  return () => {
    const [own, next, last] = [routes[start], routes[start + 1], routes[furthest]]
    if (!own || !last) return false
    // As the last function of a route, such as `app.get('*', cached)`, it is meant for the routes that follow.
    const isOnRoute = own.method !== 'ALL' && next?.path === own.path
    return isOnRoute ? last.path !== own.path : !last.basePath.startsWith(own.basePath)
  }
}

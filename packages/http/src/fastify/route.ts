import { badOption } from '@freshet/core/adapter'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Route } from '../engine/exchange.ts'
import type { NodeRequest } from '../node/node-exchange.ts'

export type Done = (error?: Error | null, payload?: unknown) => void
export type PreHandler = (request: FastifyRequest, reply: FastifyReply, done: Done) => void
export type OnSend = (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: Done) => void

/**
 * Fastify's own record of a route. Its API cannot put a hook behind a route's own hooks once the route is declared, nor
 * before those of plugins that were registered earlier, so the cache adds its hooks here.
 */
export interface RouteContext {
  preHandler: PreHandler[] | null
  onSend: OnSend[] | null
  readonly config: { readonly url?: string; readonly responseCache?: unknown; readonly [CONSTRAINTS]?: string }
}

/** Where the plugin notes a route's constraints, which the record does not hold. */
export const CONSTRAINTS: unique symbol = Symbol('freshet.constraints')

let contextKey: symbol | undefined

export function contextOf(request: FastifyRequest): RouteContext {
  if (!contextKey || !(contextKey in request))
    contextKey = Object.getOwnPropertySymbols(request).find(({ description }) => description === 'fastify.context')
  const context = contextKey && Reflect.get(request, contextKey)
  if (!context) throw badOption('fastify', request.server.version, 'Fastify 5')
  return context
}

/** The hooks that may change a response after its handler. Fastify's own, for `HEAD`, does not count. */
export const hasSendHooks = (context: RouteContext, own: OnSend): boolean =>
  context.onSend?.some((hook) => hook !== own && !hook.name.endsWith('headRouteOnSendHandler')) === true

const customConstraints = new WeakMap<object, boolean>()
const names = new WeakMap<RouteContext, string>()

/** The host is in the key and the version in the route's id. Of any other constraint, only the name can be had. */
function hasCustomConstraints(server: FastifyInstance): boolean {
  if (!customConstraints.has(server.server)) {
    const named = [...server.printRoutes().matchAll(/[{,]"([^"]+)":/g)].map(([, name]) => name)
    customConstraints.set(
      server.server,
      named.some((name) => name !== 'version' && name !== 'host'),
    )
  }
  return customConstraints.get(server.server) === true
}

/** A route that may have an unknown constraint gets a random name, and so shares nothing with other processes. */
function constraintsOf(context: RouteContext, server: FastifyInstance): string {
  let name = names.get(context)
  if (name === undefined) {
    name = hasCustomConstraints(server) ? (context.config[CONSTRAINTS] ?? crypto.randomUUID()) : ''
    names.set(context, name)
  }
  return name
}

export function routeOf({ raw, server, headers }: FastifyRequest, context: RouteContext, isHooked: boolean): Route {
  const { url, originalUrl = url } = raw as NodeRequest
  const rewritten = url === originalUrl ? undefined : url
  const version = server.hasConstraintStrategy('version') ? (headers['accept-version'] ?? '') : ''
  const id = constraintsOf(context, server) + version
  // A body of format 1 has been through the `onSend` hooks already.
  return { id, rewritten, takesFormat1: id === '' && rewritten === undefined && !isHooked }
}

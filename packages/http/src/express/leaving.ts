import type { ExpressRequest } from './route.ts'

interface Listeners {
  onRead?(): void
  onAssign?(value: unknown): void
}

/** Tells of each use of a property, after any listeners that it has already. */
function observe(request: ExpressRequest, name: keyof ExpressRequest, { onRead, onAssign }: Listeners): void {
  const earlier = Object.getOwnPropertyDescriptor(request, name)
  let value: unknown = request[name]
  Object.defineProperty(request, name, {
    configurable: true,
    enumerable: true,
    get() {
      earlier?.get?.()
      onRead?.()
      return value
    },
    set(assigned) {
      value = assigned
      earlier?.set?.(assigned)
      onAssign?.(assigned)
    },
  })
}

/**
 * Express does not say when a request leaves a router, but each router keeps its own function in `request.next`. One
 * that is entered assigns its function, and then `originalUrl`. One that is left puts back the function of the router
 * around it, and then `params`. So a function that is new here, and is followed by `params`, is of a router further out.
 */
function onLeavingRouter(request: ExpressRequest, listener: () => void): void {
  const inside = new Set<unknown>([request.next])
  observe(request, 'originalUrl', { onAssign: () => inside.add(request.next) })
  observe(request, 'params', { onAssign: () => inside.has(request.next) || listener() })
}

/**
 * To go on from a route, the router reads `url`, and assigns the `params` of the next layer that matches. Middleware
 * that validates parameters assigns them too, but the last thing that it has read is the old ones.
 */
function onLeavingRoute(request: ExpressRequest, listener: () => void): void {
  const router = request.next
  let lastRead: 'url' | 'params' | undefined
  const note = (name: typeof lastRead) => () => {
    lastRead = name
  }
  observe(request, 'url', { onRead: note('url') })
  observe(request, 'params', {
    onRead: note('params'),
    onAssign: () => request.next === router && lastRead === 'url' && listener(),
  })
}

/** Calls `listener` when the request leaves what `middleware` is mounted on. `next` is the one that it was given. */
export function onLeaving(request: ExpressRequest, middleware: unknown, next: unknown, listener: () => void): void {
  const { route } = request
  if (request.next === undefined) return
  onLeavingRouter(request, listener)
  // A route gives its functions a `next` of its own. Its last, as in `app.get('*', cached)`, is meant for what follows.
  if (route && next !== request.next && route.stack.at(-1)?.handle !== middleware) onLeavingRoute(request, listener)
}

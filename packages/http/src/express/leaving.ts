import type { ExpressRequest } from './route.ts'

/** Tells `listener` of each assignment to a property, after any listener that is there already. */
function onAssignment<Target extends object>(target: Target, name: keyof Target, listener: (value: unknown) => void) {
  const earlier = Object.getOwnPropertyDescriptor(target, name)?.set
  let value: unknown = target[name]
  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(assigned) {
      value = assigned
      earlier?.(assigned)
      listener(assigned)
    },
  })
}

/**
 * Calls `listener` when the request leaves the router or the route that `middleware` is mounted on.
 *
 * Express does not say so, but each router keeps its own function in `request.next`. A router that is entered assigns
 * its function, and then `originalUrl`. One that is left puts back the function of the router around it, and then
 * `params`. So a function that is new here, and is followed by `params`, is that of a router further out.
 */
export function onLeaving(
  request: ExpressRequest & { params?: unknown },
  middleware: unknown,
  listener: () => void,
): void {
  if (request.next === undefined) return
  const inside = new Set<unknown>([request.next])
  onAssignment(request, 'originalUrl', () => inside.add(request.next))
  onAssignment(request, 'params', () => inside.has(request.next) || listener())

  // As the last function of a route, such as `app.get('*', cached)`, it is meant for the routes that follow.
  const { route } = request
  if (route?.stack.slice(0, -1).some(({ handle }) => handle === middleware)) {
    onAssignment(request, 'route', (next) => next === route || listener())
  }
}

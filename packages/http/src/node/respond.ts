import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Engine } from '../engine/engine.ts'
import { secondCache } from '../engine/options.ts'
import { NodeExchange } from './node-exchange.ts'

/** The requests that have passed a response cache, with its engine. */
const forwardedBy = new WeakMap<IncomingMessage, unknown>()

/** Answers through the engine. `given` is the framework's own request, and `next` runs the handler or takes an error. */
export function respond<Request>(
  engine: Engine<Request>,
  given: Request,
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: Error) => void,
): void {
  if (forwardedBy.has(request)) {
    next(forwardedBy.get(request) === engine ? undefined : secondCache())
    return
  }
  const exchange = new NodeExchange(request, response, () => {
    forwardedBy.set(request, engine)
    next()
  })
  engine.respond(exchange, given).catch((error) => {
    if (!forwardedBy.has(request)) return next(error)
    // The framework has had the request, and cannot be given it again.
    response.destroy()
    engine.report('LOAD_FAILED', 'Sending a response failed', error)
  })
}

import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Engine } from '../engine/engine.ts'
import { secondCache } from '../engine/options.ts'
import { NodeExchange } from './node-exchange.ts'

const ENGINE = Symbol.for('freshet.http.engine')

/** Answers through the engine. `given` is the framework's own request, and `next` runs the handler or takes an error. */
export function respond<Request>(
  engine: Engine<Request>,
  given: Request,
  request: IncomingMessage & { [ENGINE]?: unknown },
  response: ServerResponse,
  next: (error?: Error) => void,
): void {
  if (request[ENGINE]) {
    next(request[ENGINE] === engine ? undefined : secondCache())
    return
  }
  const exchange = new NodeExchange(request, response, () => {
    request[ENGINE] = engine
    next()
  })
  engine.respond(exchange, given).catch((error) => {
    if (!request[ENGINE]) return next(error)
    // The framework has had the request, and cannot be given it again.
    response.destroy()
    engine.report('LOAD_FAILED', 'Sending a response failed', error)
  })
}

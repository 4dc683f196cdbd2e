import type { Engine } from '../engine/engine.ts'
import type { NodeExchange } from './node-exchange.ts'

/** Answers through the engine. `request` is the framework's own, and `fail` gives the framework an error. */
export function respond<Request>(
  engine: Engine<Request>,
  exchange: NodeExchange,
  request: Request,
  fail: (error: Error) => void,
): void {
  engine.respond(exchange, request).catch((error) => {
    if (!exchange.hasForwarded) return fail(error)
    // The framework has had the request, and cannot be given it again.
    exchange.abort()
    engine.report('LOAD_FAILED', 'Sending a response failed', error)
  })
}

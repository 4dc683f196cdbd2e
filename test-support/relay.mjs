import { onTestFinished } from 'vitest'
import { openRelay } from './tcp-relay.mjs'

/** A relay for the current test. */
export async function startRelay(targetPort) {
  const relay = await openRelay(targetPort)
  onTestFinished(relay.stop)
  return relay
}

import type { Scope } from '@freshet/core'
import { checkNames, integrationOf } from '@freshet/core/adapter'

/** Inside a handler, gives its response these tags. Where no response is being cached, it does nothing. */
export function tagResponse(cache: Scope, tags: readonly string[]): void {
  integrationOf(cache).addTags(checkNames('tags', tags))
}

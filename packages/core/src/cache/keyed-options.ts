import { isObject } from '../options/checks.ts'
import { mergeTags, type Policy, resolvePolicy } from '../options/entry-options.ts'

export interface KeyedPolicy<Args extends unknown[]> {
  readonly policy: Readonly<Policy>
  tagsFor(...args: Args): readonly string[]
}

/** Reads entry options whose `tags` may be a function of the key, or of a call's arguments. */
export function resolveKeyedPolicy<Args extends unknown[]>(
  defaults: Readonly<Policy>,
  options: unknown,
): KeyedPolicy<Args> {
  const tags = isObject(options) ? options.tags : undefined
  if (typeof tags !== 'function') {
    const policy = resolvePolicy(defaults, options)
    return { policy, tagsFor: () => policy.tags }
  }
  const policy = resolvePolicy(defaults, { ...(options as object), tags: undefined })
  return { policy, tagsFor: (...args) => mergeTags(policy.tags, tags(...args)) }
}

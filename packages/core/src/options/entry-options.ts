import type { Schema } from '../contracts/schema.ts'
import { badOption, checkMethods, checkNames, checkTagCount, isObject, unknownOption } from './checks.ts'
import { parseDuration, parsePortion, parseTimeout } from './duration.ts'

/** Entry options, checked and in milliseconds. */
export interface Policy {
  ttl: number
  jitter: number
  tags: readonly string[]
  inheritTags: boolean
  /** Where a window is unset, a read goes by the one stored with the entry. */
  staleWhileRevalidate: number | undefined
  staleIfError: number | undefined
  earlyRefresh: number
  notFoundTtl: number
  softTimeout: number
  timeout: number
  schema: Schema | undefined
  audit: number
  /** The load waits for no other, and no other caller waits for it. Only an adapter can ask for that. */
  isUncoalesced?: true
}

/** The key of that option. It is a registered symbol, so that the ESM and CommonJS builds agree. */
export const UNCOALESCED_OPTION: unique symbol = Symbol.for('freshet.uncoalesced')

export const DEFAULT_POLICY: Readonly<Policy> = {
  ttl: 300_000,
  jitter: 0,
  tags: [],
  inheritTags: false,
  staleWhileRevalidate: undefined,
  staleIfError: undefined,
  earlyRefresh: 0,
  notFoundTtl: 0,
  softTimeout: Number.POSITIVE_INFINITY,
  timeout: Number.POSITIVE_INFINITY,
  schema: undefined,
  audit: 0,
}

export const ENTRY_OPTIONS = Object.keys(DEFAULT_POLICY)

/** Checks `more` and gives a list of both, which no caller can change later. */
export function mergeTags(tags: readonly string[], more: unknown): readonly string[] {
  const checked = checkNames('tags', more, badOption)
  const merged = tags.length === 0 && checked.length < 16 ? checked.slice() : [...new Set([...tags, ...checked])]
  checkTagCount(merged.length)
  return merged
}

/** Lays the options of one call over the defaults. */
export const resolvePolicy = (defaults: Readonly<Policy>, options: unknown): Readonly<Policy> =>
  options === undefined ? defaults : overlay(defaults, options)

function overlay(defaults: Readonly<Policy>, options: unknown): Policy {
  if (!isObject(options)) throw badOption('options', options, `an object, such as { ttl: '5m' }`)
  const policy = { ...defaults }
  if (UNCOALESCED_OPTION in options) policy.isUncoalesced = true
  for (const name in options) {
    const value = options[name]
    if (value === undefined && name in defaults) continue
    switch (name) {
      case 'ttl':
      case 'staleWhileRevalidate':
      case 'staleIfError':
      case 'notFoundTtl':
      case 'softTimeout':
        policy[name] = parseDuration(name, value)
        break
      case 'timeout':
        policy.timeout = parseTimeout(name, value)
        break
      case 'jitter':
      case 'earlyRefresh':
        policy[name] = parsePortion(name, value)
        break
      case 'tags':
        policy.tags = mergeTags(defaults.tags, value)
        break
      case 'inheritTags':
        if (typeof value !== 'boolean') throw badOption(name, value, 'true or false')
        policy.inheritTags = value
        break
      case 'schema':
        checkMethods(name, (value as Schema | null)?.['~standard'], ['validate'], 'a Standard Schema, as from Zod')
        policy.schema = value as Schema
        break
      case 'audit':
        if (typeof value !== 'number' || !(value >= 0 && value <= 1))
          throw badOption(name, value, 'a share from 0 to 1, such as 0.01')
        policy.audit = value
        break
      default:
        throw unknownOption(name, ENTRY_OPTIONS)
    }
  }
  return policy
}

/** How long an entry stays of use, stale windows included. */
export const lifeOf = (policy: Readonly<Policy>): number =>
  policy.ttl + Math.max(policy.staleWhileRevalidate ?? 0, policy.staleIfError ?? 0)

import { describe, InputError } from '../errors.ts'
import { MAX_NAME_LENGTH, MAX_TAGS } from '../limits.ts'

/** The error for a wrong option. `wanted` completes the sentence "Use …". */
export const badOption = (name: string, value: unknown, wanted: string): InputError =>
  new InputError('INVALID_OPTION', name, `Option "${name}" is ${describe(value)}. Use ${wanted}.`)

/** The error for a wrong argument. `wanted` completes the sentence "Use …". */
export const badArgument = (name: string, value: unknown, wanted: string): InputError =>
  new InputError('INVALID_ARGUMENT', name, `Argument "${name}" is ${describe(value)}. Use ${wanted}.`)

export const unknownOption = (name: string, known: readonly string[]): InputError =>
  new InputError('INVALID_OPTION', name, `There is no option "${name}". Use one of: ${known.join(', ')}.`)

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Checks that `options` is an object with no property outside `known`, so that a typo is not ignored. */
export function checkOptionNames(options: unknown, known: readonly string[], name = 'options'): void {
  if (!isObject(options)) throw badOption(name, options, `an object with any of: ${known.join(', ')}`)
  for (const option in options) if (!known.includes(option)) throw unknownOption(option, known)
}

/** Checks a key, or a name that becomes part of one. */
export function checkName(name: string, value: unknown, bad = badArgument): string {
  if (typeof value === 'string' && value.length <= MAX_NAME_LENGTH) return value
  throw typeof value === 'string' ? tooLong(name, value) : bad(name, value, 'a string')
}

function tooLong(name: string, { length }: string): InputError {
  const message = `"${name}" has ${length} characters, over the limit of ${MAX_NAME_LENGTH}. Hash it first.`
  return new InputError('LIMIT_EXCEEDED', name, message)
}

/** Checks for an array of strings that are short enough to be keys or tags. `bad` makes the error for a wrong type. */
export function checkNames(name: string, values: unknown, bad = badArgument): readonly string[] {
  if (!Array.isArray(values)) throw bad(name, values, 'an array of strings')
  for (const value of values) {
    if (typeof value !== 'string') throw bad(name, value, 'only strings in this array')
    checkName(name, value)
  }
  return values
}

export function checkTagCount(count: number): void {
  if (count <= MAX_TAGS) return
  const message = `An entry has ${count} tags, over the limit of ${MAX_TAGS}. Use fewer, broader tags.`
  throw new InputError('LIMIT_EXCEEDED', 'tags', message)
}

/** Throws the error that `bad` makes unless the value is a function. */
export function checkFunction(name: string, value: unknown, bad = badArgument): void {
  if (typeof value !== 'function') throw bad(name, value, 'a function')
}

/** Checks that an option is an object with all of these methods. */
export function checkMethods(name: string, value: unknown, methods: readonly string[], wanted: string): void {
  const holder = value as Record<string, unknown> | null | undefined
  if (!methods.every((method) => typeof holder?.[method] === 'function')) throw badOption(name, value, wanted)
}

/** Reads a positive whole number, also from the text of an environment variable. */
export function parseCount(name: string, value: unknown): number {
  return parseWholeNumber(name, value, 1)
}

export function parseWholeNumber(name: string, value: unknown, least: 0 | 1): number {
  const count = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value
  if (typeof count === 'number' && Number.isSafeInteger(count) && count >= least) return count
  throw badOption(name, value, least === 0 ? 'a whole number, or 0' : 'a whole number above 0')
}

export const checkSerializer = (serializer: unknown): void =>
  checkMethods('serializer', serializer, ['serialize', 'deserialize'], 'one such as createSerializer()')

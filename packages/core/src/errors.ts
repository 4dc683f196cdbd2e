/** Stable names for what went wrong. */
export type ErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'LIMIT_EXCEEDED'
  | 'UNSERIALIZABLE'
  | 'CLOSED'
  | 'LOAD_TIMEOUT'
  | 'LOAD_FAILED'
  | 'LOAD_CYCLE'
  | 'SAVE_TIMEOUT'
  | 'SAVE_FAILED'
  | 'QUEUE_FULL'
  | 'QUEUE_FAILED'
  | 'FLUSH_TIMEOUT'
  | 'DEAD_LETTER'
  | 'STORE_TIMEOUT'
  | 'STORE_FAILED'
  | 'BUS_FAILED'
  | 'SOURCE_FAILED'
  | 'PURGE_FAILED'
  | 'UNREADABLE_ENTRY'
  | 'CALLBACK_FAILED'

/** Every error that Freshet makes. A loader's own errors are passed on as they are. */
export class CacheError extends Error {
  override readonly name: string = 'CacheError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

/** An option or an argument is wrong. */
export class InputError extends CacheError {
  override readonly name: string = 'InputError'
  /** The name of the option or argument. */
  readonly input: string

  constructor(code: 'INVALID_OPTION' | 'INVALID_ARGUMENT' | 'LIMIT_EXCEEDED', input: string, message: string) {
    super(code, message)
    this.input = input
  }
}

/** A value holds something that cannot be cached. */
export class SerializationError extends CacheError {
  override readonly name: string = 'SerializationError'
  /** Where it is, such as `value.items[2].onChange`. */
  readonly path: string

  constructor(path: string, problem: string, options?: { cause?: unknown }) {
    super('UNSERIALIZABLE', `Cannot cache ${path}: ${problem}`, options)
    this.path = path
  }
}

export const closedError = (): CacheError => new CacheError('CLOSED', 'The cache is closed. Create a new one.')

export const loadTimeoutError = (key: string | undefined, timeout: number): CacheError =>
  new CacheError('LOAD_TIMEOUT', `Loading ${describe(key)} took over ${timeout} ms`)

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : describe(thrown))

/** Wraps what someone else's code threw. */
export function failure(code: ErrorCode, what: string, cause: unknown): CacheError {
  return new CacheError(code, `${what}: ${messageOf(cause)}`, { cause })
}

/** Shows a value in a message, briefly and without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

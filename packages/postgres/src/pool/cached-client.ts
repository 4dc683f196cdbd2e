import type { Connection, Submittable } from './connection.ts'
import { type Callback, type Config, requestOf, respond } from './request.ts'
import type { CachedClient } from './types.ts'

const ignore = () => {}

/** `target` with some members replaced. It is still an instance of its class, which query builders check. */
export function withOverrides<Target extends object>(target: Target, overrides: Record<string, unknown>): Target {
  return new Proxy(target, {
    get: (_, member, proxy) =>
      typeof member === 'string' && Object.hasOwn(overrides, member)
        ? overrides[member]
        : Reflect.get(target, member, proxy),
    // Tracing and ORMs replace `query` and `release` to wrap them.
    set: (_, member, value) => Reflect.set(Object.hasOwn(overrides, member) ? overrides : target, member, value),
  })
}

/** pg-cursor ends a `close` at a word from the server, which comes before the invalidation. */
function closeAfter(cursor: Submittable & { close?(): Promise<void> }, finished: Promise<void>): void {
  const close = cursor.close?.bind(cursor)
  if (!close || !('read' in cursor)) return
  const delayed = (callback?: Callback) =>
    respond(
      Promise.resolve(close()).then(() => finished),
      callback,
    )
  Object.assign(cursor, { close: delayed })
}

/** One connection as the user holds it. Queries take turns, and the last is finished before the pool has it back. */
export class ClientHandle {
  readonly client: CachedClient
  readonly #connection: Connection
  readonly #overrides: Record<string, unknown> = {}
  #last: Promise<unknown> | undefined

  constructor(connection: Connection) {
    this.#connection = connection
    this.#overrides.query = (first: string | Config, second?: unknown, third?: unknown) => {
      if (typeof first === 'object' && typeof first?.submit === 'function') {
        const submittable = first as unknown as Submittable
        closeAfter(
          submittable,
          this.#inTurn(() => connection.submit(submittable, [second, third])),
        )
        return first
      }
      const { config, callback } = requestOf(first, second, third)
      return respond(
        this.#inTurn(() => connection.query(config)),
        callback,
        null,
      )
    }
    this.client = withOverrides(connection.session.client, this.#overrides) as CachedClient
  }

  /** Begins a checkout. `onRelease` runs just before the pool has the client back. */
  lend(onRelease: () => void): CachedClient {
    const { client } = this.#connection.session
    const { release } = client
    let isReleased = false
    this.#overrides.release = (error?: Error | boolean) => {
      if (isReleased) throw new Error('Release called on client which has already been released to the pool.')
      isReleased = true
      const giveBack = () => {
        client.off('error', ignore)
        onRelease()
        release(error)
      }
      // A client that is to be destroyed may never finish its query.
      if (!this.#last || error) return giveBack()
      client.on('error', ignore)
      void this.#last.then(giveBack)
    }
    return this.client
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#last ? this.#last.then(work) : work()
    const done = () => {
      if (this.#last === last) this.#last = undefined
    }
    const last = result.then(done, done)
    this.#last = last
    // A promise of its own, so that a failure that the user ignores is reported as pg's would be.
    return result.then()
  }
}

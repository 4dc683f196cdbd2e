import type { Context } from 'hono'

/** Middleware around the cache that takes longer than this is not waited for. */
const MAX_WAIT = 2000

/** The app's final response, which is kept from the server until `release` is called. */
export interface Exit {
  readonly response: Response
  release(): void
}

/** Tells `listener` of each call of `context.header`, until the function that it returns is called. */
export function onHeader(context: Context, listener: (name: string, isAppended: boolean) => void): () => void {
  const { header } = context
  let isOn = true
  const value = (name: string, value?: string, options?: { append?: boolean }) => {
    header(name, value, options)
    if (isOn) listener(name, options?.append === true)
  }
  Object.defineProperty(context, 'header', { value, configurable: true, writable: true })
  return () => {
    isOn = false
  }
}

/**
 * Calls `listener` once all middleware has finished, with the response that the app is about to return.
 *
 * Middleware before the cache goes on after the cache has returned, and may then set a session cookie. Hono has no hook
 * for its end, so this goes by its last two steps: it reads `finalized`, and at once returns `res` from an async
 * function. JavaScript waits for a returned value that has a `then` method, so the response is lent one.
 */
function onExit(context: Context, listener: (exit: Exit) => void): void {
  const prototype = Object.getPrototypeOf(context)
  let { finalized } = context
  let isEnding = false
  const notEnding = () => {
    isEnding = false
  }
  function lendThen(response: Response): Response {
    const takeBack = () => Reflect.deleteProperty(response, 'then')
    const then = (resolve: (response: Response) => void) => {
      takeBack()
      Reflect.deleteProperty(context, 'res')
      listener({ response, release: () => resolve(response) })
    }
    queueMicrotask(takeBack)
    return Object.defineProperty(response, 'then', { value: then, configurable: true })
  }
  // `header` reads `finalized` too.
  onHeader(context, notEnding)
  Object.defineProperties(context, {
    finalized: {
      configurable: true,
      get() {
        isEnding = true
        queueMicrotask(notEnding)
        return finalized
      },
      set(value: boolean) {
        finalized = value
      },
    },
    res: {
      configurable: true,
      get() {
        const response: Response = Reflect.get(prototype, 'res', context)
        return isEnding ? lendThen(response) : response
      },
      set: (response) => void Reflect.set(prototype, 'res', response, context),
    },
  })
}

/** Gives `undefined` if the app does not return in time, or throws. Its response is then not held. */
export function exitOf(context: Context): Promise<Exit | undefined> {
  return new Promise((resolve) => {
    let isLate = false
    const timer = setTimeout(() => {
      isLate = true
      resolve(undefined)
    }, MAX_WAIT)
    onExit(context, (exit) => {
      clearTimeout(timer)
      if (isLate) exit.release()
      else resolve(exit)
    })
  })
}

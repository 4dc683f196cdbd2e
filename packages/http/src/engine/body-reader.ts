import { MAX_BODY_WAIT } from './exchange.ts'
import type { Reason } from './reason.ts'

type Read = Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>

function join(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const body = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    body.set(chunk, offset)
    offset += chunk.length
  }
  return body
}

/** Reads a streamed body ahead. If it is to be passed on after all, `next` gives it from its start. */
export class BodyReader {
  readonly #pull: () => Read
  readonly #chunks: Uint8Array[] = []
  /** A read that has not been taken up. */
  #pending: Read | undefined

  constructor(pull: () => Read) {
    this.#pull = pull
  }

  /** `declared` is the Content-Length, or NaN. */
  async readAll(limit: number, declared: number, clientLeft: Promise<unknown>): Promise<Uint8Array | Reason> {
    if (declared > limit) return 'too-large'
    let timer: ReturnType<typeof setTimeout> | undefined
    const stopped = new Promise<Reason>((resolve) => {
      if (Number.isNaN(declared)) timer = setTimeout(() => resolve('stream'), MAX_BODY_WAIT)
      void clientLeft.then(() => resolve('client-left'))
    })
    try {
      for (let size = 0; size <= limit; ) {
        this.#pending = this.#pull()
        const next = await Promise.race([stopped, this.#pending.catch((): Reason => 'incomplete')])
        if (typeof next === 'string') return next
        if (next.done) return Number.isNaN(declared) || declared === size ? join(this.#chunks, size) : 'incomplete'
        if (!ArrayBuffer.isView(next.value)) return 'stream'
        const chunk = next.value as Uint8Array
        this.#pending = undefined
        this.#chunks.push(chunk)
        size += chunk.length
      }
      return 'too-large'
    } finally {
      clearTimeout(timer)
    }
  }

  async next(): Read {
    if (this.#chunks.length > 0) return { done: false, value: this.#chunks.shift() }
    const pending = this.#pending ?? this.#pull()
    this.#pending = undefined
    return pending
  }
}

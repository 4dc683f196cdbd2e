import { type Fields, type Live, MAX_BODY_WAIT } from './engine/exchange.ts'

type Read = Promise<{ readonly done: boolean; readonly value?: Uint8Array | undefined }>

export function headersOf(fields: Fields): Headers {
  const headers = new Headers()
  for (const [name, value = []] of Object.entries(fields)) for (const one of [value].flat()) headers.append(name, one)
  return headers
}

function fieldsOf({ headers, url }: Response): Fields {
  const fields: Record<string, Fields[string]> = Object.fromEntries(headers)
  if (headers.has('set-cookie')) fields['set-cookie'] = headers.getSetCookie()
  // Only `fetch` gives a response a URL. It has decoded the body, and left the headers of the encoded one.
  if (url !== '' && /^(gzip|x-gzip|deflate|br)$/i.test(headers.get('content-encoding') ?? '')) {
    delete fields['content-encoding']
    delete fields['content-length']
  }
  return fields
}

function join(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const body = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    body.set(chunk, offset)
    offset += chunk.length
  }
  return body
}

/** A handler's `Response`. What has been read of its body is put back if it is passed on. */
export class FetchLive implements Live {
  readonly status: number
  readonly statusText: string
  readonly fields: Fields
  readonly #response: Response
  readonly #signal: AbortSignal | undefined
  readonly #send: (response: Response) => void
  readonly #chunks: Uint8Array[] = []
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  /** A read that has not been taken up. */
  #pending: Read | undefined

  constructor(response: Response, signal: AbortSignal | undefined, send: (response: Response) => void) {
    this.status = response.status
    this.statusText = response.statusText
    this.fields = fieldsOf(response)
    this.#response = response
    this.#signal = signal
    this.#send = send
  }

  async read(limit: number): Promise<Uint8Array | undefined> {
    const { body, redirected } = this.#response
    const declared = Number(this.fields['content-length'] ?? Number.NaN)
    // What came by way of a redirect belongs to another URL.
    if (declared > limit || redirected || this.#signal?.aborted) return undefined
    if (!body) return new Uint8Array()
    const reader = body.getReader()
    this.#reader = reader
    let timer: ReturnType<typeof setTimeout> | undefined
    const isStream = new Promise<undefined>((resolve) => {
      if (Number.isNaN(declared)) timer = setTimeout(() => resolve(undefined), MAX_BODY_WAIT)
    })
    try {
      for (let size = 0; size <= limit; ) {
        this.#pending = reader.read()
        const next = await Promise.race([this.#pending.catch(() => undefined), isStream])
        if (!next || this.#signal?.aborted) return undefined
        if (next.done) return Number.isNaN(declared) || declared === size ? join(this.#chunks, size) : undefined
        if (!ArrayBuffer.isView(next.value)) return undefined
        this.#pending = undefined
        this.#chunks.push(next.value)
        size += next.value.length
      }
      return undefined
    } finally {
      clearTimeout(timer)
    }
  }

  pass(fields: Readonly<Record<string, string>>): void {
    const { status, statusText } = this
    const body = this.#reader ? this.#resumed(this.#reader) : this.#response.body
    const headers = headersOf({ ...this.fields, ...fields })
    // A protocol switch or a network error cannot be built again.
    this.#send(status < 200 ? this.#response : new Response(body, { status, statusText, headers }))
  }

  discard(): void {
    void (this.#reader ?? this.#response.body)?.cancel().catch(() => {})
  }

  #resumed(reader: ReadableStreamDefaultReader<Uint8Array>): ReadableStream<Uint8Array> {
    return new ReadableStream({
      pull: async (controller) => {
        const pending = this.#chunks.length > 0 ? undefined : (this.#pending ?? reader.read())
        if (pending) this.#pending = undefined
        const { done, value } = pending ? await pending : { done: false, value: this.#chunks.shift() }
        if (done) controller.close()
        else controller.enqueue(value as Uint8Array)
      },
      cancel: (reason) => reader.cancel(reason),
    })
  }
}
